import { Settings } from '../../analysis/settings.js';
import type { FileConfig } from '../../config/config.js';
import type { Rule, RuleFile } from '../../rules/rule.js';
import { KIND } from '../../syntax/codes.generated.js';
import type { Node, NodeType } from '../../syntax/nodes.js';
import { createListeners, ruleNamed } from './create-listeners.js';
import { TooManyFindings, type LintedFile } from './linted-file.js';

export interface ActiveRule {
  /** The name that it is configured under. */
  readonly name: string;
  readonly severity: 1 | 2;
  readonly rule: Rule;
  readonly kinds: readonly number[];
  /** Whether it listens in the file at hand. */
  awake: boolean;
}

interface Listener {
  readonly owner: ActiveRule;
  readonly listen: (node: Node, file: RuleFile) => void;
}

/** Milliseconds by rule name. An analysis counts for the first rule that asks for it. */
export type RuleTimes = Record<string, number>;

/** The rules of one configuration, with one table of their listeners by kind. */
export class RuleSet {
  readonly config: FileConfig;
  readonly settings: Settings;
  readonly globals: ReadonlySet<string>;
  readonly #active: ActiveRule[] = [];
  readonly #byKind: Listener[][] = Array.from({ length: 256 }, () => []);
  readonly #wanted = new Uint8Array(256);

  constructor(config: FileConfig) {
    this.config = config;
    this.settings = new Settings(config.settings);
    this.globals = new Set(config.globals);
    for (const [name, { severity, options }] of Object.entries(config.rules)) {
      if (severity === 0) continue;
      const rule = ruleNamed(name);
      const listeners = Object.entries(createListeners(name, options, this.settings));
      const kinds = listeners.map(([type]) => KIND[type as NodeType]);
      const owner: ActiveRule = { name, severity, rule, kinds, awake: false };
      this.#active.push(owner);
      listeners.forEach(([, listen], i) => {
        if (listen) this.#byKind[kinds[i] as number]?.push({ owner, listen: listen as Listener['listen'] });
      });
    }
  }

  /** Marks the rules that can report in the file, and the kinds that they listen to. False where there is none. */
  #wake(file: LintedFile, shortcuts: boolean): boolean {
    const { tree } = file;
    const wanted = this.#wanted.fill(0);
    let any = false;
    for (const active of this.#active) {
      const { kinds, rule } = active;
      active.awake =
        !shortcuts ||
        (kinds.some((kind) => tree.hasKind(kind)) && (rule.mentions?.some((name) => file.mentions(name)) ?? true));
      if (!active.awake) continue;
      any = true;
      for (const kind of kinds) wanted[kind] = 1;
    }
    return any;
  }

  /** Runs the rules over the file. A rule that throws is silenced for the rest of it, and leaves a fatal message. */
  run(file: LintedFile, shortcuts: boolean, times: RuleTimes | null): void {
    if (!this.#wake(file, shortcuts)) return;
    const { tree } = file;
    const wanted = this.#wanted;
    for (let index = 0; index < tree.count; index++) {
      const kind = tree.kindAt(index);
      if (wanted[kind]) visit(this.#byKind[kind] as Listener[], tree.node(index), file, times);
    }
  }
}

function visit(listeners: readonly Listener[], node: Node, file: LintedFile, times: RuleTimes | null): void {
  for (const { owner, listen } of listeners) {
    if (!owner.awake) continue;
    file.current = owner;
    const start = times ? performance.now() : 0;
    try {
      listen(node, file);
    } catch (error) {
      owner.awake = false;
      file.messages.push(error instanceof TooManyFindings ? error.remark : crashMessage(file, node, owner.name, error));
    }
    if (times) times[owner.name] = (times[owner.name] ?? 0) + performance.now() - start;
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
