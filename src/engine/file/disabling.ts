// Applies the `disable` and `enable` comments to a file's findings.
import type { FileConfig } from '../../config/config.js';
import { mayBeLeftToEslint } from '../../config/other-linters/shared-with-eslint.js';
import { isRuleName, ruleBehind, unknownRule } from '../../config/rule-entries.js';
import { isForUs, readDirectives, type Directive } from './directives.js';
import type { LintedFile } from './linted-file.js';
import { withoutSilenced } from './other-linters/silencing.js';
import { byPlace, type LintMessage } from '../../results/results.js';

/** One name of one directive; `rule` is null where the directive names none, and so means all. */
interface Switch {
  readonly directive: Directive;
  readonly name: string | null;
  readonly rule: string | null;
  used: boolean;
}

function switchesOf(directive: Directive, config: FileConfig): Switch[] {
  const names = directive.value.split(',').map((name) => name.trim().replace(/^(['"])(.*)\1$/s, '$2'));
  if (!names.some(Boolean)) return [{ directive, name: null, rule: null, used: false }];
  const ours = [...new Set(names)].filter((name) => isForUs(directive, name, config));
  return ours.map((name) => ({ directive, name, rule: ruleBehind(name), used: false }));
}

/** Which `disable` comments are in force, as the findings go by in source order. */
class Regions {
  readonly #pending: Switch[];
  #all: Switch | null = null;
  /** What has been said of single rules since the last comment on all: null where one was enabled again. */
  readonly #single = new Map<string, Switch | null>();

  constructor(switches: readonly Switch[]) {
    this.#pending = switches.toReversed();
  }

  disabling(rule: string, offset: number): Switch | null {
    while ((this.#pending.at(-1)?.directive.comment.start ?? Infinity) <= offset) {
      const next = this.#pending.pop() as Switch;
      const state = next.directive.action === 'disable' ? next : null;
      if (next.rule !== null) this.#single.set(next.rule, state);
      else {
        this.#all = state;
        this.#single.clear();
      }
    }
    const single = this.#single.get(rule);
    return single === undefined ? this.#all : single;
  }
}

const keyOf = (line: number, rule: string | null): string => `${line} ${rule}`;

/** The last switch for each line and rule. */
function switchesByLine(file: LintedFile, switches: readonly Switch[]): Map<string, Switch> {
  const byLine = new Map<string, Switch>();
  for (const one of switches) {
    const { action, comment } = one.directive;
    if (action === 'disable-line' && !file.source.sameLine(comment.start, comment.end)) continue;
    byLine.set(keyOf(file.source.line(comment.end) + (action === 'disable-line' ? 0 : 1), one.rule), one);
  }
  return byLine;
}

const later = (a: Switch | undefined, b: Switch | undefined): Switch | undefined =>
  a && b && b.directive.comment.start > a.directive.comment.start ? b : (a ?? b);

function remarkOn(file: LintedFile, { directive, name }: Switch, rules: FileConfig['rules']): LintMessage | null {
  // A bare `eslint-disable` may be there for ESLint's other rules.
  if (directive.action === 'enable' || (name === null && directive.tool === 'eslint')) return null;
  const isShared = name !== null && directive.tool === 'eslint' && mayBeLeftToEslint(name);
  const severity = isShared ? rules[name]?.severity : 2;
  if (!severity) return null;
  const what = name === null ? 'nothing' : `no finding of ${name}`;
  const text = `Unused ${directive.tool}-${directive.action} directive: it hides ${what}.`;
  const help =
    name === null || isRuleName(name) || Object.hasOwn(rules, name)
      ? `Remove ${name ?? 'the comment'}.`
      : unknownRule(name);
  return { ...file.messageAt(directive.comment.start, null, severity, text), help };
}

/** Most files are done after two searches. `lint-disable` is in the comments of both ESLint and oxlint. */
export const mayDisable = (text: string): boolean =>
  text.includes('biome-ignore') || (text.includes('-disable') && /(?:lint|fastreact)-disable/.test(text));

/** The findings, which are sorted, without those that comments disable. */
export function withoutDisabled(file: LintedFile, config: FileConfig, reportUnused: boolean): LintMessage[] {
  const directives = readDirectives(file.source.comments).filter(({ action }) => /^(dis|en)able/.test(action));
  const switches = directives.flatMap((directive) => switchesOf(directive, config));
  const isForLine = (one: Switch): boolean => one.directive.action.endsWith('-line');
  const regions = new Regions(switches.filter((one) => !isForLine(one)));
  const byLine = switchesByLine(file, switches.filter(isForLine));
  const left = file.messages.filter(({ ruleId, line, column }) => {
    if (ruleId === null) return true;
    const rule = ruleBehind(ruleId);
    const hiding =
      later(byLine.get(keyOf(line, null)), byLine.get(keyOf(line, rule))) ??
      regions.disabling(rule, file.source.lineStart(line) + column - 1);
    if (hiding) hiding.used = true;
    return !hiding;
  });
  const kept = left.length > 0 ? withoutSilenced(file, left) : left;
  if (!reportUnused) return kept;
  return [...kept, ...switches.flatMap((one) => (one.used ? [] : (remarkOn(file, one, config.rules) ?? [])))].sort(
    byPlace,
  );
}
