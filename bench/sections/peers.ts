// fastreact against ESLint, oxlint and Biome.
import fs from 'node:fs';
import path from 'node:path';
import { barChart } from '../chart.js';
import { sourcesIn } from '../home.js';
import { measure, measureInTurn, type Measurement, type Tool } from '../measure.js';
import { COST_COLUMNS, costCells, figure, printTable } from '../table.js';
import { biome, eslint, fastreact, oxlint, type Site } from '../tools.js';
import type { Section } from './section.js';

const PRESET = 'react/recommended';

function cachedTools(site: Site): [warm: Tool, restored: Tool] {
  const withCache = (name: string): Tool => ({
    ...fastreact(site, PRESET, ['.', '--cache-location', path.join(site.scratch, name.replaceAll(' ', '-'))]),
    name: `fastreact, ${name}`,
  });
  // A tree of its own, so that the new timestamps do not reach the run in which nothing changes.
  const tree = path.join(site.scratch, 'checkout');
  fs.cpSync(site.tree, tree, { recursive: true });
  const files = sourcesIn(tree);
  const prepare = (): void => {
    const time = new Date(Date.now() - 60_000);
    for (const file of files) fs.utimesSync(path.join(tree, file), time, time);
  };
  return [withCache('nothing changed'), { ...withCache('restored cache'), cwd: tree, prepare }];
}

/** As in CI, where the package has just been installed and Node's compile cache is empty. */
function firstRun(site: Site): Tool {
  const compileCache = path.join(site.scratch, 'compile-cache');
  return {
    ...fastreact(site, PRESET),
    name: 'fastreact, just installed',
    env: { NODE_COMPILE_CACHE: compileCache },
    prepare: () => fs.rmSync(compileCache, { recursive: true, force: true }),
  };
}

/** Against an empty Node process: a component of the median size, with the default preset. */
function oneFileRatio(site: Site, rounds: number): number {
  const size = (file: string): number => fs.statSync(path.join(site.tree, file)).size;
  const all = sourcesIn(site.tree);
  const components = all.filter((file) => file.endsWith('x'));
  const files = (components.length > 0 ? components : all).sort((a, b) => size(a) - size(b));
  const ours = fastreact(site, 'recommended', [files[files.length >> 1] ?? '.', '--no-cache']);
  const [file, node] = measureInTurn(
    [ours, { name: 'node', cwd: site.tree, command: [process.execPath, '-e', '0'] }],
    rounds * 6,
  );
  return file.wall / node.wall;
}

/**
 * The slow tool's figures, and how many times faster the quick one is. A shared machine changes its pace within minutes,
 * so the quick one runs just before and just after.
 */
function against(slow: Tool, quick: Tool): [Measurement, number] {
  const pace = (): number => measureInTurn([quick], 3)[0].wall;
  const [before, measured, after] = [pace(), measure(slow), pace()];
  return [measured, measured.wall / ((before + after) / 2)];
}

export const peers: Section = (site, { rounds, chart }) => {
  const quick = [
    fastreact(site, PRESET),
    fastreact(site, 'recommended'),
    firstRun(site),
    ...cachedTools(site),
    fastreact(site, 'react/all'),
    oxlint(site),
    biome(site),
  ] as const;
  const slow = [eslint(site, PRESET), eslint(site, 'react/all')] as const;
  const [cold, own, first, warm, restored, all, ox, ...rest] = measureInTurn(quick, rounds);
  const [es, timesFaster] = against(slow[0], quick[0]);
  const [esAll, timesFasterAll] = against(slow[1], quick[5]);
  const figures = [cold, own, first, warm, restored, all, ox, ...rest, es, esAll];
  const rows = [...quick, ...slow].map((tool, i) => ({ tool, measured: figures[i] as Measurement }));
  printTable(
    'Whole processes',
    ['tool', 'rules', ...COST_COLUMNS, 'findings'],
    rows.map(({ tool, measured }) => [tool.name, tool.rules ?? '', ...costCells(measured), measured.findings]),
  );
  const ratios: [string, number][] = [
    ["cold, against oxlint's time", cold.wall / ox.wall],
    ["cold and just installed, against oxlint's time", first.wall / ox.wall],
    ["nothing changed, against oxlint's time", warm.wall / ox.wall],
    ["restored cache with new timestamps, against oxlint's time", restored.wall / ox.wall],
    ['cold, times faster than ESLint, `react/recommended`', timesFaster],
    ['cold, times faster than ESLint, `react/all`', timesFasterAll],
    ['cold, `recommended` against `react/recommended`', own.wall / cold.wall],
    ['one file, against the time of `node -e 0`', oneFileRatio(site, rounds)],
    ["peak memory, against ESLint's", cold.memory / es.memory],
  ];
  printTable(
    'Ratios',
    ['measure', 'ratio'],
    ratios.map(([name, ratio]) => [name, figure(ratio)]),
  );
  const charted = rows.filter(({ tool }) => !/, (recommended|react\/all)$/.test(tool.name));
  const label = ({ name, rules }: Tool): string => `${name.replace(`, ${PRESET}`, '')} (${rules} rules)`;
  if (chart)
    fs.writeFileSync(
      chart,
      barChart(charted.map(({ tool, measured }) => ({ label: label(tool), seconds: measured.wall }))),
    );
};
