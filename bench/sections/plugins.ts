// One ESLint plugin, unchanged, in each linter that can run it.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { peersFolder } from '../home.js';
import { measure, measureInTurn, type Tool } from '../measure.js';
import { COST_COLUMNS, costCells, figure, printTable } from '../table.js';
import { cachedFastreact, eslint, fastreact, oxlint } from '../tools.js';
import type { Section } from './section.js';

const PREFIX = '@tanstack/query';
const PLUGIN = '@tanstack/eslint-plugin-query';

/** Not those that ESLint gives for a disable comment that names a rule of another plugin. */
const countFindings = (stdout: string): number =>
  stdout.match(/"(?:ruleId|code)": ?"@tanstack\/query[/(]/g)?.length ?? 0;

/** Rewrites the configuration file that the tool's command names. */
function withConfig(tool: Tool, change: (text: string) => string): Tool {
  const file = tool.command[tool.command.indexOf('--config') + 1] as string;
  fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')));
  return tool;
}

export const plugins: Section = (site, { rounds }) => {
  const require = createRequire(path.join(peersFolder(), 'index.js'));
  const file = require.resolve(PLUGIN);
  const names = Object.keys((require(file) as { rules: object }).rules);
  const rules = Object.fromEntries(names.map((name) => [`${PREFIX}/${name}`, 'error']));
  const set = { name: PLUGIN, config: { plugins: { [PREFIX]: file }, rules } };
  const inOxlint = withConfig(oxlint(site, set), (text) =>
    JSON.stringify({ ...(JSON.parse(text) as object), jsPlugins: [{ name: PREFIX, specifier: file }] }),
  );
  const inEslint = withConfig(
    eslint(site, set),
    (text) => `${text}\nmodule.exports.push({ plugins: { '${PREFIX}': plugin(load('${PLUGIN}')) } });`,
  );
  const quick = [inOxlint, fastreact(site, set), cachedFastreact(site, set)].map((tool) => ({
    ...tool,
    countFindings,
  }));
  const figures = [measure({ ...inEslint, countFindings }), ...measureInTurn(quick, rounds)];
  const [ofEslint = NaN, ofOxlint = NaN] = figures.map(({ wall }) => wall);
  printTable(
    `${PLUGIN} (${names.length} rules)`,
    ['tool', ...COST_COLUMNS, 'findings', 'times faster than ESLint', "time against oxlint's"],
    figures.map((measured, i) => [
      [inEslint, ...quick][i]?.name ?? '',
      ...costCells(measured),
      measured.findings,
      figure(ofEslint / measured.wall),
      figure(measured.wall / ofOxlint),
    ]),
  );
};
