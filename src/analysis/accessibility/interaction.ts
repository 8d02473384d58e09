// Focus and event handlers.
import { isComputed } from './attribute-values.js';
import { certainValue, type PageElement } from './page-element.js';

/** All in lower case, as an element is asked for them. */
export const KEY_HANDLERS: readonly string[] = ['onkeydown', 'onkeyup', 'onkeypress'];

export const FOCUS_HANDLERS: readonly string[] = ['onfocus', 'onblur'];

export const MOUSE_HANDLERS: readonly string[] = [
  'onclick',
  'oncontextmenu',
  'ondblclick',
  'ondoubleclick',
  'ondrag',
  'ondragend',
  'ondragenter',
  'ondragexit',
  'ondragleave',
  'ondragover',
  'ondragstart',
  'ondrop',
  'onmousedown',
  'onmouseenter',
  'onmouseleave',
  'onmousemove',
  'onmouseout',
  'onmouseover',
  'onmouseup',
];

/** The name, as it is written, of the first of those handlers that the element is given. */
export function handlerAmong(element: PageElement, keys: readonly string[]): string | null {
  for (const { key, name } of element.attributes) if (keys.includes(key) && element.isSet(key)) return name;
  return null;
}

/** The likely `tabIndex`: NaN where it is computed, and null where there is none that browsers accept. */
export function tabIndexOf(element: PageElement): number | null {
  const attribute = element.attribute('tabindex');
  if (!attribute) return null;
  const { value, form } = attribute;
  const number = typeof value === 'number' || (typeof value === 'string' && value !== '') ? Number(value) : NaN;
  if (Number.isInteger(number)) return number;
  return isComputed(value) || (form === 'expression' && value !== undefined) ? NaN : null;
}

export const isMarkedDisabled = (element: PageElement): boolean =>
  certainValue(element.attribute('aria-disabled')) === true;

export const isDisabled = (element: PageElement): boolean =>
  element.value('disabled') !== undefined || isMarkedDisabled(element);

export function isEditable(element: PageElement): boolean {
  const attribute = element.attribute('contenteditable');
  return attribute?.form === 'quoted' && attribute.value === true;
}
