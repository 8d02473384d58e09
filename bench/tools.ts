// Each linter as a command, with the rules that it shares with eslint-plugin-react's presets.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PRESETS } from '../src/config/presets.js';
import { peersFolder } from './home.js';
import type { Tool } from './measure.js';

export const CLI = path.resolve('dist/cli.cjs');

/** A copy of the sources in `tree`, beside the tools' configuration files in `scratch`. */
export interface Site {
  readonly scratch: string;
  readonly tree: string;
}

const SETTINGS = { react: { version: '19.0.0' } };

/** Without `react-in-jsx-scope`, whose tens of thousands of findings would time the printing instead. */
function presetRules(preset: string): Record<string, unknown> {
  const entries = Object.entries(PRESETS.get(preset)?.() ?? {});
  return Object.fromEntries(entries.filter(([name, level]) => level !== 'off' && name !== 'react/react-in-jsx-scope'));
}

function saved({ scratch }: Site, name: string, content: unknown): string {
  const file = path.join(scratch, name.replaceAll('/', '-'));
  fs.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  return file;
}

const peer = (file: string): string => path.join(peersFolder(), 'node_modules', file);

const countOf = (pattern: RegExp) => (stdout: string) => stdout.match(pattern)?.length ?? 0;

export function fastreact(site: Site, preset: string, args: readonly string[] = ['.', '--no-cache']): Tool {
  const rules = presetRules(preset);
  const config = saved(site, `fastreact-${preset}.json`, { rules, settings: SETTINGS });
  return {
    name: `fastreact, ${preset}`,
    cwd: site.tree,
    command: [process.execPath, CLI, 'lint', '--config', config, '--format', 'json', ...args],
    rules: Object.keys(rules).length,
    countFindings: countOf(/\{"ruleId":"react/g),
  };
}

export function eslint(site: Site, preset: string): Tool {
  const rules = presetRules(preset);
  const source = `module.exports = [
    { files: ['**/*.{js,jsx,ts,tsx}'], plugins: { react: require(${JSON.stringify(peer('eslint-plugin-react'))}) },
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
      linterOptions: { reportUnusedDisableDirectives: 'off' },
      rules: ${JSON.stringify(rules)}, settings: ${JSON.stringify(SETTINGS)} },
    { files: ['**/*.{ts,tsx}'], languageOptions: { parser: require(${JSON.stringify(peer('typescript-eslint/dist/index.js'))}).parser } },
  ];`;
  const config = saved(site, `eslint-${preset}.cjs`, source);
  // Its JSON format repeats each file's source, which is work that the others do not do.
  const format = saved(
    site,
    'count.cjs',
    'module.exports = (results) => JSON.stringify(results.map((r) => r.messages));',
  );
  return {
    name: `ESLint, ${preset}`,
    cwd: site.tree,
    command: [process.execPath, peer('eslint/bin/eslint.js'), '.', '--config', config, '--format', format],
    rules: Object.keys(rules).length,
    countFindings: countOf(/\{"ruleId":"react\//g),
  };
}

export function oxlint(site: Site): Tool {
  const bin = peer('oxlint/bin/oxlint');
  const listing = execFileSync(process.execPath, [bin, '--rules', '--format', 'json'], {
    cwd: site.scratch,
    encoding: 'utf8',
  });
  const known = (JSON.parse(listing) as { scope: string; value: string }[]).map(
    ({ scope, value }) => `${scope}/${value}`,
  );
  const shared = Object.entries(presetRules('react/recommended')).filter(([name]) => known.includes(name));
  const config = saved(site, 'oxlint.json', {
    plugins: ['react'],
    categories: { correctness: 'off' },
    rules: Object.fromEntries(shared),
  });
  return {
    name: 'oxlint',
    cwd: site.tree,
    command: [process.execPath, bin, '.', '--config', config, '--format', 'json'],
    rules: shared.length,
    countFindings: countOf(/"code": ?"/g),
  };
}

/** Biome's counterparts of rules in `react/recommended`. */
const BIOME_RULES = [
  'security/noBlankTarget',
  'correctness/noChildrenProp',
  'correctness/noRenderReturnValue',
  'correctness/useJsxKeyInIterable',
  'security/noDangerouslySetInnerHtmlWithChildren',
  'suspicious/noCommentText',
  'suspicious/noDuplicateJsxProps',
];

export function biome(site: Site): Tool {
  // The binary itself, since the package's own command is a Node script that starts it.
  const binary = createRequire(peer('@biomejs/biome/package.json')).resolve(
    `@biomejs/cli-${process.platform}-${process.arch}/biome${process.platform === 'win32' ? '.exe' : ''}`,
  );
  const only = BIOME_RULES.map((rule) => `--only=${rule}`);
  return {
    name: 'Biome',
    cwd: site.tree,
    command: [binary, 'lint', '.', ...only, '--reporter=json', '--max-diagnostics=none'],
    rules: BIOME_RULES.length,
    countFindings: countOf(/"category":"lint\//g),
  };
}
