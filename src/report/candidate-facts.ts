// The command and the playground both show these, so this file imports nothing of Node's.
import type { Candidate, ExplainedProps } from '../analysis/components/explain.js';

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

/** What is known of a candidate, as labels and texts. */
export function factsOf({ reason, evidence, parent, props }: Candidate): [string, string][] {
  const rows: [string, string | null][] = [
    ['reason', reason],
    ['evidence', evidence.join('; ')],
    ['inside', parent],
    ...(props ? propRows(props) : []),
  ];
  return rows.filter((row): row is [string, string] => Boolean(row[1]));
}
