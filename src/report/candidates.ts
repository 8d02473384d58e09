// The candidates of a file, as `fastreact explain <file>` prints them for people.
import type { Candidate, ExplainedProps } from '../analysis/explain.js';
import { printable } from './terminal.js';

const listed = (names: readonly string[], more: string | false): string =>
  [...names, ...(more ? [more] : [])].join(', ') || 'none';

function propRows({ declared, unknown, used, passedOn }: ExplainedProps): [string, string][] {
  const names = (declared ?? []).map(({ name, required }) => (required ? name : `${name}?`));
  const hidden = `${names.length > 0 ? 'and others' : 'those'} that this file does not show`;
  return [
    ['declared props', listed(names, unknown && hidden)],
    ['used props', listed(used, passedOn && `${used.length > 0 ? 'and ' : ''}any that it passes on`)],
  ];
}

function candidateText(path: string, candidate: Candidate): string {
  const { line, column, name, hint, kind, verdict, reason, evidence, parent, props } = candidate;
  const rows: [string, string | null][] = [
    ['reason', reason],
    ['evidence', evidence.join('; ')],
    ['inside', parent],
    ...(props ? propRows(props) : []),
  ];
  const lines = [
    `${path}:${line}:${column}  ${name ?? hint ?? '(unnamed)'}  ${verdict} (${kind})`,
    ...rows.flatMap(([label, text]) => (text ? `  ${`${label}:`.padEnd(16)}${text}` : [])),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

export function candidatesText(path: string, candidates: readonly Candidate[]): string {
  if (candidates.length === 0) return `${printable(path)} has no component, and nothing that looks like one.\n`;
  return candidates.map((candidate) => candidateText(path, candidate)).join('\n');
}
