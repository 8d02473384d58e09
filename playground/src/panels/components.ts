import type { Candidate } from '../../../src/analysis/components/explain.js';
import { factsOf } from '../../../src/report/candidate-facts.js';
import { element, prose } from '../dom.js';
import type { Editor } from '../editor.js';
import type { Range, Report } from '../engine/messages.js';

function card(candidate: Candidate & Range, editor: Editor): HTMLElement {
  const { verdict, name, hint, kind, line, column } = candidate;
  const facts = factsOf(candidate).flatMap(([label, text]) => [
    element('dt', {}, label),
    element('dd', {}, ...prose(text)),
  ]);
  return element(
    'article',
    { className: verdict === 'component' ? 'component' : '' },
    element(
      'div',
      { className: 'title' },
      element('span', { className: 'badge' }, verdict === 'component' ? `${kind} component` : verdict),
      element('h2', {}, name ?? hint),
      element('button', { className: 'place', onclick: () => editor.reveal(candidate) }, `${line}:${column}`),
    ),
    element('dl', {}, ...facts),
  );
}

export function componentsView({ candidates }: Report, editor: Editor): HTMLElement[] {
  if (candidates?.length) return candidates.map((candidate) => card(candidate, editor));
  const why = candidates
    ? 'No component, and nothing that looks like one.'
    : 'The code could not be read. See Findings.';
  return [element('p', { className: 'empty' }, why)];
}
