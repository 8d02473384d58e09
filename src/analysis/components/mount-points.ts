// The places where a function is mounted by other code, although no tag in the file names it.
import type { FunctionNode, Node, ObjectExpression } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { findProperty, lastName } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { callsHooks } from './functions.js';
import { isComponentProp, isPascalCase, isStoryFile } from './names.js';
import { ELEMENT, MARKUP, outputOf } from './output.js';
import { placeBehindCalls, placeOf, type Place } from './place.js';
import { isMountedByKey, usesOfPlace } from './uses.js';

export type MountPoint = 'tableColumn' | 'componentMap' | 'componentProp' | 'story' | 'key' | 'unknownWrapper';

const COLUMN_PARTS = /^(?:cell|header|footer|aggregatedCell)$/;
const COLUMN_MAKERS = /^(?:accessor|display|group)$/;
const TABLE_PACKAGES = ['@tanstack/react-table', '@tanstack/table-core'];

const hasAccessor = (column: Node | null): boolean =>
  column?.type === 'ObjectExpression' && !!(findProperty(column, 'accessorKey') ?? findProperty(column, 'accessorFn'));

/** Other tables call their `cell`, so the column must show that it is one of TanStack Table. */
function isTableColumn(file: SourceFile, column: ObjectExpression): boolean {
  if (hasAccessor(column)) return true;
  const { holder } = placeOf(column);
  if (holder.type === 'CallExpression' && COLUMN_MAKERS.test(lastName(holder.callee) ?? '')) return true;
  if (holder.type === 'ArrayExpression' && holder.elements.some(hasAccessor)) return true;
  const readsRow = file.scopes.identifiersNamed('original', column).some(({ parent }) => parent.raw === 'row.original');
  return readsRow || TABLE_PACKAGES.some((module) => file.tree.spells(module));
}

/** `components={{ … }}`, also through a variable or a property of that name. Some libraries group the entries. */
function isComponentMap(file: SourceFile, object: Node, mayBeGroup: boolean): boolean {
  const place = placeOf(object);
  const { kind, name, holder } = place;
  if (name !== null && /^components$|[a-z]Components$/.test(name)) return true;
  const uses = file.mentions('components') ? usesOfPlace(file, place) : [];
  if (uses.some((use) => placeOf(use).name === 'components')) return true;
  return mayBeGroup && kind === 'property' && isComponentMap(file, holder.parent as Node, false);
}

function propertyMountPoint(file: SourceFile, { name, holder }: Place): MountPoint | null {
  if (holder.type !== 'Property' || holder.kind !== 'init' || name === null) return null;
  const object = holder.parent;
  if (object.type !== 'ObjectExpression') return null;
  if (COLUMN_PARTS.test(name) && isTableColumn(file, object)) return 'tableColumn';
  if (isComponentMap(file, object, true)) return 'componentMap';
  if (isMountedByKey(file, name)) return 'key';
  return isComponentProp(name) ? 'componentProp' : null;
}

/** As in `withRouter((props) => …)`, where the module keeps the result under a component's name or exports it. */
function isGivenToUnknownWrapper(fn: FunctionNode, place: Place): boolean {
  if (enclosingFunction(fn)) return false;
  const outer = placeBehindCalls(place);
  const isKept = outer.kind === 'export' || isPascalCase(outer.name);
  return isKept && callsHooks(fn);
}

function mountPointAt(file: SourceFile, fn: FunctionNode, place: Place): MountPoint | null {
  if (place.kind === 'property') return propertyMountPoint(file, place);
  if (place.kind === 'prop') return isComponentProp(place.name) ? 'componentProp' : null;
  return place.kind === 'argument' && isGivenToUnknownWrapper(fn, place) ? 'unknownWrapper' : null;
}

/** Why other code is taken to mount a function that stands in that place; null where nothing suggests it. */
export function mountPointOf(file: SourceFile, fn: FunctionNode, place: Place): MountPoint | null {
  if (place.kind === 'property' && place.name === 'render' && isStoryFile(file.filename)) {
    return enclosingFunction(fn) ? null : 'story';
  }
  const point = mountPointAt(file, fn, place);
  return point && outputOf(file, fn) & (ELEMENT | MARKUP) ? point : null;
}
