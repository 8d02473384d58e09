// Which values a file mounts: uses as a tag, or as the type in `createElement`.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { Node } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { lastName } from '../expressions.js';
import { isHostName } from '../jsx.js';
import { isReactCall } from '../react-api.js';
import type { SourceFile } from '../source-file.js';
import { addressOf, addressOfPlace } from './addresses.js';
import { placeOf, type Place } from './place.js';

/** Records that may be uses, by their last name. Only those of a name that is asked about are viewed and resolved. */
class Uses {
  readonly #file: SourceFile;
  readonly #mounts: (file: SourceFile, use: Node) => boolean;
  #byName: Map<string, number[] | Set<string | null>> | null = null;

  constructor(file: SourceFile, mounts: (file: SourceFile, use: Node) => boolean) {
    this.#file = file;
    this.#mounts = mounts;
  }

  /** Adds a name, or a member expression, whose last record is its property. */
  add(index: number): void {
    const { tree } = this.#file;
    const last = tree.afterAt(index) - 1;
    const name = tree.text.slice(tree.startAt(last), tree.endAt(last));
    const same = (this.#byName ??= new Map()).get(name);
    if (Array.isArray(same)) same.push(index);
    else this.#byName.set(name, [index]);
  }

  reach(place: Place, name: string): boolean {
    const file = this.#file;
    let found = this.#byName?.get(name);
    if (!found) return false;
    if (Array.isArray(found)) {
      const uses = found.map((index) => file.tree.node(index)).filter((use) => this.#mounts(file, use));
      found = new Set<string | null>(uses.map((use) => addressOf(file, use)));
      this.#byName?.set(name, found);
    }
    const address = addressOfPlace(file, place);
    return address !== null && found.has(address);
  }
}

const isTagName = (tree: Tree, index: number): boolean => tree.kindAt(tree.parentAt(index)) === KIND.JSXOpeningElement;

function plainTags(file: SourceFile): Uses {
  const { tree } = file;
  const uses = new Uses(file, () => true);
  for (let index = 0; index < tree.count; index++) {
    if (tree.kindAt(index) === KIND.JSXIdentifier && isTagName(tree, index)) uses.add(index);
  }
  return uses;
}

const isPlainTag = (file: SourceFile, place: Place): boolean =>
  place.holder.type === 'Identifier' &&
  !isHostName(place.holder.name) &&
  file.fact(plainTags).reach(place, place.holder.name);

function mountsIndirectly(file: SourceFile, use: Node): boolean {
  if (use.type === 'JSXMemberExpression') return true;
  if (use.role === 'init') return isPlainTag(file, placeOf(use));
  const call = use.parent;
  return call?.type === 'CallExpression' && call.arguments[0] === use && isReactCall(file, call, 'createElement');
}

/**
 * The rarer uses, which alone can mount a value with a lower-case name: `<kit.row>`, `createElement(row)`, and
 * `const Row = row` where `Row` is a tag.
 */
function indirectUses(file: SourceFile): Uses {
  const { tree } = file;
  const uses = new Uses(file, mountsIndirectly);
  const createsElements = file.mentions('createElement');
  if (!createsElements && !tree.has('JSXOpeningElement')) return uses;
  for (let index = 0; index < tree.count; index++) {
    const role = tree.roleAt(index);
    const kind = tree.kindAt(index);
    if (role === ROLE.init || (role === ROLE.arguments && createsElements)) {
      if (kind === KIND.Identifier || kind === KIND.MemberExpression) uses.add(index);
    } else if (kind === KIND.JSXMemberExpression && isTagName(tree, index)) uses.add(index);
  }
  return uses;
}

/** Whether the file uses the value in that place as a tag or passes it to `createElement` as the type. */
export function isMounted(file: SourceFile, place: Place): boolean {
  return place.name !== null && (isPlainTag(file, place) || file.fact(indirectUses).reach(place, place.name));
}

/** Whether the value is called where it stands, or handed to code that will call it: `map`, or a render prop. */
export function isCalledAt(value: Node, isRenderProp: (name: string | null) => boolean): boolean {
  if (value.type === 'JSXIdentifier') return false;
  const { kind, name, holder } = placeOf(value);
  if (kind === 'argument') return holder.type === 'CallExpression' && lastName(holder.callee) === 'map';
  return kind === 'invoked' || kind === 'child' || ((kind === 'prop' || kind === 'property') && isRenderProp(name));
}
