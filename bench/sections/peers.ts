// fastreact against oxlint and Biome, with the same rules on each side.
import fs from 'node:fs';
import path from 'node:path';
import { sourcesIn } from '../home.js';
import { measureInTurn, type Measurement, type Tool } from '../measure.js';
import { IN_BIOME, LIGHT, STARTERS, type RuleSet } from '../rule-sets.js';
import { COST_COLUMNS, costCells, figure, printTable } from '../table.js';
import { biome, cachedFastreact, fastreact, oxlint, type Site } from '../tools.js';
import type { Section } from './section.js';

/** As in a CI job that keeps the cache: the package has just been installed, and every file has a new timestamp. */
function restored(site: Site, set: RuleSet): Tool {
  // A tree of its own, so that the new timestamps do not reach the run in which nothing changes.
  const tree = path.join(site.scratch, 'checkout');
  if (!fs.existsSync(tree)) fs.cpSync(site.tree, tree, { recursive: true });
  const entries = fs.readdirSync(tree, { recursive: true, encoding: 'utf8' });
  const prepare = (): void => {
    const time = new Date(Date.now() - 60_000);
    for (const entry of entries) fs.utimesSync(path.join(tree, entry), time, time);
  };
  return { ...cachedFastreact({ ...site, tree }, set), name: 'fastreact, restored cache', warm: false, prepare };
}

/** Prints the tools against oxlint. */
function compare(site: Site, set: RuleSet, others: readonly Tool[], rounds: number): void {
  const tools = [oxlint(site, set), ...others] as const;
  const figures = measureInTurn(tools, rounds);
  const [theirs] = figures;
  const rows = tools.map(({ name }, i): [string, Measurement] => [name, figures[i] ?? theirs]);
  printTable(
    `${set.name} (${Object.keys(set.config.rules).length})`,
    ['tool', ...COST_COLUMNS, 'findings', "time against oxlint's", "memory against oxlint's"],
    rows.map(([name, measured]) => [
      name,
      ...costCells(measured),
      measured.findings,
      figure(measured.wall / theirs.wall),
      figure(measured.memory / theirs.memory),
    ]),
  );
}

const inAllStates = (site: Site, set: RuleSet): Tool[] => [
  fastreact(site, set),
  restored(site, set),
  cachedFastreact(site, set),
];

export const starters: Section = (site, { rounds }) => compare(site, STARTERS, inAllStates(site, STARTERS), rounds);

export const light: Section = (site, { rounds }) => compare(site, LIGHT, inAllStates(site, LIGHT), rounds);

export const withBiome: Section = (site, { rounds }) =>
  compare(site, IN_BIOME, [fastreact(site, IN_BIOME), biome(site, IN_BIOME)], rounds);

/** A component of the median size. */
export const oneFile: Section = (site, { rounds }) => {
  const size = (file: string): number => fs.statSync(path.join(site.tree, file)).size;
  const all = sourcesIn(site.tree);
  const components = all.filter((file) => file.endsWith('x'));
  const files = (components.length > 0 ? components : all).sort((a, b) => size(a) - size(b));
  const tree = fs.mkdtempSync(path.join(site.scratch, 'one-'));
  const file = files[files.length >> 1] ?? '';
  fs.copyFileSync(path.join(site.tree, file), path.join(tree, path.basename(file)));
  const alone = { ...site, tree };
  const node: Tool = { name: '`node -e 0`', cwd: tree, command: [process.execPath, '-e', '0'] };
  compare(alone, { ...STARTERS, name: `one file, ${STARTERS.name}` }, [fastreact(alone, STARTERS), node], rounds * 4);
};
