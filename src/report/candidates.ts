// The candidates of a file, as `fastreact explain <file>` prints them for people.
import type { Candidate } from '../analysis/components/explain.js';
import { factsOf } from './candidate-facts.js';
import { printable } from './terminal.js';

function candidateText(path: string, candidate: Candidate): string {
  const { line, column, name, hint, kind, verdict } = candidate;
  const lines = [
    `${path}:${line}:${column}  ${name ?? hint ?? '(unnamed)'}  ${verdict} (${kind})`,
    ...factsOf(candidate).map(([label, text]) => `  ${`${label}:`.padEnd(16)}${text}`),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

export function candidatesText(path: string, candidates: readonly Candidate[]): string {
  if (candidates.length === 0) return `${printable(path)} has no component, and nothing that looks like one.\n`;
  return candidates.map((candidate) => candidateText(path, candidate)).join('\n');
}
