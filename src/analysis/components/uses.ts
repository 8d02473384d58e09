// Which values a file mounts: uses as a tag, or as the type in `createElement`.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { Identifier, Node } from '../../syntax/nodes.js';
import { lastName } from '../expressions.js';
import { isHostName } from '../jsx.js';
import { isReactCall } from '../react-api.js';
import type { SourceFile } from '../source-file.js';
import { addressOf, addressOfPlace } from './addresses.js';
import { placeOf, type Place } from './place.js';

/** Uses by their last name. They are resolved to addresses only for a name that is asked about. */
class Uses {
  readonly #file: SourceFile;
  readonly #byName = new Map<string, Node[]>();
  #addresses: Map<string, Set<string | null>> | null = null;

  constructor(file: SourceFile) {
    this.#file = file;
  }

  add(name: string | null, use: Node): void {
    if (name !== null && !this.#byName.get(name)?.push(use)) this.#byName.set(name, [use]);
  }

  reach(place: Place, name: string): boolean {
    const uses = this.#byName.get(name);
    if (!uses) return false;
    let addresses = this.#addresses?.get(name);
    if (!addresses) {
      addresses = new Set(uses.map((use) => addressOf(this.#file, use)));
      (this.#addresses ??= new Map()).set(name, addresses);
    }
    const address = addressOfPlace(this.#file, place);
    return address !== null && addresses.has(address);
  }
}

function plainTags(file: SourceFile): Uses {
  const uses = new Uses(file);
  for (const { name } of file.tree.all('JSXOpeningElement')) {
    if (name.type === 'JSXIdentifier' && !isHostName(name.name)) uses.add(name.name, name);
  }
  return uses;
}

/** `draw` in `const Draw = draw`, where `Draw` is a tag. */
function addAliases(file: SourceFile, uses: Uses): void {
  const { tree } = file;
  for (let index = 0; index < tree.count; index++) {
    if (tree.roleAt(index) !== ROLE.init || tree.kindAt(index) !== KIND.Identifier) continue;
    const value = tree.node(index) as Identifier;
    if (isPlainTag(file, placeOf(value))) uses.add(value.name, value);
  }
}

const isPlainTag = (file: SourceFile, place: Place): boolean =>
  place.holder.type === 'Identifier' &&
  !isHostName(place.holder.name) &&
  file.fact(plainTags).reach(place, place.holder.name);

/** The rarer uses, which alone can mount a value with a lower-case name. */
function indirectUses(file: SourceFile): Uses {
  const uses = new Uses(file);
  if (file.tree.has('JSXOpeningElement')) addAliases(file, uses);
  for (const tag of file.tree.all('JSXMemberExpression')) {
    if (tag.parent.type === 'JSXOpeningElement') uses.add(tag.property.name, tag);
  }
  if (!file.text.includes('createElement')) return uses;
  for (const call of file.tree.all('CallExpression')) {
    const type = call.arguments[0];
    const name = type ? lastName(type) : null;
    if (type && name !== null && isReactCall(file, call, 'createElement')) uses.add(name, type);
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
