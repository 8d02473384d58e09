// The facts of ARIA and of IANA's language tags, as compact tables, from the packages that keep them up to date.
import { createRequire } from 'node:module';
import type { AriaTables } from '../../src/analysis/accessibility/aria.js';
import type { LanguageTables } from '../../src/analysis/accessibility/language-tags.js';
import { writeIfChanged } from './write.js';

/** An element, with the attributes that it needs in order to have a role. */
interface Concept {
  readonly name: string;
  readonly attributes?: readonly { readonly name: string; readonly value?: string }[];
}

interface Role {
  readonly abstract: boolean;
  readonly superClass: readonly (readonly string[])[];
  readonly props: object;
  readonly requiredProps: object;
}

interface Table<Key, Value> {
  keys(): Key[];
  entries(): [Key, Value][];
  get(key: Key): Value | undefined;
}

const require = createRequire(import.meta.url);

const { aria, dom, elementRoles, roleElements, roles } = require('aria-query') as {
  aria: Table<string, { type: AriaTables['attributes'][string][0]; values?: (string | boolean)[] }>;
  dom: Table<string, { reserved: boolean }>;
  elementRoles: Table<Concept, Iterable<string>>;
  roleElements: Table<string, Iterable<Concept>>;
  roles: Table<string, Role>;
};

const { AXObjectRoles, AXObjects, elementAXObjects } = require('axobject-query') as {
  AXObjectRoles: Table<string, Iterable<Concept>>;
  AXObjects: Table<string, { type: string }>;
  elementAXObjects: Table<Concept, Iterable<string>>;
};

/** A toolbar is no widget, but it manages the focus of those in it. */
const isWidget = (name: string): boolean =>
  name === 'toolbar' || (roles.get(name)?.superClass.some((chain) => chain.includes('widget')) ?? false);

/** Its value cannot be changed, so `<progress>` takes no input. */
const takesInput = (role: string): boolean => isWidget(role) && role !== 'progressbar';

const conceptsWhere = (table: Table<Concept, Iterable<string>>, test: (names: string[]) => boolean): Concept[] =>
  table.entries().flatMap(([concept, names]) => (test([...names]) ? [concept] : []));

/** By element: the attributes of which it needs one, or none where it fits as it is. */
function conditions(concepts: readonly Concept[]): Record<string, string[]> {
  const table: Record<string, string[]> = {};
  for (const { name, attributes = [] } of concepts) {
    const isPlain = concepts.some((other) => other.name === name && !other.attributes?.length);
    table[name] = isPlain ? [] : [...new Set([...(table[name] ?? []), ...attributes.map((one) => one.name)])];
  }
  return table;
}

function elementKinds(): Pick<AriaTables, 'interactive' | 'noninteractive'> {
  const areObjectsOf = (types: readonly string[]) => (names: string[]) =>
    names.every((name) => types.includes(AXObjects.get(name)?.type ?? ''));
  const interactive = conditions([
    ...conceptsWhere(elementRoles, (names) => names.some(takesInput)),
    ...conceptsWhere(elementAXObjects, areObjectsOf(['widget'])),
  ]);
  const structural = [
    ...conceptsWhere(elementRoles, (names) => names.every((name) => name !== 'generic' && !takesInput(name))),
    ...conceptsWhere(elementAXObjects, areObjectsOf(['structure', 'window'])),
  ];
  // A header has a role only outside of sections, which its tag does not show.
  const noninteractive = conditions(structural.filter(({ name }) => name !== 'header' && !(name in interactive)));
  return { interactive, noninteractive };
}

const selector = ({ name, attributes = [] }: Concept): string =>
  name + attributes.map((one) => (one.value ? ` ${one.name}=${one.value}` : '')).join('');

function ariaTables(): AriaTables {
  const supportLists: string[] = [];
  const roleEntry = ([name, role]: [string, Role]): [string, AriaTables['roles'][string]] => {
    const supported = aria.keys().reduce((digits, attribute) => digits + Number(attribute in role.props), '');
    if (!supportLists.includes(supported)) supportLists.push(supported);
    const kind = role.abstract ? 'abstract' : isWidget(name) ? 'interactive' : 'noninteractive';
    const tags = new Set([...(roleElements.get(name) ?? [])].map(selector));
    return [name, [kind, supportLists.indexOf(supported), Object.keys(role.requiredProps), [...tags]]];
  };
  const builtInRoles = elementAXObjects.entries().flatMap(([concept, objects]) => {
    const all = [...objects].flatMap((object) => [...(AXObjectRoles.get(object) ?? [])]);
    const demanding = all.filter(({ name }) => Object.keys(roles.get(name)?.requiredProps ?? {}).length > 0);
    return demanding.map(({ name }) => `${selector(concept)} ${name}`);
  });
  return {
    attributes: Object.fromEntries(aria.entries().map(([name, { type, values = [] }]) => [name, [type, values]])),
    roles: Object.fromEntries(roles.entries().map(roleEntry)),
    supportLists,
    elements: dom.keys(),
    unseenElements: dom.keys().filter((name) => dom.get(name)?.reserved),
    builtInRoles,
    ...elementKinds(),
  };
}

function languageTables(): LanguageTables {
  const subtags = (type: string): string[] =>
    Object.keys(require(`language-subtag-registry/data/json/${type}.json`) as object).filter((one) => !/\./.test(one));
  const languages = new Array<number>(26 * 26).fill(0);
  for (const language of subtags('language')) {
    const [first = 0, second = 0, third = 26] = [...language].map((letter) => letter.charCodeAt(0) - 97);
    languages[first * 26 + second] = (languages[first * 26 + second] ?? 0) | (1 << third);
  }
  const others = ['script', 'region', 'variant'].flatMap(subtags).join(' ');
  return { languages, others, irregular: subtags('grandfathered') };
}

export function generateAccessibilityTables(): void {
  const lazily = (name: string, table: object): string =>
    `export const ${name} = (): unknown => JSON.parse('${JSON.stringify(table)}');\n`;
  writeIfChanged(
    'src/analysis/accessibility/tables.generated.ts',
    '// Generated by `npm run build`, from the packages that THIRD-PARTY-NOTICES.md credits. Do not edit.\n' +
      lazily('ariaTables', ariaTables()) +
      lazily('languageTables', languageTables()),
  );
}
