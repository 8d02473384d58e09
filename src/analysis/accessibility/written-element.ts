// An element as its own tag shows it, with the type that the settings give to its name.
import type { JSXAttribute, JSXChild, JSXOpeningElement, Node, Property } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { isUndefined, keyName, unwrap } from '../code/expressions.js';
import { remembered } from '../file/remembered.js';
import type { SourceFile } from '../file/source-file.js';
import { attributeName, attributeValue, isHostTag, tagName } from '../jsx/jsx.js';
import { omittedProps } from '../markup/prop-sources.js';
import { COMPUTED, isWrittenOut, likelyValue, type Value } from './attribute-values.js';
import { certainValue, PageElement, type Attribute, type Child } from './page-element.js';
import { childrenBehind } from './rendered-element.js';
import { accessibilitySettings } from './settings.js';

/** Most attributes are never asked for their value, so it is worked out on request. */
class WrittenAttribute implements Attribute {
  readonly name: string;
  readonly key: string;
  readonly node: JSXAttribute | Property;

  constructor(name: string, node: JSXAttribute | Property) {
    this.name = name;
    this.key = name.toLowerCase();
    this.node = node;
  }

  get #expression(): Node | null {
    return this.node.type === 'Property' ? this.node.value : attributeValue(this.node);
  }

  get form(): Attribute['form'] {
    const expression = this.#expression;
    if (!expression) return 'bare';
    if (!isWrittenOut(expression)) return 'expression';
    return expression.parent?.type === 'JSXAttribute' ? 'quoted' : 'constant';
  }

  get value(): Value {
    const expression = this.#expression;
    return expression ? likelyValue(expression) : true;
  }
}

export const writtenAttribute = (node: JSXAttribute): Attribute => new WrittenAttribute(attributeName(node), node);

/** Those of an object that is spread on the spot, as in `{...{ role }}`, are among them. */
function attributesOf(tag: JSXOpeningElement): Attribute[] {
  const attributes: Attribute[] = [];
  for (const entry of tag.attributes) {
    if (entry.type === 'JSXAttribute') {
      attributes.push(writtenAttribute(entry));
      continue;
    }
    const object = unwrap(entry.argument);
    if (object.type !== 'ObjectExpression') continue;
    for (const property of object.properties) {
      const name = property.type === 'Property' ? keyName(property) : null;
      if (name !== null) attributes.push(new WrittenAttribute(name, property as Property));
    }
  }
  return attributes;
}

function configuredType({ settings }: SourceFile, tag: JSXOpeningElement): string {
  let name = tagName(tag);
  const { components, polymorphicPropName, polymorphicAllowList } = accessibilitySettings(settings);
  if (polymorphicPropName && (polymorphicAllowList?.includes(name) ?? true)) {
    const key = polymorphicPropName.toLowerCase();
    const chosen = certainValue(attributesOf(tag).findLast((one) => one.key === key) ?? null);
    if (typeof chosen === 'string' && chosen !== COMPUTED && chosen !== '') name = chosen;
  }
  return components && Object.hasOwn(components, name) ? (components[name] as string) : name;
}

export class WrittenElement extends PageElement {
  private knownAttributes: readonly Attribute[] | null = null;
  private knownChildren: readonly Child[] | null = null;

  constructor(file: SourceFile, tag: JSXOpeningElement) {
    super(file, tag, configuredType(file, tag));
  }

  get attributes(): readonly Attribute[] {
    return (this.knownAttributes ??= attributesOf(this.tag));
  }

  get hasSpread(): boolean {
    return this.tag.attributes.some(({ type }) => type === 'JSXSpreadAttribute');
  }

  spreadMayGive(key: string): boolean {
    const owner = enclosingFunction(this.tag);
    return this.tag.attributes.some((entry) => {
      if (entry.type !== 'JSXSpreadAttribute') return false;
      const omitted = owner && omittedProps(this.file, owner, entry.argument);
      return !omitted?.some((name) => name.toLowerCase() === key);
    });
  }

  /** Whether it is a component that the settings say to follow, and give no type. */
  get isFollowed(): boolean {
    const { file, tag, type } = this;
    return accessibilitySettings(file.settings).followComponents === true && !isHostTag(tag) && type === tagName(tag);
  }

  get rendered(): readonly Child[] | null {
    return this.isFollowed ? childrenBehind(this.file, this.tag) : null;
  }

  get children(): readonly Child[] {
    if (this.knownChildren) return this.knownChildren;
    const children: Child[] = [];
    const pending: JSXChild[] = this.tag.parent.children.toReversed();
    for (let child = pending.pop(); child; child = pending.pop()) {
      if (child.type === 'JSXFragment') for (const inner of child.children.toReversed()) pending.push(inner);
      else if (child.type === 'JSXText') children.push(child.value);
      else if (child.type === 'JSXElement') children.push(writtenElement(this.file, child.openingElement));
      else if (!isUndefined(child.expression)) children.push(COMPUTED);
    }
    return (this.knownChildren = children);
  }
}

export const writtenElement = remembered(
  (file, tag: JSXOpeningElement): WrittenElement => new WrittenElement(file, tag),
);
