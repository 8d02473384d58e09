// An element and its props, whether it is written as JSX or as a `createElement` call.
import type {
  CallExpression,
  Expression,
  JSXAttribute,
  JSXElement,
  JSXOpeningElement,
  Node,
  ObjectExpression,
  Property,
} from '../../syntax/nodes.js';
import { dottedName, isNullish, keyName, staticString, unwrap } from '../code/expressions.js';
import { resolveAlias } from '../modules/imports.js';
import { attributeName, attributeValue, tagName } from './jsx.js';
import { hostNameOf, keptChildren } from './tag-scans.js';
import { reactCalls } from '../react/react-api.js';
import type { SourceFile } from '../file/source-file.js';

export interface Prop {
  readonly node: JSXAttribute | Property;
  /** Where its name is written. */
  readonly key: Node;
  /** Without braces; null for a bare attribute. */
  readonly value: Expression | null;
}

type Entry = JSXOpeningElement['attributes'][number] | ObjectExpression['properties'][number];

function asProp(entry: Entry, name: string): Prop | null {
  if (entry.type === 'JSXAttribute') {
    return attributeName(entry) === name ? { node: entry, key: entry.name, value: attributeValue(entry) } : null;
  }
  if (entry.type !== 'Property' || keyName(entry) !== name) return null;
  return { node: entry, key: entry.key, value: entry.value as Expression };
}

export class Element {
  /** The opening tag, or the call. */
  readonly opening: JSXOpeningElement | CallExpression;
  private readonly file: SourceFile;

  constructor(file: SourceFile, opening: JSXOpeningElement | CallExpression) {
    this.opening = opening;
    this.file = file;
  }

  /** The whole element, with its children. */
  get node(): JSXElement | CallExpression {
    return this.opening.type === 'CallExpression' ? this.opening : this.opening.parent;
  }

  get isCall(): boolean {
    return this.opening.type === 'CallExpression';
  }

  /** The tag's name, or the first argument. */
  get type(): Node | null {
    return this.opening.type === 'CallExpression' ? (this.opening.arguments[0] ?? null) : this.opening.name;
  }

  /** The string that is its type, such as `div`; null for a component. */
  get hostName(): string | null {
    const { opening } = this;
    return opening.type === 'CallExpression' ? staticString(this.type) : hostNameOf(opening);
  }

  /** Its type as a tag spells it: `div`, `Menu` or `Menu.Item`. Null where it is computed. */
  get name(): string | null {
    const { opening, type } = this;
    if (opening.type !== 'CallExpression') return tagName(opening);
    return type && (staticString(type) ?? dottedName(type));
  }

  /** The children that React is given, without their braces. */
  get children(): readonly Node[] {
    const { node } = this;
    if (node.type === 'CallExpression') return node.arguments.slice(2);
    return keptChildren(node);
  }

  /** The prop as it is written on the element itself: the last of that name. */
  ownProp(name: string): Prop | null {
    const { opening } = this;
    const entries = opening.type === 'CallExpression' ? entriesOf(opening.arguments[1]) : opening.attributes;
    for (let i = entries.length - 1; i >= 0; i--) {
      const prop = asProp(entries[i] as Entry, name);
      if (prop) return prop;
    }
    return null;
  }

  /** The last prop of that name, also where it comes from an object that the file shows. */
  prop(name: string): Prop | null {
    const { opening } = this;
    const pending: Entry[] = [];
    let seen: Set<Node> | undefined;
    const spread = (source: Node | undefined): void => {
      if (!source || source.type === 'SpreadElement') return;
      const object = resolveAlias(this.file, source as Expression);
      if ((seen ??= new Set()).has(object)) return;
      seen.add(object);
      for (const entry of entriesOf(object)) pending.push(entry);
    };
    if (opening.type === 'CallExpression') spread(opening.arguments[1]);
    else for (const entry of opening.attributes) pending.push(entry);
    for (let entry = pending.pop(); entry; entry = pending.pop()) {
      if (entry.type === 'JSXSpreadAttribute' || entry.type === 'SpreadElement') spread(entry.argument);
      const prop = asProp(entry, name);
      if (prop) return prop;
    }
    return null;
  }

  /** What React receives as `props.children`: the nested children, or else the prop. A lone `null` counts as none. */
  get content(): readonly Node[] {
    let content = this.children;
    if (content.length === 0) {
      const prop = this.prop('children');
      if (prop) content = [prop.value ?? prop.node];
    }
    return content.length === 1 && isNullish(content[0] as Node) ? [] : content;
  }
}

function entriesOf(props: Node | undefined): readonly Entry[] {
  const object = props && unwrap(props);
  return object?.type === 'ObjectExpression' ? object.properties : [];
}

const findCreatedElements = (file: SourceFile): Element[] =>
  reactCalls(file, 'createElement').map((call) => new Element(file, call));

/** The elements that the file makes by calling React's `createElement`. */
export const createdElements = (file: SourceFile): readonly Element[] => file.fact(findCreatedElements);
