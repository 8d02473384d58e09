import { Settings } from '../../analysis/file/settings.js';
import type { FileConfig } from '../../config/config.js';
import { pluginPrefixOf } from '../../config/rule-names.js';
import type { Rule, RuleFile } from '../../rules/rule.js';
import { KIND } from '../../syntax/codes.generated.js';
import type { Node, NodeType } from '../../syntax/nodes.js';
import { createListeners, ruleNamed } from './create-listeners.js';
import { TooManyFindings, type LintedFile } from './linted-file.js';
import type { PluginPass } from './plugin-host.js';

export interface ActiveRule {
  /** The name that it is configured under. */
  readonly name: string;
  readonly severity: 1 | 2;
  readonly rule: Rule;
}

interface Listener {
  readonly owner: ActiveRule;
  readonly kind: KIND;
  readonly mentions: Rule['mentions'];
  readonly listen: (node: Node, file: RuleFile) => void;
}

/** Milliseconds by rule name. An analysis counts for the first rule that asks for it. */
export type RuleTimes = Record<string, number>;

/** The rules of one configuration, with one table of their listeners. */
export class RuleSet {
  readonly config: FileConfig;
  readonly settings: Settings;
  readonly globals: ReadonlySet<string>;
  /** Those of one rule stand together. */
  readonly #listeners: Listener[] = [];
  readonly #pluginPass: PluginPass | null;

  constructor(config: FileConfig, pluginPass: PluginPass | null) {
    this.#pluginPass = pluginPass;
    this.config = config;
    this.settings = new Settings(config.settings);
    this.globals = new Set(config.globals);
    for (const [name, { severity, options }] of Object.entries(config.rules)) {
      if (severity === 0 || pluginPrefixOf(name, config.plugins) !== null) continue;
      const rule = ruleNamed(name);
      const owner: ActiveRule = { name, severity, rule };
      for (const [type, listen] of Object.entries(createListeners(name, options, this.settings))) {
        if (listen)
          this.#listeners.push({
            owner,
            kind: KIND[type as NodeType],
            mentions: rule.mentions,
            listen: listen as Listener['listen'],
          });
      }
    }
  }

  /**
   * Runs the rules over the files. Each listener goes through all of them in turn, so that its code stays in the
   * processor's cache. A rule that throws is silenced for the rest of that file, and leaves a fatal message.
   */
  run(files: readonly LintedFile[], times: RuleTimes | null): void {
    for (const listener of this.#listeners) {
      const start = times ? performance.now() : 0;
      const { name } = listener.owner;
      if (visitAll(listener, files) && times) times[name] = (times[name] ?? 0) + performance.now() - start;
    }
    if (!this.#pluginPass) return;
    for (const file of files) for (const message of this.#pluginPass(file, times)) file.messages.push(message);
  }
}

function mentionsAny(file: LintedFile, names: readonly string[]): boolean {
  for (let i = 0; i < names.length; i++) if (file.mentions(names[i] as string)) return true;
  return false;
}

/** False where no file has anything for the listener. */
function visitAll(listener: Listener, files: readonly LintedFile[]): boolean {
  const { owner, kind, mentions } = listener;
  let hasRun = false;
  for (let i = 0; i < files.length; i++) {
    const file = files[i] as LintedFile;
    if (file.failed === owner || !file.tree.hasKind(kind) || (mentions && !mentionsAny(file, mentions))) continue;
    hasRun = true;
    if (!visit(listener, file)) file.failed = owner;
  }
  return hasRun;
}

/** False where the listener throws. */
function visit({ owner, kind, listen }: Listener, file: LintedFile): boolean {
  const { tree } = file;
  let index = tree.firstOfKind(kind);
  file.current = owner;
  try {
    // The program is record 0, which also ends each chain.
    do listen(tree.node(index), file);
    while ((index = tree.nextOfKind(index)) !== 0);
    return true;
  } catch (error) {
    file.messages.push(
      error instanceof TooManyFindings ? error.remark : crashMessage(file, tree.node(index), owner.name, error),
    );
    return false;
  }
}

function crashMessage(file: LintedFile, node: Node, name: string, error: unknown): LintedFile['messages'][number] {
  const where = error instanceof Error ? (error.stack?.split('\n').slice(1, 4).join('\n') ?? '') : '';
  return {
    ...file.messageAt(node.start, null, 2, `The rule ${name} failed on this file: ${String(error)}`),
    fatal: true,
    help: `This is a fault in fastreact. Please report it, with this trace:\n${where}`,
  };
}
