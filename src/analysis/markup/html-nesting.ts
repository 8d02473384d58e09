// Which elements the HTML parser would move or close, as far as React warns of it. The terms are those of "Parsing HTML
// documents" in the HTML standard.

/** What an element or a text may not be in. */
export interface Surroundings<A extends { readonly type: string }> {
  /** Null where it is unknown. */
  readonly parent: A | null;
  /** The ancestors that some start tag would close, innermost first. */
  readonly open: readonly A[];
}

/** The type of a text. */
export const TEXT = '#text';

const ENDS_SCOPE = 1;
const ENDS_LIST_ITEM = 2;
const CLOSES_PARAGRAPH = 4;
const STAYS_OPEN = 8;
const HEADING = 16;
/** It has its own place in a table or in the document. */
const HAS_PLACE = 32;
/** React moves it to the head, or it may stand anywhere. */
const ANYWHERE = 64;
const HAS_OPTIONAL_END = 128;

const GROUPS: readonly (readonly [flags: number, types: string])[] = [
  [ENDS_SCOPE | ENDS_LIST_ITEM, 'applet caption html marquee object select table td template th title'],
  [ENDS_SCOPE, 'desc foreignObject'],
  [CLOSES_PARAGRAPH, 'address dialog div p'],
  [
    CLOSES_PARAGRAPH | ENDS_LIST_ITEM,
    `article aside blockquote center details dir dl fieldset figcaption figure footer form header hgroup hr listing
     main menu nav ol pre section summary table ul xmp`,
  ],
  [CLOSES_PARAGRAPH | ENDS_LIST_ITEM | HEADING, 'h1 h2 h3 h4 h5 h6'],
  [ENDS_LIST_ITEM, 'button colgroup dd dt iframe li noembed noframes noscript plaintext script style textarea'],
  [STAYS_OPEN, 'a button dd dt form li nobr p'],
  [HAS_PLACE | ENDS_LIST_ITEM, 'body frame frameset head html tbody td tfoot th thead tr'],
  [ANYWHERE, 'link meta script style title'],
  [HAS_OPTIONAL_END, 'dd dt li optgroup option p rp rt'],
];

const ROWS = ['tr', 'template'];

/** The parents that take only some children. */
const ONLY_CHILDREN: ReadonlyMap<string, readonly string[]> = new Map([
  ['table', ['tbody', 'thead', 'tfoot', 'caption', 'colgroup', 'template']],
  ['thead', ROWS],
  ['tbody', ROWS],
  ['tfoot', ROWS],
  ['tr', ['td', 'th', 'template']],
  ['colgroup', ['col', 'template']],
  ['html', ['head', 'body', 'frameset']],
  ['head', ['base', 'basefont', 'bgsound', 'noscript', 'noframes', 'template']],
  ['frameset', ['frame']],
]);

let flagsByType: Map<string, number> | null = null;

function flagsOf(type: string): number {
  if (!flagsByType) {
    flagsByType = new Map();
    for (const [flags, types] of GROUPS) {
      for (const one of types.split(/\s+/)) flagsByType.set(one, (flagsByType.get(one) ?? 0) | flags);
    }
  }
  return flagsByType.get(type) ?? 0;
}

const isListItem = (type: string): boolean => type === 'li' || type === 'dd' || type === 'dt';

/** Whether an open ancestor is out of reach from inside an element. */
function hides(type: string, flags: number, ancestor: string): boolean {
  if (ancestor === 'form') return false;
  if (isListItem(ancestor)) return (flags & ENDS_LIST_ITEM) !== 0;
  return (flags & ENDS_SCOPE) !== 0 || (ancestor === 'p' && type === 'button');
}

export function inside<A extends { readonly type: string }>({ open }: Surroundings<A>, parent: A): Surroundings<A> {
  const { type } = parent;
  // React does not render the content of a `<noscript>` in the browser.
  if (type === 'noscript') return { parent: null, open: [] };
  const flags = flagsOf(type);
  const kept = open.length > 0 ? open.filter((ancestor) => !hides(type, flags, ancestor.type)) : open;
  return { parent, open: flags & STAYS_OPEN ? [parent, ...kept] : kept };
}

function fitsParent(type: string, flags: number, parent: string): boolean {
  const allowed = ONLY_CHILDREN.get(parent);
  if (allowed) return allowed.includes(type);
  if (flags & HAS_PLACE) return false;
  if (flags & HEADING) return !(flagsOf(parent) & HEADING);
  if (type === 'rp' || type === 'rt') return !(flagsOf(parent) & HAS_OPTIONAL_END);
  return parent !== 'select' || (type !== 'input' && type !== 'caption' && type !== 'col' && type !== 'colgroup');
}

function closes(type: string, flags: number, ancestor: string): boolean {
  if (ancestor === 'p') return (flags & CLOSES_PARAGRAPH) !== 0;
  return (type === 'dd' && ancestor === 'dt') || (type === 'dt' && ancestor === 'dd');
}

/** The parent or the ancestor that an element of this type may not be in; null where it is well placed. */
export function forbiddenAncestor<A extends { readonly type: string }>(
  type: string,
  { parent, open }: Surroundings<A>,
): A | null {
  const flags = flagsOf(type);
  if (flags & ANYWHERE) return null;
  if (parent && !fitsParent(type, flags, parent.type)) return parent;
  if (open.length === 0) return null;
  return open.find((one) => one.type === type) ?? open.find((one) => closes(type, flags, one.type)) ?? null;
}

/** Whether a parent of this type refuses a child that a `<div>` would take. */
export const isChoosy = (type: string): boolean =>
  ONLY_CHILDREN.has(type) || type === 'select' || (flagsOf(type) & HEADING) !== 0;

/** The children that a parent takes, where it takes only some. */
export const onlyChildrenOf = (type: string): readonly string[] | null =>
  ONLY_CHILDREN.get(type)?.filter((child) => child !== 'template') ?? null;
