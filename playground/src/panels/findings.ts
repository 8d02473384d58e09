import { element, prose } from '../dom.js';
import { remediesOf, type Editor } from '../editor.js';
import type { Cause, Finding, Report } from '../engine/messages.js';

const MOST_SHOWN = 200;

type Visit = (cause: Cause) => void;

function causeLine(cause: Cause, visit: Visit): HTMLElement {
  const place = element(
    'button',
    { className: 'place', onclick: () => visit(cause) },
    `${cause.filename}:${cause.line}`,
  );
  return element('p', { className: 'quiet' }, place, ' ', ...prose(cause.message));
}

function card(finding: Finding, report: Report, editor: Editor, visit: Visit): HTMLElement {
  const { severity, ruleId, line, column, message, help } = finding;
  const level = severity === 2 ? 'error' : 'warning';
  const buttons = remediesOf(finding).map(({ label, fix }) =>
    element(
      'button',
      { className: fix === finding.fix ? 'primary' : '', onclick: () => editor.apply(report, fix) },
      label,
    ),
  );
  return element(
    'article',
    { className: level },
    element(
      'div',
      { className: 'title' },
      element('span', { className: 'badge' }, level),
      element('h2', {}, ruleId),
      element('button', { className: 'place', onclick: () => editor.reveal(finding) }, `${line}:${column}`),
    ),
    element('p', {}, ...prose(message)),
    ...finding.causes.map((cause) => causeLine(cause, visit)),
    help && element('p', { className: 'quiet' }, ...prose(help)),
    buttons.length > 0 && element('div', { className: 'actions' }, ...buttons),
  );
}

export function findingsView(report: Report, editor: Editor, visit: Visit): HTMLElement[] {
  const { code, findings, output } = report;
  if (findings.length === 0) return [element('p', { className: 'empty' }, 'No findings.')];
  const view = findings.slice(0, MOST_SHOWN).map((finding) => card(finding, report, editor, visit));
  if (findings.length > MOST_SHOWN)
    view.push(element('p', { className: 'empty' }, `And ${findings.length - MOST_SHOWN} more.`));
  if (output === undefined) return view;
  const fixAll = (): void => editor.apply(report, { range: [0, code.length], text: output });
  const fixable = element(
    'span',
    { className: 'quiet' },
    `${findings.filter(({ fix }) => fix).length} of ${findings.length} can be fixed for you.`,
  );
  return [
    element('div', { className: 'toolbar' }, fixable, element('button', { onclick: fixAll }, 'Fix all')),
    ...view,
  ];
}
