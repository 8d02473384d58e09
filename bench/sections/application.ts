// The `next` preset on an installed application, where imports resolve, so that the rules across files have work.
import fs from 'node:fs';
import path from 'node:path';
import { needsCompiler } from '../../src/config/other-linters/shared-with-eslint.js';
import { PRESETS } from '../../src/config/presets.js';
import { DiskRecorder } from '../../src/disk/disk-recorder.js';
import { resolveOwnImport } from '../../src/disk/resolver/resolve-import.js';
import { applicationFolder, sourcesIn } from '../home.js';
import { measureInTurn, type Tool } from '../measure.js';
import { preset, STARTERS, type RuleSet } from '../rule-sets.js';
import { COST_COLUMNS, costCells, figure, printTable } from '../table.js';
import { cachedFastreact, fastreact, oxlint, type Site } from '../tools.js';
import type { Section } from './section.js';

const off = (names: readonly string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, 'off']));

/** These run the project's own React Compiler where it is installed. Its time would hide ours, so it gets a row of its own. */
const ASKING_COMPILER = Object.keys(PRESETS.get('next')?.() ?? {}).filter(needsCompiler);

const NEXT: RuleSet = { name: 'next by itself', config: { extends: ['next'], rules: off(ASKING_COMPILER) } };

const RULES_ACROSS_FILES = [
  'fastreact/no-client-api-on-server',
  'fastreact/no-invalid-dom-nesting',
  'fastreact/no-server-code-on-client',
  'fastreact/no-unserializable-props',
];

/** `next` without the rules, the setting and the option that ask what other files render, return and need. */
function withinFiles(): RuleSet {
  const [severity, options] = PRESETS.get('next')?.()['react-hooks/exhaustive-deps'] as [string, object];
  return {
    name: 'next within files',
    config: {
      extends: ['next'],
      rules: {
        ...off([...ASKING_COMPILER, ...RULES_ACROSS_FILES]),
        'react-hooks/exhaustive-deps': [severity, { ...options, followHooks: false }],
      },
      settings: { 'jsx-a11y': { followComponents: false } },
    },
  };
}

/** The edits go to a copy, which shares the installed packages. */
function copyOf(folder: string, { scratch }: Site): Site {
  const tree = fs.realpathSync(fs.mkdtempSync(path.join(scratch, 'application-')));
  const filter = (from: string, to: string): boolean => {
    if (path.basename(from) === 'node_modules') fs.symlinkSync(from, to, 'junction');
    return !['node_modules', '.git'].includes(path.basename(from));
  };
  fs.cpSync(folder, tree, { recursive: true, preserveTimestamps: true, filter });
  return { scratch, tree };
}

/** The module whose components the most files import and render, and their number. */
function mostUsedComponent(tree: string): [file: string, users: number] {
  const disk = new DiskRecorder();
  const users = new Map<string, number>();
  for (const file of sourcesIn(tree).map((name) => path.join(tree, name))) {
    const text = fs.readFileSync(file, 'utf8');
    for (const [, names = '', specifier = ''] of text.matchAll(/^import ([^'"]+) from ['"]([^'"]+)/gm)) {
      const isRendered = names.match(/\b[A-Z]\w*/g)?.some((name) => new RegExp(`(?<!\\w)<${name}\\b`).test(text));
      const module = isRendered ? resolveOwnImport(disk, file, specifier) : null;
      if (module?.startsWith(tree) && module.endsWith('x')) users.set(module, (users.get(module) ?? 0) + 1);
    }
  }
  const [most] = [...users].sort((a, b) => b[1] - a[1]);
  if (!most) throw new Error('No file of the application renders a component of another.');
  return [path.relative(tree, most[0]), most[1]];
}

/** Each run finds a new statement above the file's first export, which moves all that follows. */
function afterEdit(site: Site, file: string): Tool {
  const edited = path.join(site.tree, file);
  let edits = 0;
  const withStatement = (text: string): string => text.replace(/^(?=export )/m, `const edit${edits++} = true;\n`);
  const prepare = (): void => fs.writeFileSync(edited, withStatement(fs.readFileSync(edited, 'utf8')));
  return { ...cachedFastreact(site, NEXT), prepare };
}

export const application: Section = (corpus, { rounds, application: given }) => {
  const folder = given ?? applicationFolder();
  if (!fs.existsSync(path.join(folder, 'node_modules'))) throw new Error(`${folder} has no node_modules. Install it.`);
  const site = copyOf(folder, corpus);
  const [component, users] = mostUsedComponent(site.tree);
  const tools = [
    { ...oxlint(site, STARTERS), name: `oxlint, ${STARTERS.name}` },
    { ...fastreact(site, NEXT), name: '`next`, cold' },
    { ...afterEdit(copyOf(folder, corpus), component), name: '`next`, after the edit' },
    { ...cachedFastreact(site, NEXT), name: '`next`, nothing changed' },
    { ...fastreact(site, withinFiles()), name: '`next` within files, cold' },
    { ...cachedFastreact(site, withinFiles()), name: '`next` within files, nothing changed' },
    { ...fastreact(site, preset('next')), name: '`next` with the rules that ask the compiler, cold' },
  ] as const;
  const figures = measureInTurn(tools, rounds * 2);
  const [theirs, cold, edited, warm, coldWithin, warmWithin, whole] = figures;
  printTable(
    `An application of ${sourcesIn(site.tree).length} files. The edit is to ${component}, which ${users} files use`,
    ['run', ...COST_COLUMNS, 'findings'],
    figures.map((measured, i) => [tools[i]?.name ?? '', ...costCells(measured), measured.findings]),
  );
  printTable(
    'Ratios of wall time',
    ['measure', 'ratio'],
    [
      ['`next`, cold, against oxlint', figure(cold.wall / theirs.wall)],
      ['the same with the rules that ask the compiler', figure(whole.wall / theirs.wall)],
      ['after the edit, against that cold run', figure(edited.wall / cold.wall)],
      ['across files against within files, cold', figure(cold.wall / coldWithin.wall)],
      ['across files against within files, nothing changed', figure(warm.wall / warmWithin.wall)],
    ],
  );
};
