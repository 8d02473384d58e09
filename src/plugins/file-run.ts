import type { LintedFile } from '../engine/file/linted-file.js';
import type { RuleTimes } from '../engine/file/rule-set.js';
import { fatalMessage, type LintMessage } from '../results/results.js';
import { fileContext } from './context.js';
import type { ConfiguredRule } from './eslint-rule.js';
import type { EsNode } from './estree/types.js';
import { checkListenerKey, refusalBehind } from './refusals.js';
import { findingOf } from './reports.js';
import { selectorOf } from './selectors.js';
import { SourceCode } from './source-code/source-code.js';
import { mayMatchIn, traverse, type Listener } from './traversal.js';

/** What a rule threw, and at which node. */
interface Failure {
  readonly error: unknown;
  readonly node: EsNode | null;
}

function failureMessage(name: string, { error, node }: Failure): LintMessage {
  const { line, column } = node?.loc.start ?? { line: 1, column: 0 };
  const refusal = refusalBehind(name, error);
  if (refusal) return fatalMessage(refusal.message, line, column + 1);
  const frames = error instanceof Error ? (error.stack?.match(/^ +at .*/gm) ?? []) : [];
  return {
    ...fatalMessage(`The rule ${name} failed on this file: ${String(error)}`, line, column + 1),
    help: ['This rule comes from a plugin. Its findings in this file are left out.', ...frames.slice(0, 3)].join('\n'),
  };
}

/** The plugin rules at work on one file. */
export class FileRun {
  /** By rule name. */
  readonly failures = new Map<string, Failure>();
  readonly #file: LintedFile;
  readonly #times: RuleTimes | null;
  readonly #sourceCode: SourceCode;
  readonly #context: object;
  readonly #listeners: Listener[] = [];
  readonly #findings: LintMessage[] = [];
  #node: EsNode | null = null;

  /** Calls each rule's `create`. */
  constructor(file: LintedFile, rules: readonly ConfiguredRule[], times: RuleTimes | null) {
    this.#file = file;
    this.#times = times;
    this.#sourceCode = new SourceCode(file);
    this.#context = fileContext(file, this.#sourceCode, () => this.#node ?? this.#sourceCode.ast);
    for (const rule of rules) this.#attempt(rule.name, () => this.#start(rule), null);
  }

  #attempt<T extends EsNode | null>(name: string, work: (node: T) => void, node: T): void {
    if (this.failures.size > 0 && this.failures.has(name)) return;
    const times = this.#times;
    const start = times ? performance.now() : 0;
    this.#node = node;
    try {
      work(node);
    } catch (error) {
      this.failures.set(name, { error, node });
    }
    if (times) times[name] = (times[name] ?? 0) + performance.now() - start;
  }

  #start(configured: ConfiguredRule): void {
    const { name, options, rule, root } = configured;
    const context = Object.assign(Object.create(this.#context) as object, {
      id: name,
      options,
      cwd: root,
      getCwd: () => root,
      report: (...args: unknown[]) => void this.#findings.push(findingOf(this.#file.text, configured, args)),
    });
    const listeners = rule.create(context);
    if (!listeners) throw new TypeError('Its `create` returned no object of listeners.');
    for (const key of Object.keys(listeners)) {
      const listen = listeners[key];
      if (!listen) continue;
      checkListenerKey(name, key);
      const selector = selectorOf(key);
      if (mayMatchIn(this.#file.tree, selector))
        this.#listeners.push({ selector, listen: (node) => this.#attempt(name, listen, node) });
    }
  }

  /** Calls the listeners. A rule that has thrown gives a message that says so, in the place of its findings. */
  messages(): LintMessage[] {
    try {
      if (this.#listeners.length > 0) traverse(this.#sourceCode.ast, this.#listeners);
    } catch (error) {
      return [fatalMessage(`The plugins' rules could not run on this file: ${String(error)}`)];
    }
    const findings = this.#findings.filter(({ ruleId }) => !this.failures.has(ruleId as string));
    return [...findings, ...Array.from(this.failures, ([name, failure]) => failureMessage(name, failure))];
  }
}
