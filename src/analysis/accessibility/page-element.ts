// An element as the accessibility rules see it: its type, its attributes and its children.
import type { JSXOpeningElement, Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { aria, type HtmlElement } from './aria.js';
import { COMPUTED, isComputed, type Value } from './attribute-values.js';

export interface Attribute {
  /** As it is written. */
  readonly name: string;
  /** In lower case, since HTML ignores the case. */
  readonly key: string;
  /** Where the linted file has it; null where a component that the file uses sets it. */
  readonly node: Node | null;
  /** `bare` has no value, `quoted` has one without braces, and `constant` has one in braces that is written out. */
  readonly form: 'bare' | 'quoted' | 'constant' | 'expression';
  /** For an expression, the likely value. */
  readonly value: Value;
}

/** A string is text, or `COMPUTED` for an expression. Fragments are replaced by their children. */
export type Child = PageElement | string;

/** The value where it is certain, and else `COMPUTED`. */
export const certainValue = (attribute: Attribute | null): Value =>
  attribute?.form === 'expression' || isComputed(attribute?.value) ? COMPUTED : attribute?.value;

export abstract class PageElement {
  readonly file: SourceFile;
  /** The tag in the linted file that makes it. */
  readonly tag: JSXOpeningElement;
  /** `img`, also for a component that is known to be one. For another component, its name. */
  readonly type: string;

  constructor(file: SourceFile, tag: JSXOpeningElement, type: string) {
    this.file = file;
    this.tag = tag;
    this.type = type;
  }

  abstract get attributes(): readonly Attribute[];

  abstract get children(): readonly Child[];

  /** Whether a spread may give it attributes that are not listed. */
  abstract get hasSpread(): boolean;

  /** Whether a spread may give it that one, named in lower case. */
  abstract spreadMayGive(key: string): boolean;

  /** For a component that is followed, what stands on the page in its place. Else null. */
  abstract get rendered(): readonly Child[] | null;

  /** Null for a component, and for the elements of SVG. */
  get html(): HtmlElement | null {
    return aria().elements.get(this.type) ?? null;
  }

  /** This and the next four take a name in lower case. */
  attribute(key: string): Attribute | null {
    const { attributes } = this;
    for (let i = attributes.length - 1; i >= 0; i--) {
      if ((attributes[i] as Attribute).key === key) return attributes[i] as Attribute;
    }
    return null;
  }

  has(key: string): boolean {
    return this.attribute(key) !== null;
  }

  /** The likely value; `undefined` where the attribute is absent. */
  value(key: string): Value {
    return this.attribute(key)?.value;
  }

  /** Whether it has a value that React does not leave out. */
  isSet(key: string): boolean {
    return (this.value(key) ?? null) !== null;
  }

  /** The value where it is certain to be that string. */
  text(key: string): string | null {
    const value = certainValue(this.attribute(key));
    return typeof value === 'string' && value !== COMPUTED ? value : null;
  }

  hasAny(keys: readonly string[]): boolean {
    for (const { key } of this.attributes) if (keys.includes(key)) return true;
    return false;
  }
}
