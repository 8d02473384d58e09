// The lines that turn the rules that were carried over off in the other linter, for a project that keeps it.
import { mayBeLeftToEslint, needsCompiler } from '../config/other-linters/shared-with-eslint.js';
import { isRuleName } from '../config/rule-entries.js';
import { prefixOf } from '../config/rule-names.js';
import { ENDINGS } from './scope.js';

const WIDTH = 112;

/** The items with commas between them, on as few lines as they need. */
export function wrapped(items: readonly string[], indent: string): string[] {
  const lines: string[] = [];
  for (const [i, item] of items.entries()) {
    const [last, text] = [lines.at(-1), i < items.length - 1 ? `${item},` : item];
    if (last !== undefined && last.length + text.length < WIDTH) lines[lines.length - 1] = `${last} ${text}`;
    else lines.push(indent + text);
  }
  return lines;
}

const offEntries = (names: readonly string[], indent: string): string[] =>
  wrapped(
    names.map((name) => `"${name}": "off"`),
    indent,
  );

/** ESLint's `no-unused-vars` needs these two. */
const isForEslintItself = (name: string): boolean => /\/jsx-uses-(?:react|vars)$/.test(name);

export function turnOffInFlat(names: readonly string[]): string[] {
  const isInConfig = (name: string): boolean => isRuleName(name) && !needsCompiler(name);
  const needsAll = names.some((name) => isInConfig(name) && mayBeLeftToEslint(name));
  const rest = names.filter((name) => !isInConfig(name) && !isForEslintItself(name));
  return [
    "add `import fastreact from 'fastreact/eslint';` to its configuration, and end the list with:",
    needsAll ? "fastreact.configs['off-all']," : 'fastreact.configs.off,',
    ...(rest.length > 0 ? ["{ name: 'fastreact/off', rules: {", ...offEntries(rest, '  '), '} },'] : []),
  ];
}

const LAST_OVERRIDE = 'add this at the end of "overrides", in its configuration and in any nested one:';

/** An override, without its rules, and the rules that it is to turn off. */
export type Part = readonly [head: object, names: readonly string[]];

export const ALL_FILES = { files: ['*'] };

export function turnOffInOverrides(parts: readonly Part[]): string[] {
  const needed = parts.filter(([, names]) => names.length > 0);
  const lines = needed.flatMap(([head, names], i) => {
    const members = Object.entries(head).flatMap(([key, value]) => (value ? `"${key}": ${JSON.stringify(value)}` : []));
    return [`{ ${members.join(', ')}, "rules": {`, ...offEntries(names, '  '), i < needed.length - 1 ? '} },' : '} }'];
  });
  return lines.length > 0 ? [LAST_OVERRIDE, ...lines] : [];
}

export const turnOffInLegacy = (names: readonly string[]): string[] =>
  turnOffInOverrides([[ALL_FILES, names.filter((name) => !isForEslintItself(name))]]);

/** The names are `group/rule`. Biome also runs these rules on HTML and Vue files, where they stay on. */
export function turnOffInBiome(names: readonly string[], filesKey: string): string[] {
  const groups = [...new Set(names.map(prefixOf))];
  const lines = groups.flatMap((group, i) => {
    const rules = names.filter((name) => prefixOf(name) === group).map((name) => name.slice(group.length + 1));
    return [`  "${group}": {`, ...offEntries(rules, '    '), i < groups.length - 1 ? '  },' : '  }'];
  });
  const globs = ENDINGS.map((ending) => `"**/*.${ending}"`).join(', ');
  return [LAST_OVERRIDE, `{ "${filesKey}": [${globs}], "linter": { "rules": {`, ...lines, '} } }'];
}
