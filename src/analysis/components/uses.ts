// Which values a file mounts: uses as a tag, or as the type in `createElement`.
import type { Node } from '../../syntax/nodes.js';
import { lastName } from '../code/expressions.js';
import { remembered } from '../file/remembered.js';
import { isHostName } from '../jsx/jsx.js';
import { isReactCall } from '../react/react-api.js';
import type { SourceFile } from '../file/source-file.js';
import type { Reference } from '../scopes/binding.js';
import { addressOf, addressOfPlace } from './addresses.js';
import { placeOf, type Place } from './place.js';

/** The uses of the variable in that place; none for any other place. */
export const usesOfPlace = (file: SourceFile, { holder }: Place): readonly Reference[] =>
  (holder.type === 'Identifier' && file.scopes.resolve(holder)?.references) || [];

/** Makes the test of whether the value in a place has a use that passes `mounts`. Each name is looked up once. */
function mounted(
  mounts: (file: SourceFile, use: Node) => boolean,
): (file: SourceFile, place: Place, name: string) => boolean {
  const byName = (): Map<string, Set<string | null>> => new Map();
  return (file, place, name) => {
    const known = file.fact(byName);
    let addresses = known.get(name);
    if (!addresses) {
      const uses = file.tree.spelled(name).map((node) => (node.role === 'property' ? (node.parent as Node) : node));
      addresses = new Set(uses.filter((use) => mounts(file, use)).map((use) => addressOf(file, use)));
      known.set(name, addresses);
    }
    const address = addresses.size > 0 ? addressOfPlace(file, place) : null;
    return address !== null && addresses.has(address);
  };
}

const isTagName = ({ parent }: Node): boolean => parent?.type === 'JSXOpeningElement';

const hasPlainTag = mounted((_, use) => use.type === 'JSXIdentifier' && isTagName(use));

const isPlainTag = (file: SourceFile, place: Place): boolean =>
  place.holder.type === 'Identifier' && !isHostName(place.holder.name) && hasPlainTag(file, place, place.holder.name);

/**
 * The rarer uses, which alone can mount a value with a lower-case name: `<kit.row>`, `createElement(row)`, and
 * `const Row = row` where `Row` is a tag.
 */
const hasIndirectUse = mounted((file, use) => {
  if (use.type === 'JSXMemberExpression') return isTagName(use);
  if (use.type !== 'Identifier' && use.type !== 'MemberExpression') return false;
  if (use.role === 'init') return isPlainTag(file, placeOf(use));
  const call = use.role === 'arguments' ? use.parent : null;
  return call?.type === 'CallExpression' && call.arguments[0] === use && isReactCall(file, call, 'createElement');
});

/** Whether the file uses the value in that place as a tag or passes it to `createElement` as the type. */
export function isMounted(file: SourceFile, place: Place): boolean {
  if (place.name === null || !(file.tree.has('JSXOpeningElement') || file.mentions('createElement'))) return false;
  return isPlainTag(file, place) || hasIndirectUse(file, place, place.name);
}

function namesTag(file: SourceFile, { parent, role }: Node, name: string): boolean {
  if (parent?.type === 'JSXMemberExpression') return role === 'property' && isTagName(parent);
  if (parent?.type === 'MemberExpression') return role === 'property' && isPlainTag(file, placeOf(parent));
  if (parent?.type !== 'Property' || role !== 'key' || parent.parent.type !== 'ObjectPattern') return false;
  const holder = parent.value.type === 'AssignmentPattern' ? parent.value.left : parent.value;
  return isPlainTag(file, { kind: 'variable', name, holder, isBranch: false });
}

const isKeyOfTag = remembered((file, name: string) => file.tree.spelled(name).some((key) => namesTag(file, key, name)));

/** Whether the file takes that key out of some object and uses it as a tag: `{ icon: Icon }`, or `<step.icon />`. */
export const isMountedByKey = (file: SourceFile, name: string): boolean =>
  file.tree.has('JSXOpeningElement') && isKeyOfTag(file, name);

/** Whether the value is called where it stands, or handed to code that will call it: `map`, or a render prop. */
export function isCalledAt(value: Node, isRenderProp: (name: string | null) => boolean): boolean {
  if (value.type === 'JSXIdentifier') return false;
  const { kind, name, holder } = placeOf(value);
  if (kind === 'argument') return holder.type === 'CallExpression' && lastName(holder.callee) === 'map';
  return kind === 'invoked' || kind === 'child' || ((kind === 'prop' || kind === 'property') && isRenderProp(name));
}
