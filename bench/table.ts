import type { Measurement } from './measure.js';

/** Prints a Markdown table under a heading, as the docs hold it. */
export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

export const figure = (value: number): string => (Number.isNaN(value) ? '-' : value.toFixed(value >= 20 ? 0 : 2));

export const COST_COLUMNS = ['wall time (s)', 'CPU time (s)', 'peak memory (MB)'];

export const costCells = ({ wall, cpu, memory }: Measurement): string[] => [wall, cpu, memory].map(figure);
