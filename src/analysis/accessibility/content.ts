// What an element holds, and what a screen reader calls it.
import { COMPUTED } from './attribute-values.js';
import type { Child, PageElement } from './page-element.js';
import { isHidden } from './roles.js';

/** The props that give an element content. */
export const CONTENT_PROPS: readonly string[] = ['children', 'dangerouslysetinnerhtml'];

export const ARIA_LABELS: readonly string[] = ['aria-label', 'aria-labelledby'];

/** No rule looks further down than this. */
export const DEEPEST_SEARCH = 25;

const isAccessible = (child: Child): boolean =>
  typeof child === 'string' || (!isHidden(child) && (child.rendered?.some(isAccessible) ?? true));

export const hasAccessibleContent = (element: PageElement): boolean =>
  element.children.some((child) => typeof child === 'string') ||
  element.hasAny(CONTENT_PROPS) ||
  element.children.some(isAccessible);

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

/** False only where nothing down to that depth can give it a label. */
export function mayHaveLabel(child: Child, search: LabelSearch, depth: number): boolean {
  if (typeof child === 'string') return child.trim() !== '';
  if (child.hasSpread || search.attributes.some((key) => labelsBy(child, key))) return true;
  const { children, type } = child;
  const rendered = search.isControl(type) ? null : child.rendered;
  if (rendered) return depth === 0 || rendered.some((inner) => mayHaveLabel(inner, search, depth - 1));
  if (children.length === 0) return !/^\p{Ll}/u.test(type) && !search.isControl(type);
  return depth > 0 && children.some((inner) => mayHaveLabel(inner, search, depth - 1));
}

/** False only where nothing down to that depth can be an element that passes the test. */
export function mayContain(children: readonly Child[], fits: (inner: PageElement) => boolean, depth: number): boolean {
  if (depth <= 0) return false;
  if (children.some((child) => (typeof child === 'string' ? child === COMPUTED : fits(child)))) return true;
  return children.some(
    (child) => typeof child !== 'string' && mayContain(child.rendered ?? child.children, fits, depth - 1),
  );
}

/** The text that is read out for it, with `COMPUTED` for the parts that are not known. */
export function spokenText(child: Child, depth = DEEPEST_SEARCH): string {
  if (typeof child === 'string') return child;
  const label = child.value('aria-label') || (child.type === 'img' && child.value('alt'));
  if (label) return String(label);
  if (isHidden(child)) return '';
  return depth > 0 ? child.children.map((inner) => spokenText(inner, depth - 1)).join(' ') : COMPUTED;
}
