// Compares what a callback uses with what its list declares.
import type { FunctionNode } from '../../../syntax/nodes.js';
import type { SourceFile } from '../../file/source-file.js';
import { cannotGoStale } from '../results/stable-values.js';
import type { Capture } from './captures.js';
import type { Declared } from './declared.js';
import { isPlainObject, narrowerPaths } from './narrow-reads.js';
import { shortestPrefix, stepsFrom } from './paths.js';
import { isStable } from './stability.js';

export interface Comparison {
  /** The paths that the list lacks. None leads to another. */
  readonly missing: readonly string[];
  readonly unnecessary: readonly Declared[];
  readonly repeated: readonly Declared[];
  /** The other elements of the list. */
  readonly kept: readonly Declared[];
}

/** The options of a comparison. */
export interface ComparisonOptions {
  readonly isEffect: boolean;
  readonly byEvidence: boolean;
  /** Whether the stable results of other hooks than React's may be left out. */
  readonly knowsStableResults: boolean;
}

/** By path, one use of it. A path stops before a cast or `!`, unless the list itself goes further. */
function usedPaths(
  file: SourceFile,
  captures: readonly Capture[],
  listed: ReadonlySet<string>,
  byEvidence: boolean,
): Map<string, Capture> {
  const used = new Map<string, Capture>();
  for (const capture of captures) {
    const { reference, binding } = capture;
    const step = stepsFrom(reference).findLast(({ asserted, path }) => !asserted || listed.has(path));
    if (!step) continue;
    const narrower = byEvidence && !listed.has(step.path) ? narrowerPaths(file, binding, step) : [];
    const isCovered = narrower.length > 0 && narrower.every((path) => listed.has(path));
    for (const path of isCovered ? narrower : [step.path]) used.set(path, capture);
  }
  return used;
}

/** An effect may list more than it uses, so as to run again when that changes. A memo gains nothing by it. */
export function compare(
  file: SourceFile,
  component: FunctionNode,
  captures: readonly Capture[],
  declared: readonly Declared[],
  { isEffect, byEvidence, knowsStableResults }: ComparisonOptions,
): Comparison {
  const listed = new Set(declared.map(({ path }) => path));
  const used = usedPaths(file, captures, listed, byEvidence);
  for (const [path, { reference, binding }] of knowsStableResults ? used : []) {
    if (shortestPrefix(path, listed) !== null || isStable(file, binding, component)) continue;
    // Each path is judged by itself, since a stable store may still change its members.
    if (cannotGoStale(file, { node: reference, path: path.split('.').slice(1) }, component)) used.delete(path);
  }
  const known = { has: (path: string) => listed.has(path) || used.has(path) };
  const missing = new Set<string>();
  const needed = new Set<string>();
  for (const path of used.keys()) {
    const covering = shortestPrefix(path, known) ?? path;
    if (listed.has(covering)) needed.add(covering);
    else if (!isStable(file, (used.get(covering) as Capture).binding, component)) missing.add(covering);
  }
  const [unnecessary, repeated, kept]: [Declared[], Declared[], Declared[]] = [[], [], []];
  const seen = new Set<string>();
  for (const one of declared) {
    const isTrigger =
      isEffect &&
      one.binding !== null &&
      (!one.path.endsWith('.current') ||
        (byEvidence && isPlainObject(file, one.binding, one.path.slice(0, -'.current'.length))));
    if (!needed.has(one.path) && !isTrigger) unnecessary.push(one);
    else if (!seen.has(one.path)) kept.push(one);
    else if (needed.has(one.path)) repeated.push(one);
    seen.add(one.path);
  }
  return { missing: [...missing], unnecessary, repeated, kept };
}
