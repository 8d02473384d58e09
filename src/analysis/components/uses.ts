// Which values a file mounts: uses as a tag, or as the type in `createElement`.
import type { Node } from '../../syntax/nodes.js';
import { lastName } from '../expressions.js';
import { isHostName } from '../jsx.js';
import { isReactCall } from '../react-api.js';
import type { SourceFile } from '../source-file.js';
import { addressOf, addressOfPlace } from './addresses.js';
import type { Place } from './place.js';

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

/** The rarer uses, which alone can mount a value with a lower-case name. */
function memberTagsAndCalls(file: SourceFile): Uses {
  const uses = new Uses(file);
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
  const { name, holder } = place;
  if (name === null) return false;
  if (holder.type === 'Identifier' && !isHostName(name) && file.fact(plainTags).reach(place, name)) return true;
  return file.fact(memberTagsAndCalls).reach(place, name);
}
