// Finds the few elements that a rule can report, from the records, so that the other tags cost it nothing.
import { KIND } from '../../syntax/codes.generated.js';
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { tagName } from '../jsx/jsx.js';
import { allTags } from '../jsx/tag-scans.js';
import { followedElements } from './followed-tags.js';
import type { PageElement } from './page-element.js';
import { accessibilitySettings } from './settings.js';
import { writtenElement } from './written-element.js';

/** The attributes by which elements are looked up. `aria` is any `aria-*`, and `handler` any `on*`. */
export type Trigger = 'accesskey' | 'aria' | 'autocomplete' | 'autofocus' | 'handler' | 'role' | 'scope' | 'tabindex';

/** An element fits where it has one of the types or one of the attributes. */
export interface Selection {
  readonly types?: readonly string[];
  readonly having?: readonly Trigger[];
  /** Whether to take every element, where no list can say which ones matter. */
  readonly all?: boolean;
  /**
   * Spares reading other files: a component is followed only where the text of its opening tag has a match.
   * Without it, all are.
   */
  readonly hint?: RegExp;
}

function triggerOf(key: string): Trigger | null {
  switch (key) {
    case 'accesskey':
    case 'autocomplete':
    case 'autofocus':
    case 'role':
    case 'scope':
    case 'tabindex':
      return key;
    default:
      return key.startsWith('on') ? 'handler' : key.startsWith('aria-') ? 'aria' : null;
  }
}

/** A bit for each letter that a trigger starts with: a, o, r, s and t. */
const INITIALS = (1 << 1) | (1 << 15) | (1 << 18) | (1 << 19) | (1 << 20);

const NONE: readonly never[] = [];

class ElementIndex {
  private readonly file: SourceFile;
  private readonly byTrigger = new Map<Trigger, PageElement[]>();
  /** Those whose type is not the name of their tag. */
  private readonly retyped: PageElement[] = [];

  constructor(file: SourceFile) {
    this.file = file;
    const configured = accessibilitySettings(file.settings);
    const mayRetype = Boolean(configured.components ?? configured.polymorphicPropName);
    for (const tag of mayRetype ? allTags(file) : NONE) {
      const element = writtenElement(file, tag);
      if (element.type !== tagName(tag)) this.retyped.push(element);
    }
    this.scanAttributes(mayRetype);
  }

  private scanAttributes(mayRetype: boolean): void {
    const file = this.file;
    const { tree, text } = file;
    for (let index = tree.firstOfKind(KIND.JSXAttribute); index !== 0; index = tree.nextOfKind(index)) {
      const start = tree.startAt(index);
      const initial = text.charCodeAt(start) & 31;
      if (!(INITIALS & (1 << initial))) continue;
      const tag = tree.parentAt(index);
      // Handlers matter only on HTML's elements, and components have very many.
      if (initial === 15 && !mayRetype && text.charCodeAt(tree.startAt(tag + 1)) < 97) continue;
      const trigger = triggerOf(text.slice(start, tree.endAt(index + 1)).toLowerCase());
      if (trigger) this.add(trigger, writtenElement(file, tree.node(tag) as JSXOpeningElement));
    }
    for (let index = tree.firstOfKind(KIND.JSXSpreadAttribute); index !== 0; index = tree.nextOfKind(index)) {
      if (tree.kindAt(index + 1) === KIND.Identifier) continue;
      this.addByAttributes(writtenElement(file, tree.node(tree.parentAt(index)) as JSXOpeningElement));
    }
  }

  private addByAttributes(element: PageElement): void {
    for (const { key } of element.attributes) {
      const trigger = triggerOf(key);
      if (trigger) this.add(trigger, element);
    }
  }

  private add(trigger: Trigger, element: PageElement): void {
    const list = this.byTrigger.get(trigger);
    if (!list) this.byTrigger.set(trigger, [element]);
    else if (list[list.length - 1] !== element) list.push(element);
  }

  private ofType(type: string): readonly PageElement[] {
    const file = this.file;
    const { tree } = file;
    const last = type.slice(Math.max(type.lastIndexOf('.'), type.lastIndexOf(':')) + 1);
    let found: PageElement[] | null = null;
    for (let name = tree.firstSpelled(last); name !== 0; name = tree.nextSpelled(name)) {
      const tag = last === type ? tree.parentAt(name) : tree.parentAt(tree.parentAt(name));
      if (tree.kindAt(tag) !== KIND.JSXOpeningElement) continue;
      const element = writtenElement(file, tree.node(tag) as JSXOpeningElement);
      if (element.type === type) (found ??= []).push(element);
    }
    for (const element of this.retyped) if (element.type === type) (found ??= []).push(element);
    return found ?? NONE;
  }

  select({ types = NONE, having = NONE, all }: Selection): readonly PageElement[] {
    const file = this.file;
    if (all || !file.shortcuts) return allTags(file).map((tag) => writtenElement(file, tag));
    let found: readonly PageElement[] = NONE;
    for (const type of types) found = joined(found, this.ofType(type));
    for (const trigger of having) found = joined(found, this.byTrigger.get(trigger) ?? NONE);
    return found.length > 1 ? [...new Set(found)] : found;
  }
}

const joined = <T>(a: readonly T[], b: readonly T[]): readonly T[] =>
  b.length === 0 ? a : a.length === 0 ? b : a.concat(b);

const buildIndex = (file: SourceFile): ElementIndex => new ElementIndex(file);

/** At least the elements that fit the selection, each once. */
export function selectElements(file: SourceFile, selection: Selection): readonly PageElement[] {
  if (file.tree.firstOfKind(KIND.JSXOpeningElement) === 0) return NONE;
  const written = file.fact(buildIndex).select(selection);
  if (!accessibilitySettings(file.settings).followComponents) return written;
  return joined(written, followedElements(file, selection.hint));
}
