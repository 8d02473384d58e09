// Uses that read less of a value than its path says, so that a dependency array may list less.
import { keyName, memberName } from '../../code/expressions.js';
import { accessOn, patternOf } from '../../code/value-uses.js';
import { remembered } from '../../file/remembered.js';
import type { SourceFile } from '../../file/source-file.js';
import type { Binding } from '../../scopes/binding.js';
import { isWrite } from '../../scopes/references.js';
import { stepsFrom, type Step } from './paths.js';
import { isStateWithSetter } from './stability.js';

/** By each path from the variable, whether it leads to no ref. A path is judged when it is first asked about. */
const plainPathsOf = remembered<Binding, Map<string, boolean>>(() => new Map());

function leadsToNoRef(file: SourceFile, binding: Binding, path: string): boolean {
  const steps = binding.references.flatMap(stepsFrom).filter((step) => step.path === path);
  const members = steps.flatMap(({ node }) => accessOn(node) ?? []);
  if (members.some((member) => memberName(member) === 'current' && isWrite(member))) return false;
  if (path === binding.name && isStateWithSetter(file, binding)) return true;
  return members.some((member) => memberName(member) !== 'current');
}

/** Whether the path leads to no ref, although its `current` is read: it is state, or it has other members too. */
export function isPlainObject(file: SourceFile, binding: Binding, path: string): boolean {
  const known = plainPathsOf(file, binding);
  if (!known.has(path)) known.set(path, leadsToNoRef(file, binding, path));
  return known.get(path) === true;
}

/** The paths that the use reads below its last step: by destructuring, or as `current` of a plain object. */
export function narrowerPaths(file: SourceFile, binding: Binding, { path, node }: Step): string[] {
  if (accessOn(node, 'current')) return isPlainObject(file, binding, path) ? [`${path}.current`] : [];
  const names = patternOf(node)?.properties.map((part) => (part.type === 'Property' ? keyName(part) : null)) ?? [];
  return names.includes(null) || names.includes('current') ? [] : names.map((name) => `${path}.${name}`);
}
