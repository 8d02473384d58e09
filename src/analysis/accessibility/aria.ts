// What ARIA says of roles, attributes and HTML's elements. The tables are read on first use.
import { ariaTables } from './tables.generated.js';

export type RoleKind = 'abstract' | 'interactive' | 'noninteractive';

export type ValueType =
  'boolean' | 'tristate' | 'string' | 'id' | 'idlist' | 'integer' | 'number' | 'token' | 'tokenlist';

type Names = readonly string[];

/** What `scripts/generate/accessibility-tables.ts` writes. A selector is a tag as in `input type=radio`. */
export interface AriaTables {
  readonly attributes: Readonly<Record<string, readonly [type: ValueType, tokens: readonly (string | boolean)[]]>>;
  readonly roles: Readonly<
    Record<string, readonly [kind: RoleKind, supportList: number, required: Names, selectors: Names]>
  >;
  /** Each has a digit for each of `attributes`: 1 where a role supports it. */
  readonly supportLists: Names;
  readonly elements: Names;
  readonly unseenElements: Names;
  /** A selector and a role whose required state the browser supplies for it. */
  readonly builtInRoles: Names;
  /** By element: the attributes of which it needs one to be of this kind, if it needs any. */
  readonly interactive: Readonly<Record<string, Names>>;
  readonly noninteractive: Readonly<Record<string, Names>>;
}

export interface AriaAttribute {
  readonly type: ValueType;
  readonly tokens: readonly (string | boolean)[];
  readonly position: number;
}

export interface AriaRole {
  readonly name: string;
  readonly kind: RoleKind;
  readonly required: Names;
  /** The tags that have this role by themselves. */
  readonly selectors: Names;
  readonly supportList: string;
}

export interface HtmlElement {
  /** Whether it is never shown, as `<meta>` is not, and so takes no role. */
  readonly isUnseen: boolean;
  /** The kind that it has, where it has one of `needs`, or where that is empty. */
  readonly kind: 'interactive' | 'noninteractive' | 'static';
  readonly needs: Names;
}

interface Aria {
  readonly attributes: ReadonlyMap<string, AriaAttribute>;
  readonly roles: ReadonlyMap<string, AriaRole>;
  readonly elements: ReadonlyMap<string, HtmlElement>;
  readonly builtInRoles: Names;
}

function load(): Aria {
  const tables = ariaTables() as AriaTables;
  const attributes = new Map<string, AriaAttribute>();
  for (const [name, [type, tokens]] of Object.entries(tables.attributes)) {
    attributes.set(name, { type, tokens, position: attributes.size });
  }
  const roles = new Map<string, AriaRole>();
  for (const [name, [kind, list, required, selectors]] of Object.entries(tables.roles)) {
    roles.set(name, { name, kind, required, selectors, supportList: tables.supportLists[list] as string });
  }
  const elements = new Map<string, HtmlElement>();
  for (const name of tables.elements) {
    const kind = tables.interactive[name] ? 'interactive' : tables.noninteractive[name] ? 'noninteractive' : 'static';
    const needs = kind === 'static' ? [] : (tables[kind][name] as Names);
    elements.set(name, { kind, needs, isUnseen: tables.unseenElements.includes(name) });
  }
  return { attributes, roles, elements, builtInRoles: tables.builtInRoles };
}

let loaded: Aria | null = null;

export const aria = (): Aria => (loaded ??= load());

export const supports = (role: AriaRole, attribute: AriaAttribute): boolean =>
  role.supportList[attribute.position] === '1';
