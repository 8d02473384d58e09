// One way of running fastreact against another.
import { measureInTurn, type Tool } from '../measure.js';
import { preset, REACT_RECOMMENDED, STARTERS, WITH_COMPILER, WITH_HOOKS } from '../rule-sets.js';
import { COST_COLUMNS, costCells, figure, printTable } from '../table.js';
import { fastreact } from '../tools.js';
import type { Section } from './section.js';

function compare(title: string, column: string, tools: readonly Tool[], rounds: number): void {
  const figures = measureInTurn(tools, rounds);
  const against = (value: number, of: 'wall' | 'cpu'): string => figure(value / (figures[0]?.[of] ?? NaN));
  printTable(
    title,
    [column, ...COST_COLUMNS, 'findings', 'wall time against the first', 'CPU time against the first'],
    figures.map((measured, i) => [
      tools[i]?.name ?? '',
      ...costCells(measured),
      measured.findings,
      against(measured.wall, 'wall'),
      against(measured.cpu, 'cpu'),
    ]),
  );
}

export const rules: Section = (site, { rounds }) => {
  const sets = [WITH_HOOKS, WITH_COMPILER, preset('recommended')];
  const tools = sets.map((set) => ({ ...fastreact(site, set), name: set.name }));
  compare('What rules cost', 'rules', tools, rounds);
};

export const threads: Section = (site, { rounds }) => {
  const tools = ['1', '2'].map((name) => ({
    ...fastreact(site, STARTERS, ['.', '--no-cache', '--threads', name]),
    name,
  }));
  compare(`Threads, with ${STARTERS.name}`, '`--threads`', tools, rounds);
};

export const parsers: Section = (site) => {
  const tools = ['compact', 'core', 'wasm-web'].map((name) => ({
    ...fastreact(site, REACT_RECOMMENDED, ['.', '--no-cache', '--parser', name]),
    name,
  }));
  compare(`Parsers, with ${REACT_RECOMMENDED.name}`, '`--parser`', tools, 1);
};
