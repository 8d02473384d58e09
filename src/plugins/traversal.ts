// One walk over a file for the listeners of all plugin rules, in ESLint's order.
import type { NodeType } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import type { EsNode } from './estree/types.js';
import { forEachChild } from './estree/visitor-keys.js';
import { bySpecificity, matches, type Selector } from './selectors.js';

export interface Listener {
  readonly selector: Selector;
  readonly listen: (node: EsNode) => void;
}

/** Those for entering nodes, or those for leaving them. */
class ListenerTable {
  readonly #byType = new Map<string, Listener[]>();
  readonly #forAny: Listener[] = [];

  /** `sorted` is in the order in which they are to be called. */
  constructor(sorted: readonly Listener[]) {
    for (const listener of sorted) {
      const { types } = listener.selector;
      if (types === null) for (const list of [this.#forAny, ...this.#byType.values()]) list.push(listener);
      for (const type of types ?? []) {
        if (!this.#byType.get(type)?.push(listener)) this.#byType.set(type, [...this.#forAny, listener]);
      }
    }
  }

  call(node: EsNode, ancestry: readonly EsNode[]): void {
    for (const { selector, listen } of this.#byType.get(node.type) ?? this.#forAny) {
      if (matches(selector, node, ancestry)) listen(node);
    }
  }
}

/** False where the file has no node that the selector could match. */
export const mayMatchIn = (tree: Tree, { types }: Selector): boolean =>
  types?.some((type) => tree.has(type as NodeType)) ?? true;

export function traverse(program: EsNode, listeners: readonly Listener[]): void {
  const sorted = listeners.toSorted((a, b) => bySpecificity(a.selector, b.selector));
  const entering = new ListenerTable(sorted.filter(({ selector }) => !selector.isExit));
  const leaving = new ListenerTable(sorted.filter(({ selector }) => selector.isExit));
  const ancestry: EsNode[] = [];
  const visit = (node: EsNode): void => {
    entering.call(node, ancestry);
    ancestry.unshift(node);
    forEachChild(node, visit);
    ancestry.shift();
    leaving.call(node, ancestry);
  };
  visit(program);
}
