// Applies the disable comments that were written for other linters. None is ever reported as unused: that linter may
// still need it.
import { ruleBehind } from '../../../config/rule-entries.js';
import type { LintMessage } from '../../../results/results.js';
import type { LintedFile } from '../linted-file.js';
import { biomeSilences } from './biome-comments.js';
import { dependenciesOf, EXHAUSTIVE_DEPS, otherPlaces } from './finding-places.js';
import { oxlintSilences } from './oxlint-comments.js';
import type { Silence } from './silence.js';

const LINTERS = ['oxlint', 'biome'] as const;

/** Finds the silences at an offset without a look at them all: all but the few long ones are filed by line. */
class Silences {
  readonly #file: LintedFile;
  readonly #long: Silence[] = [];
  readonly #byLine = new Map<number, Silence[]>();

  constructor(file: LintedFile, silences: readonly Silence[]) {
    this.#file = file;
    for (const silence of silences) {
      const [first, last] = [
        file.source.line(silence.start),
        file.source.line(Math.min(silence.end, file.text.length)),
      ];
      if (last - first > 100) this.#long.push(silence);
      else
        for (let line = first; line <= last; line++)
          if (!this.#byLine.get(line)?.push(silence)) this.#byLine.set(line, [silence]);
    }
  }

  at(offset: number): Silence[] {
    const near = this.#byLine.get(this.#file.source.line(offset)) ?? [];
    return [...near, ...this.#long].filter(({ start, end }) => start <= offset && offset < end);
  }
}

const isPartOf = (path: string, whole: string): boolean => `${path}.`.startsWith(`${whole.replaceAll('?.', '.')}.`);

function isSilenced(file: LintedFile, silences: Silences, message: LintMessage): boolean {
  if (message.ruleId === null) return false;
  const rule = ruleBehind(message.ruleId);
  const offset = file.source.lineStart(message.line) + message.column - 1;
  const elsewhere = LINTERS.flatMap((linter) =>
    otherPlaces(file.tree, offset, rule, linter).flatMap((place) =>
      silences.at(place).filter((one) => one.linter === linter && one.rules?.includes(rule)),
    ),
  );
  const hiding = [...silences.at(offset).filter(({ rules }) => rules?.includes(rule) ?? true), ...elsewhere];
  if (hiding.length === 0) return false;
  const named = hiding.flatMap(({ dependency }) => dependency ?? []);
  if (named.length < hiding.length || rule !== EXHAUSTIVE_DEPS) return true;
  const dependencies = dependenciesOf(file.tree, offset, message);
  return dependencies.length > 0 && dependencies.every((path) => named.some((one) => isPartOf(path, one)));
}

export function withoutSilenced(file: LintedFile, messages: LintMessage[]): LintMessage[] {
  const all = [...oxlintSilences(file.source), ...biomeSilences(file.source)];
  if (all.length === 0) return messages;
  const silences = new Silences(file, all);
  return messages.filter((message) => !isSilenced(file, silences, message));
}
