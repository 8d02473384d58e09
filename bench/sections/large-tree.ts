// Time and memory on 10,000 and on 100,000 files, made by repeating the sources.
import fs from 'node:fs';
import path from 'node:path';
import { sourcesIn } from '../home.js';
import { measureInTurn } from '../measure.js';
import { REACT_RECOMMENDED } from '../rule-sets.js';
import { COST_COLUMNS, costCells, figure, printTable } from '../table.js';
import { cachedFastreact, fastreact, type Site } from '../tools.js';
import type { Section } from './section.js';

const PART_FILES = 10_000;
const PARTS = 10;

function buildTree({ scratch, tree }: Site): string {
  const root = path.join(scratch, 'large');
  const files = sourcesIn(tree);
  for (let part = 0; part < PARTS; part++) {
    for (let i = 0; i < PART_FILES; i++) {
      const file = files[i % files.length] as string;
      const link = path.join(root, `part-${part}`, `copy-${Math.floor(i / files.length)}`, file);
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.linkSync(path.join(tree, file), link);
    }
  }
  return root;
}

export const largeTree: Section = (site) => {
  const large = { ...site, tree: buildTree(site) };
  const tools = [
    fastreact(large, REACT_RECOMMENDED, ['part-0', '--no-cache']),
    fastreact(large, REACT_RECOMMENDED),
    cachedFastreact(large, REACT_RECOMMENDED),
  ];
  const figures = measureInTurn(tools, 1);
  const names = ['10,000, cold', '100,000, cold', '100,000, nothing changed'];
  printTable(
    'A large tree',
    ['files', ...COST_COLUMNS, 'against the first'],
    figures.map((measured, i) => [
      names[i] ?? '',
      ...costCells(measured),
      figure(measured.wall / (figures[0]?.wall ?? NaN)),
    ]),
  );
};
