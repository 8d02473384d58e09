// One way of running fastreact against another.
import { measureInTurn } from '../measure.js';
import { COST_COLUMNS, costCells, figure, printTable } from '../table.js';
import { fastreact } from '../tools.js';
import type { Section } from './section.js';

const comparing =
  (title: string, flag: string, values: readonly string[], mostRounds: number): Section =>
  (site, { rounds }) => {
    const tools = values.map((value) => fastreact(site, 'react/recommended', ['.', '--no-cache', flag, value]));
    const figures = measureInTurn(tools, Math.min(rounds, mostRounds));
    const first = figures[0]?.wall ?? NaN;
    printTable(
      title,
      [`\`${flag}\``, ...COST_COLUMNS, 'against the first', 'findings'],
      figures.map((measured, i) => [
        values[i] ?? '',
        ...costCells(measured),
        figure(measured.wall / first),
        measured.findings,
      ]),
    );
  };

export const threads = comparing('Threads', '--threads', ['1', '2'], Infinity);

export const parsers = comparing('Parsers', '--parser', ['compact', 'core', 'wasm-web'], 1);
