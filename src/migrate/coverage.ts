// Who checks what after a migration.
import { nearestFile } from '../config/folders.js';
import { frameworkOf } from '../config/framework.js';
import { needsCompiler } from '../config/other-linters/shared-with-eslint.js';
import { PRESETS } from '../config/presets.js';
import { readRuleEntry } from '../config/rule-entries.js';
import { rulesOn, type Folded, type TheirRule } from './layers.js';
import { isUsed } from './manifests.js';
import type { Notes } from './notes.js';
import type { Setup } from './setup.js';

export interface LinterCoverage {
  readonly linter: Setup['linter'];
  /** The rules that are on somewhere, and that fastreact lacks. */
  readonly remaining: readonly string[];
  readonly unlisted?: string;
  /** How to turn off there what fastreact now checks; empty where that is nothing. */
  readonly turnOff: readonly string[];
}

export interface Coverage {
  /** Our rules that were carried over. */
  readonly carried: readonly string[];
  readonly linters: readonly LinterCoverage[];
  /** Our presets that suit the project, each with the rules that it would add to those before it. */
  readonly presets: readonly { readonly name: string; readonly adds: readonly string[] }[];
}

const COMPILER = 'babel-plugin-react-compiler';

/** The rules that were carried over, but that will find nothing. */
function idleRules(carried: readonly string[], files: readonly string[], notes: Notes): string[] {
  const idle = carried.filter(needsCompiler);
  if (idle.length === 0 || nearestFile(notes.root, `node_modules/${COMPILER}`) || isUsed(COMPILER, notes.root, files))
    return [];
  notes.add(
    `This project does not have ${COMPILER}. Until it does, these rules are carried over but find nothing: ${idle.join(', ')}.`,
  );
  return idle;
}

function presetsAdding(names: readonly string[], carried: readonly string[]): Coverage['presets'] {
  const have = new Set(carried);
  return names.map((name) => {
    const entries = Object.entries(PRESETS.get(name)?.() ?? {});
    const adds = entries.flatMap(([rule, entry]) =>
      have.has(rule) || readRuleEntry(rule, entry, rule).severity === 0 ? [] : rule,
    );
    for (const rule of adds) have.add(rule);
    return { name, adds: adds.sort() };
  });
}

/** `carried` are our rules that are on. */
export function coverageOf(
  setups: readonly Setup[],
  folded: Folded,
  carried: readonly string[],
  notes: Notes,
): Coverage {
  const idle = idleRules(
    carried,
    setups.flatMap(({ files }) => files),
    notes,
  );
  const covered = [...rulesOn(folded.layers)]
    .map((key) => folded.carried.get(key) as TheirRule)
    .filter(({ setup, name }) => !setup.carry(name, []).some(({ rule }) => idle.includes(rule)));
  const linters = setups.map((setup) => {
    const namesIn = (rules: Iterable<TheirRule>): string[] =>
      [...rules].flatMap((one) => (one.setup === setup ? one.name : [])).sort();
    const names = namesIn(covered);
    const { linter, unlisted } = setup;
    const turnOff = names.length > 0 ? setup.turnOff(names) : [];
    return { linter, unlisted, remaining: namesIn(folded.remaining.values()), turnOff };
  });
  const presets = ['recommended', frameworkOf(notes.root)?.preset ?? []].flat();
  return { carried, linters, presets: presetsAdding(presets, carried) };
}
