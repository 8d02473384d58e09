// Which role an element has, and whether users can operate it.
import { aria, type AriaRole, type HtmlElement } from './aria.js';
import type { PageElement } from './page-element.js';

/** The role that browsers use: the first word of `role` that they know. */
export function statedRole(element: PageElement): AriaRole | null {
  const text = element.text('role');
  if (text === null) return null;
  const { roles } = aria();
  for (const word of text.toLowerCase().split(' ')) {
    const role = roles.get(word);
    if (role) return role;
  }
  return null;
}

function inputRole(type: string | undefined): string {
  if (type === 'checkbox' || type === 'radio') return type;
  if (type === 'range') return 'slider';
  return type === 'button' || type === 'image' || type === 'reset' || type === 'submit' ? 'button' : 'textbox';
}

function menuItemRole(type: string | undefined): string | null {
  return type === 'command' ? 'menuitem' : type === 'checkbox' || type === 'radio' ? `menuitem${type}` : null;
}

const FIXED_ROLES: Readonly<Record<string, string>> = {
  article: 'article',
  aside: 'complementary',
  body: 'document',
  button: 'button',
  datalist: 'listbox',
  details: 'group',
  dialog: 'dialog',
  form: 'form',
  hr: 'separator',
  li: 'listitem',
  meter: 'progressbar',
  nav: 'navigation',
  ol: 'list',
  option: 'option',
  output: 'status',
  progress: 'progressbar',
  section: 'region',
  select: 'listbox',
  tbody: 'rowgroup',
  textarea: 'textbox',
  tfoot: 'rowgroup',
  thead: 'rowgroup',
  ul: 'list',
};

export const HEADINGS: readonly string[] = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];

/** The name of the role that it has without a `role` attribute, where that does not depend on its place. */
export function implicitRole(element: PageElement): string | null {
  const { type } = element;
  switch (type) {
    case 'a':
    case 'area':
    case 'link':
      return element.has('href') ? 'link' : null;
    case 'img':
      // Safari gives an SVG image no role of its own.
      return element.text('alt') === '' || element.text('src')?.includes('.svg') ? null : 'img';
    case 'input':
      return inputRole(element.text('type')?.toLowerCase());
    case 'menu':
      return element.text('type')?.toLowerCase() === 'toolbar' ? 'toolbar' : null;
    case 'menuitem':
      return menuItemRole(element.text('type')?.toLowerCase());
    default:
      return Object.hasOwn(FIXED_ROLES, type)
        ? (FIXED_ROLES[type] as string)
        : HEADINGS.includes(type)
          ? 'heading'
          : null;
  }
}

/** What its tag makes it, whatever its `role` says. `static` has no meaning of its own; null is no HTML element. */
export function nativeKind(element: PageElement): HtmlElement['kind'] | null {
  const { html } = element;
  if (!html) return null;
  return html.needs.length === 0 || element.hasAny(html.needs) ? html.kind : 'static';
}

export const hasInteractiveRole = (element: PageElement): boolean => statedRole(element)?.kind === 'interactive';

/** A toolbar counts as both: it handles the keys of the controls in it, but is not one itself. */
export const isControlRole = (role: AriaRole): boolean => role.kind === 'interactive' && role.name !== 'toolbar';

/** Whether the browser keeps the state that the role requires, as it does for `<input type="checkbox">`. */
export function hasRoleBuiltIn(element: PageElement, role: string): boolean {
  const { builtInRoles } = aria();
  const { type } = element;
  return (
    builtInRoles.includes(`${type} ${role}`) || builtInRoles.includes(`${type} type=${element.text('type')} ${role}`)
  );
}

export function isPresentational(element: PageElement): boolean {
  const role = element.value('role');
  return role === 'presentation' || role === 'none';
}

export const isHidden = (element: PageElement): boolean =>
  element.value('aria-hidden') === true ||
  (element.type === 'input' && element.text('type')?.toLowerCase() === 'hidden');

/** Whether assistive technology passes over the element itself. */
export const isIgnored = (element: PageElement): boolean => isHidden(element) || isPresentational(element);

/** Whether `role` is set in braces, where a choice can be made at run time. */
export function hasRoleInBraces(element: PageElement): boolean {
  const role = element.attribute('role');
  return role !== null && (role.form === 'expression' || (role.form === 'constant' && role.value !== undefined));
}

/** A separator that takes the focus is a control: the handle that resizes two panes. */
export const isSplitter = (element: PageElement): boolean =>
  element.text('role') === 'separator' && element.isSet('tabindex');

/** Whether browsers may give it another role than `implicitRole`: a number input is a spinbutton, a `<select>` mostly a combobox. */
export function hasDoubtfulRole(element: PageElement): boolean {
  if (element.has('role')) return false;
  if (element.type !== 'input') return element.type === 'select';
  return element.has('list') || (element.has('type') && (element.text('type') ?? 'number') === 'number');
}
