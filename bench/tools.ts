// Each linter as a command that runs a set of rules and prints JSON.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { peersFolder } from './home.js';
import type { Tool } from './measure.js';
import { BIOME_NAMES, type RuleSet } from './rule-sets.js';

export const CLI = path.resolve('dist/cli.cjs');

/** A copy of the sources in `tree`, beside the tools' configuration files in `scratch`. */
export interface Site {
  readonly scratch: string;
  readonly tree: string;
}

function saved({ scratch }: Site, name: string, content: unknown): string {
  const file = path.join(scratch, name.replace(/[^\w.]+/g, '-'));
  fs.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  return file;
}

const peer = (file: string): string => path.join(peersFolder(), 'node_modules', file);

const countOf = (pattern: RegExp) => (stdout: string) => stdout.match(pattern)?.length ?? 0;

/** Not those that ESLint gives for a disable comment that names a rule of another plugin. */
const countOfRules = countOf(/\{"ruleId":"(react|fastreact|jsx-a11y|@next)[^"]*",(?![^{]{0,30}Definition for rule)/g);

export function fastreact(site: Site, set: RuleSet, args: readonly string[] = ['.', '--no-cache']): Tool {
  const config = saved(site, `fastreact-${set.name}.json`, set.config);
  return {
    name: 'fastreact, cold',
    cwd: site.tree,
    command: [process.execPath, CLI, 'lint', '--config', config, '--format', 'json', ...args],
    countFindings: countOfRules,
  };
}

/** With a cache of its own, which the first run fills. */
export function cachedFastreact(site: Site, set: RuleSet): Tool {
  const cache = fs.mkdtempSync(path.join(site.scratch, 'cache-'));
  return { ...fastreact(site, set, ['.', '--cache-location', cache]), name: 'fastreact, nothing changed', warm: true };
}

const ESLINT_PLUGINS = {
  react: 'eslint-plugin-react',
  'react-hooks': 'eslint-plugin-react-hooks',
  'react-refresh': 'eslint-plugin-react-refresh',
  'jsx-a11y': 'eslint-plugin-jsx-a11y',
  '@next/next': '@next/eslint-plugin-next',
};

export function eslint(site: Site, { name, config: { rules, settings } }: RuleSet): Tool {
  const plugins = Object.entries(ESLINT_PLUGINS)
    .filter(([prefix]) => Object.keys(rules).some((rule) => rule.startsWith(`${prefix}/`)))
    .map(([prefix, module]) => `'${prefix}': plugin(load('${module}'))`);
  const source = `const load = require('node:module').createRequire(${JSON.stringify(peer('eslint'))});
  const plugin = (module) => (module.rules ? module : module.default);
  module.exports = [
    { files: ['**/*.{js,jsx,ts,tsx}'], plugins: { ${plugins.join(', ')} },
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
      linterOptions: { reportUnusedDisableDirectives: 'off' },
      rules: ${JSON.stringify(rules)}, settings: ${JSON.stringify(settings ?? {})} },
    { files: ['**/*.{ts,tsx}'], languageOptions: { parser: load('typescript-eslint').parser } },
  ];`;
  const config = saved(site, `eslint-${name}.cjs`, source);
  // Its JSON format repeats each file's source, which is work that the others do not do.
  const format = saved(
    site,
    'count.cjs',
    'module.exports = (results) => JSON.stringify(results.map((r) => r.messages));',
  );
  return {
    name: 'ESLint',
    cwd: site.tree,
    command: [process.execPath, peer('eslint/bin/eslint.js'), '.', '--config', config, '--format', format],
    countFindings: countOfRules,
  };
}

const oxlintName = (rule: string): string =>
  rule.replace(/^react-(hooks|refresh)\//, 'react/').replace(/^@next\/next\//, 'nextjs/');

/** oxlint refuses a configuration that names a rule which it lacks. */
export function oxlint(site: Site, set: RuleSet): Tool {
  const config = saved(site, `oxlint-${set.name}.json`, {
    plugins: ['react', 'jsx-a11y', 'nextjs'],
    categories: { correctness: 'off' },
    rules: Object.fromEntries(Object.entries(set.config.rules).map(([rule, level]) => [oxlintName(rule), level])),
  });
  // Without a .gitignore, oxlint would lint the installed packages too.
  const flags = ['--config', config, '--disable-nested-config', '--ignore-pattern', 'node_modules', '--format', 'json'];
  return {
    name: 'oxlint',
    cwd: site.tree,
    command: [process.execPath, peer('oxlint/bin/oxlint'), '.', ...flags],
    countFindings: countOf(/"code": ?"/g),
  };
}

export function biome(site: Site, set: RuleSet): Tool {
  // The binary itself, since the package's own command is a Node script that starts it.
  const binary = createRequire(peer('@biomejs/biome/package.json')).resolve(
    `@biomejs/cli-${process.platform}-${process.arch}/biome${process.platform === 'win32' ? '.exe' : ''}`,
  );
  const only = Object.keys(set.config.rules).map((rule) => `--only=${BIOME_NAMES[rule]}`);
  return {
    name: 'Biome',
    cwd: site.tree,
    command: [binary, 'lint', '.', ...only, '--reporter=json', '--max-diagnostics=none'],
    countFindings: countOf(/"category":"lint\//g),
  };
}
