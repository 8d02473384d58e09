// How a corrected dependency list is ordered and spelled.
import type { Node } from '../../../syntax/nodes.js';
import { closest, isClass, isFunction } from '../../code/ancestors.js';
import type { Capture } from './captures.js';
import { stepsFrom } from './paths.js';

function opensScope(node: Node): boolean {
  if (node.type === 'BlockStatement') return !isFunction(node.parent);
  return isFunction(node) || isClass(node) || /^(?:For|Switch).*Statement$/.test(node.type);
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
  /** By path and by each path that leads to one: when it is first used, and whether always with `?.`. */
  readonly #steps = new Map<string, { readonly rank: number; optional: boolean }>();

  constructor(captures: readonly Capture[]) {
    for (const { reference } of inScopeOrder(captures)) {
      for (const { path, optional } of stepsFrom(reference)) {
        const step = this.#steps.get(path);
        if (step) step.optional &&= optional;
        else this.#steps.set(path, { rank: this.#steps.size, optional });
      }
    }
  }

  /** Orders paths by first use, and keeps those of one object together. None may lead to another. */
  inOrder(paths: readonly string[]): string[] {
    return paths.toSorted((a, b) => {
      const [left, right] = [a.split('.'), b.split('.')];
      const length = left.findIndex((name, i) => name !== right[i]) + 1;
      const rank = (names: string[]): number => this.#steps.get(names.slice(0, length).join('.'))?.rank ?? 0;
      return rank(left) - rank(right);
    });
  }

  has(path: string): boolean {
    return this.#steps.has(path);
  }

  /** The path as code, with `?.` where the callback never reads that step without it. */
  spell(path: string): string {
    return path.replace(/\.[^.]+/g, (step, at: number) =>
      this.#steps.get(path.slice(0, at + step.length))?.optional ? `?${step}` : step,
    );
  }
}
