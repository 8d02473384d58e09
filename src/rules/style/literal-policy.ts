// The options of `react/jsx-no-literals`, and which of them govern a place.
import { originOf } from '../../analysis/modules/imports.js';
import { tagName } from '../../analysis/jsx/jsx.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { option, type ValueOf } from '../option.js';

const strings = option.list(option.string()).default([]);

const common = {
  noStrings: option.flag('Reports strings in braces too, and in props.'),
  allowedStrings: strings.doc('The strings to accept. Surrounding white space is ignored.'),
  ignoreProps: option.flag('Skips the strings in props.'),
  noAttributeStrings: option.flag('Reports the quoted values of props.'),
  restrictedAttributes: strings.doc('The props whose quoted values are reported, whatever the other options say.'),
};

const override = option
  .object({
    ...common,
    allowElement: option.flag('Accepts any text and string among the children.'),
    applyToNestedElements: option.boolean().default(true).doc('Whether these options also apply to nested elements.'),
  })
  .open();

export const literalOptions = option.group({
  ...common,
  elementOverrides: option
    .record(override)
    .default({})
    .doc('By the name of a component, the options that replace all of these inside it.'),
});

type Options = ValueOf<typeof literalOptions>;
type Override = NonNullable<ValueOf<typeof override>>;

export interface Policy extends Omit<Override, 'allowedStrings' | 'restrictedAttributes'> {
  /** The key of the override; null for the rule's own options. */
  readonly element: string | null;
  readonly allowedStrings: ReadonlySet<string>;
  readonly restrictedAttributes: ReadonlySet<string>;
}

const trimmed = (list: readonly string[]): Set<string> => new Set(list.map((one) => one.trim()));

const policyOf = (options: Override, element: string | null): Policy => ({
  ...options,
  element,
  allowedStrings: trimmed(options.allowedStrings),
  restrictedAttributes: trimmed(options.restrictedAttributes),
});

/** The names by which an override may know a tag, the best first: as imported, as written, and its last part. */
function namesOf(file: SourceFile, tag: JSXOpeningElement): string[] {
  const written = tagName(tag);
  let root: Node = tag.name;
  while (root.type === 'JSXMemberExpression') root = root.object;
  const origin = originOf(file, root);
  const exported = origin?.module ? origin.path.at(-1) : undefined;
  const imported = exported === undefined ? written : written.replace(/^[^.]+/, () => exported);
  return [imported, written, written.slice(written.lastIndexOf('.') + 1)];
}

/** Gives the policy at a node: that of the nearest element whose override reaches it, or else the rule's own. */
export function policyFinder(options: Options): (file: SourceFile, node: Node) => Policy {
  const base = policyOf({ ...options, allowElement: false, applyToNestedElements: true }, null);
  const overrides = new Map<string, Policy>();
  for (const [name, one] of Object.entries(options.elementOverrides)) {
    if (/^[A-Z]/.test(name)) overrides.set(name, policyOf(one, name));
  }
  if (overrides.size === 0) return () => base;
  return (file, node) => {
    let isNearest = true;
    for (let { parent } = node; parent; parent = parent.parent) {
      if (parent.type !== 'JSXElement') continue;
      const name = namesOf(file, parent.openingElement).find((one) => overrides.has(one));
      const policy = name === undefined ? null : overrides.get(name);
      if (policy && (isNearest || policy.applyToNestedElements)) return policy;
      isNearest = false;
    }
    return base;
  };
}
