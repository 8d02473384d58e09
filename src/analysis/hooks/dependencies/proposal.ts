// How a corrected dependency list is ordered and spelled.
import type { Node } from '../../../syntax/nodes.js';
import { closest, isFunction, isFunctionOrClass } from '../../code/ancestors.js';
import type { Capture } from './captures.js';
import { stepsFrom } from './paths.js';

function opensScope(node: Node): boolean {
  if (node.type === 'BlockStatement') return !isFunction(node.parent);
  return isFunctionOrClass(node) || /^(?:For|Switch).*Statement$/.test(node.type);
}

/** Orders the uses scope by scope, a scope's own before those of the scopes inside it. */
export function inScopeOrder(captures: readonly Capture[]): Capture[] {
  return captures
    .map((capture) => ({ capture, scope: closest(capture.reference, opensScope)?.index ?? 0 }))
    .sort((a, b) => a.scope - b.scope)
    .map(({ capture }) => capture);
}

/** What a callback's uses say of the paths that it reads. */
export class UsedPaths {
  /** By path and by each path that leads to one: when it is first used. */
  readonly #ranks = new Map<string, number>();
  /** The paths that some use follows with `?.`. */
  readonly #mayBeAbsent = new Set<string>();

  constructor(captures: readonly Capture[]) {
    for (const { reference } of inScopeOrder(captures)) {
      for (const { path, optional } of stepsFrom(reference)) {
        if (!this.#ranks.has(path)) this.#ranks.set(path, this.#ranks.size);
        if (optional) this.#mayBeAbsent.add(path.slice(0, path.lastIndexOf('.')));
      }
    }
  }

  /** Orders paths by first use, and keeps those of one object together. None may lead to another. */
  inOrder(paths: readonly string[]): string[] {
    return paths.toSorted((a, b) => {
      const [left, right] = [a.split('.'), b.split('.')];
      const length = left.findIndex((name, i) => name !== right[i]) + 1;
      const rank = (names: string[]): number => this.#ranks.get(names.slice(0, length).join('.')) ?? 0;
      return rank(left) - rank(right);
    });
  }

  has(path: string): boolean {
    return this.#ranks.has(path);
  }

  /** The path as code, with `?.` after all that may be absent: the array is evaluated outside the callback's guards. */
  spell(path: string): string {
    return path.replace(/\.[^.]+/g, (step, at: number) =>
      this.#mayBeAbsent.has(path.slice(0, at)) ? `?${step}` : step,
    );
  }
}
