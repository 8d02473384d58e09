// fastreact against ESLint, which takes so long that it runs only once.
import { measure, measureInTurn } from '../measure.js';
import { STARTERS } from '../rule-sets.js';
import { COST_COLUMNS, costCells, figure, printTable } from '../table.js';
import { eslint, fastreact, oxlint } from '../tools.js';
import type { Section } from './section.js';

export const withEslint: Section = (site) => {
  const quick = [fastreact(site, STARTERS), oxlint(site, STARTERS)];
  // A shared machine changes its pace within minutes, so the quick tools run just before and just after.
  const before = measureInTurn(quick, 3);
  const slow = measure(eslint(site, STARTERS));
  const after = measureInTurn(quick, 3);
  const rows = before.map((first, i) => {
    const second = after[i] ?? first;
    const mean = (of: 'wall' | 'cpu' | 'memory'): number => (first[of] + second[of]) / 2;
    return [quick[i]?.name ?? '', { ...first, wall: mean('wall'), cpu: mean('cpu'), memory: mean('memory') }] as const;
  });
  printTable(
    `ESLint, with ${STARTERS.name}`,
    ['tool', ...COST_COLUMNS, 'findings', 'times faster than ESLint'],
    [['ESLint', slow] as const, ...rows].map(([name, measured]) => [
      name,
      ...costCells(measured),
      measured.findings,
      figure(slow.wall / measured.wall),
    ]),
  );
};
