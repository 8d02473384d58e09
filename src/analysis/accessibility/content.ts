// What an element holds, and what a screen reader calls it.
import { COMPUTED } from './attribute-values.js';
import type { Child, PageElement } from './page-element.js';
import { isHidden } from './roles.js';

/** The props that give an element content. */
export const CONTENT_PROPS: readonly string[] = ['children', 'dangerouslysetinnerhtml'];

export const ARIA_LABELS: readonly string[] = ['aria-label', 'aria-labelledby'];

/** No rule looks further down than this. */
export const DEEPEST_SEARCH = 25;

const isAccessible = (child: Child, depth: number): boolean =>
  typeof child === 'string' ||
  (!isHidden(child) && (depth === 0 || (child.rendered?.some((inner) => isAccessible(inner, depth - 1)) ?? true)));

export const hasAccessibleContent = (element: PageElement): boolean =>
  element.children.some((child) => typeof child === 'string') ||
  element.hasAny(CONTENT_PROPS) ||
  element.children.some((child) => isAccessible(child, DEEPEST_SEARCH));

/** Whether the attribute is there, and neither empty nor `undefined`. */
export function isFilledIn(element: PageElement, key: string): boolean {
  const value = element.value(key);
  return value !== undefined && value !== '';
}

export interface LabelSearch {
  /** The attributes that give a label, in lower case. */
  readonly attributes: readonly string[];
  /** Whether a component of that name is known to show no text of its own. */
  readonly isControl: (type: string) => boolean;
}

export const labellingAttributes = (configured: readonly string[]): string[] => [
  'alt',
  ...ARIA_LABELS,
  ...configured.map((name) => name.toLowerCase()),
];

function labelsBy(element: PageElement, key: string): boolean {
  const value = element.value(key);
  return Boolean(typeof value === 'string' ? value.trim() : value);
}

/** Whether one of the children, or of those below them down to that many levels, passes the test. */
export function someWithin(children: readonly Child[], levels: number, test: (child: Child) => boolean): boolean {
  // A component may put the same children in several places.
  const seen = new Set(children);
  let level = children;
  for (let left = levels; left > 0 && level.length > 0; left--) {
    if (level.some(test)) return true;
    const below =
      left > 1 ? level.flatMap((child) => (typeof child === 'string' ? [] : (child.rendered ?? child.children))) : [];
    level = below.filter((child) => !seen.has(child) && seen.add(child));
  }
  return false;
}

function mayBeLabel(child: Child, search: LabelSearch): boolean {
  if (typeof child === 'string') return child.trim() !== '';
  if (child.hasSpread || search.attributes.some((key) => labelsBy(child, key))) return true;
  const { children, type } = child;
  return children.length === 0 && !/^\p{Ll}/u.test(type) && !search.isControl(type) && child.rendered === null;
}

/** False only where nothing down to that depth can give it a label. */
export const mayHaveLabel = (element: PageElement, search: LabelSearch, depth: number): boolean =>
  someWithin([element], depth + 1, (child) => mayBeLabel(child, search));

/** False only where nothing down to that depth can be an element that passes the test. */
export const mayContain = ({ children }: PageElement, fits: (inner: PageElement) => boolean, depth: number): boolean =>
  someWithin(children, depth, (child) => (typeof child === 'string' ? child === COMPUTED : fits(child)));

/** The text that is read out for it, with `COMPUTED` for the parts that are not known. */
export function spokenText(child: Child, depth = DEEPEST_SEARCH): string {
  if (typeof child === 'string') return child;
  const label = child.value('aria-label') || (child.type === 'img' && child.value('alt'));
  if (label) return String(label);
  if (isHidden(child)) return '';
  return depth > 0 ? child.children.map((inner) => spokenText(inner, depth - 1)).join(' ') : COMPUTED;
}
