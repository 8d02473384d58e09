// The evidence on a candidate, in words. Only `explain` asks for it: the verdicts stop at the first sign that decides.
import type { ClassNode, FunctionNode, Node } from '../../syntax/nodes.js';
import { isReactCall } from '../react/react-api.js';
import type { SourceFile } from '../file/source-file.js';
import { documentedBase } from './classes.js';
import { callsHooks, componentTypeOf, type Objection } from './functions.js';
import type { MountPoint } from './mount-points.js';
import { isComponentName } from './names.js';
import { DATA, ELEMENT, MARKUP, NULL, outputOf } from './output.js';
import { placeOf, type Place } from './place.js';
import { isMounted, usesOfPlace } from './uses.js';

export const OBJECTIONS: Readonly<Record<Objection, string>> = {
  asyncGenerator: 'an async generator cannot be rendered',
  branch: 'it is one branch of a condition, and this file never renders it as a tag',
  lowerCase: 'its name starts with a lowercase letter, and this file never renders it as a tag',
  noOutput: 'it returns no JSX, and this file never renders it as a tag',
  callback: 'it is passed to a function that is not a known component wrapper, such as memo',
  invoked: 'it is called immediately',
  renderProp: 'it is passed as a prop, so it may be a render prop',
  method: 'it is a method or a field, and this file never renders it as a tag',
  curried: 'it is returned by a render helper or callback, not by a higher-order component',
  unnamed: 'it has no capitalised name, and this file never renders it as a tag',
};

export const MOUNT_POINTS: Readonly<Record<MountPoint, string>> = {
  tableColumn: 'part of a column of TanStack Table',
  componentMap: 'in a map of components',
  componentProp: 'in a prop or property that expects a component',
  story: 'renders a story',
  key: 'its key is rendered as a tag',
  unknownWrapper: 'passed to what looks like a higher-order component',
};

const OUTPUTS: readonly (readonly [flag: number, phrase: string])[] = [
  [ELEMENT, 'returns an element'],
  [MARKUP, 'returns a list, a portal or a clone of elements'],
  [NULL, 'returns null'],
  [DATA, 'returns an object or a function'],
];

export function evidenceOfFunction(file: SourceFile, fn: FunctionNode, place: Place): string[] {
  const output = outputOf(file, fn);
  const type = componentTypeOf(place);
  return [
    ...(isComponentName(place.name) || isComponentName(fn.id?.name ?? null) ? ['capitalised name'] : []),
    ...OUTPUTS.filter(([flag]) => output & flag).map(([, phrase]) => phrase),
    ...(callsHooks(fn) ? ['calls hooks'] : []),
    ...(type === null ? [] : [`typed as ${type}`]),
  ];
}

export function evidenceOfClass(file: SourceFile, node: ClassNode): string[] {
  const documented = documentedBase(file, node);
  return [
    ...(node.superClass ? [`extends ${node.superClass.raw.replace(/\s+/g, ' ')}`] : []),
    ...(documented ? [`documented as a React.${documented}`] : []),
  ];
}

function describeUse(file: SourceFile, use: Node): string | null {
  if (use.type === 'JSXIdentifier') return null;
  if (use.role === 'local') return 'exported';
  const { kind, holder } = placeOf(use);
  if (kind === 'export') return 'exported';
  if (kind === 'invoked') return 'called';
  if (kind === 'argument' && isReactCall(file, holder, 'createElement')) return null;
  return kind === 'argument' || kind === 'prop' || kind === 'child' || kind === 'property' ? 'passed on' : null;
}

function isExportedInPlace({ kind, holder }: Place): boolean {
  if (kind !== 'declaration' && kind !== 'variable') return kind === 'export';
  const owner = holder.parent?.type === 'VariableDeclarator' ? holder.parent.parent : holder.parent;
  return owner?.role === 'declaration';
}

/** How the file uses the value in that place. */
export function evidenceOfUse(file: SourceFile, place: Place): string[] {
  const phrases = new Set([
    isMounted(file, place) ? 'rendered as a tag' : null,
    place.kind === 'returned' ? 'returned by a function' : null,
    ...usesOfPlace(file, place).map((use) => describeUse(file, use)),
    isExportedInPlace(place) ? 'exported' : null,
  ]);
  return [...phrases].filter((phrase) => phrase !== null);
}
