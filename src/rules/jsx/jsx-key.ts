import { staticString, unwrap, withBranching } from '../../analysis/code/expressions.js';
import { isRenderedList } from '../../analysis/rendering/value-destinations.js';
import { attributeValue, findAttribute, hasJsx, isJsx, tagName } from '../../analysis/jsx/jsx.js';
import { mayBeRendered } from '../../analysis/jsx/lists.js';
import { mappedValues, mappings } from '../../analysis/jsx/mappings.js';
import { mayGiveKeylessElement, possibleItems } from '../../analysis/jsx/list-scans.js';
import type { FunctionNode, JSXAttribute, JSXElement, JSXFragment, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';

const keyOf = (element: JSXElement): JSXAttribute | null => findAttribute(element.openingElement, 'key');

function hasKeyAfterSpread(element: JSXElement): boolean {
  const key = keyOf(element);
  return !!key && key.parent.attributes.some(({ type, start }) => type === 'JSXSpreadAttribute' && start < key.start);
}

/** Equal for two keys that are sure to have the same value; null for one that is new each time, like `nextId()`. */
function identityOf(key: JSXAttribute): string | null {
  const written = attributeValue(key);
  if (!written) return null;
  const value = unwrap(written);
  if (value.type === 'UpdateExpression' || (value.type === 'CallExpression' && value.arguments.length === 0))
    return null;
  const text = value.type === 'Literal' ? String(value.value) : staticString(value);
  return text === null ? value.raw : JSON.stringify(text);
}

function repeatedKeys(siblings: readonly JSXElement[]): JSXAttribute[] {
  const groups = new Map<string, JSXAttribute[]>();
  for (const key of siblings.map(keyOf)) {
    const identity = key && identityOf(key);
    if (key && identity !== null && !groups.get(identity)?.push(key)) groups.set(identity, [key]);
  }
  return [...groups.values()].filter((group) => group.length > 1).flat();
}

/** The key of the one element that a callback gives for every item, where it is a fixed string or number. */
function fixedKeyOf(values: readonly Node[]): JSXAttribute | null {
  const [only, other] = values;
  const key = only?.type === 'JSXElement' && !other ? keyOf(only) : null;
  const value = key && attributeValue(key);
  return value && (value.type === 'Literal' || staticString(value) !== null) ? key : null;
}

const REMEDY = 'Give it a unique, stable `key`, such as the id of the item.';
const FRAGMENT_REMEDY = 'Write `<{{fragment}} key={…}>`, since `<>` takes no key.';

export default defineRule({
  name: 'react/jsx-key',
  summary: 'Give every element in a list a `key`.',
  details: `React uses keys to track the items of a list. Without them, state ends up on the wrong item when the list changes.

The rule looks at array literals, and at what the callbacks of \`map\`, \`flatMap\` and \`Array.from\` return, in every
branch. A key that only a spread supplies does not count: React warns about that too.`,
  options: [
    option.group({
      checkFragmentShorthand: option.flag('Also report `<>…</>` in a list.'),
      checkKeyMustBeforeSpread: option.flag('Report a `key` that follows a spread.'),
      onlyRenderedArrays: option.flag(
        'Check an array literal only where the file shows that it is rendered, not where it is passed to other code.',
      ),
      warnOnDuplicates: option.flag('Report siblings that have the same key.'),
    }),
  ],
  messages: {
    missingIterKey: { text: '`<{{name}}>` is rendered in a list, but has no `key` prop.', help: REMEDY },
    missingArrayKey: { text: '`<{{name}}>` is in an array, but has no `key` prop.', help: REMEDY },
    missingIterKeyUsePrag: {
      text: 'This fragment is rendered in a list, but has no `key` prop.',
      help: FRAGMENT_REMEDY,
    },
    missingArrayKeyUsePrag: { text: 'This fragment is in an array, but has no `key` prop.', help: FRAGMENT_REMEDY },
    keyBeforeSpread: {
      text: 'The `key` of `<{{name}}>` follows a spread, which makes the automatic JSX runtime fall back to `createElement`.',
      help: 'Move `key` before the spread.',
    },
    nonUniqueKeys: {
      text: 'A sibling has the same key, so React may drop or repeat one of the two.',
      help: 'Give each sibling a key of its own.',
    },
  },
  examples: {
    wrong: [
      'const rows = guests.map((guest) => <li>{guest.name}</li>);',
      'const actions = [<Save />, <Cancel />];',
      { code: 'const rows = terms.map((term) => <>{term.text}</>);', options: [{ checkFragmentShorthand: true }] },
    ],
    right: [
      'const rows = guests.map((guest) => <li key={guest.id}>{guest.name}</li>);',
      'const rows = Children.toArray(guests.map((guest) => <li>{guest.name}</li>));',
    ],
  },
  differences: [
    {
      note: 'Every branch is followed: `switch`, `try`, loops, nested conditions, casts, and conditions in an array.',
      example: 'cells.map((cell) => (cell.mine ? <Mine /> : cell.flag ? <Flag /> : <Blank />));',
      findings: 3,
    },
    {
      note: '`flatMap`, a callback passed by name, and an element returned through a variable or a function that is invoked at once are checked too.',
      example: 'const toRow = (guest) => <li>{guest.name}</li>;\nconst rows = guests.map(toRow);',
      findings: 1,
    },
    {
      note: 'An array that is only taken apart, or that is a tuple, is never rendered as a list and needs no keys.',
      example:
        "const icons = new Map([['ok', <Tick />]]);\n[<Sun />, <Moon />].map((icon, i) => <li key={i}>{icon}</li>);",
      findings: 0,
    },
    {
      note: '`Children.toArray` excuses the list that it is given, but not the lists inside its elements.',
      example: 'Children.toArray(rows.map((row) => <tr>{row.map((cell) => <td>{cell}</td>)}</tr>));',
      findings: 1,
    },
    {
      note: 'With `warnOnDuplicates`, a fixed key that a callback gives to every item is a duplicate too.',
      example: { code: 'seats.map((seat) => <li key="seat.id" />);', options: [{ warnOnDuplicates: true }] },
      findings: 1,
    },
    {
      note: 'A `key` after a spread is reported once, not once for each sibling.',
      example: {
        code: '<ul><li {...first} key="a" /><li /><li /></ul>;',
        options: [{ checkKeyMustBeforeSpread: true }],
      },
      findings: 1,
    },
  ],
  create([{ checkFragmentShorthand, checkKeyMustBeforeSpread, onlyRenderedArrays, warnOnDuplicates }], settings) {
    const lacksKey = (item: JSXElement | JSXFragment): boolean =>
      item.type === 'JSXElement' ? !keyOf(item) : checkFragmentShorthand;

    function reportMissing(
      item: JSXElement | JSXFragment,
      id: 'missingIterKey' | 'missingArrayKey',
      file: RuleFile,
    ): void {
      if (item.type === 'JSXElement') file.report(item, id, { name: tagName(item.openingElement) });
      else file.report(item, `${id}UsePrag`, { fragment: `${file.pragma}.${settings.fragment}` });
    }

    function checkOrder(item: Node, place: Node, file: RuleFile): void {
      if (!checkKeyMustBeforeSpread || item.type !== 'JSXElement' || !hasKeyAfterSpread(item)) return;
      file.report(place, 'keyBeforeSpread', { name: tagName(item.openingElement) });
    }

    function checkSiblings(parent: Node, siblings: readonly (Node | null)[], file: RuleFile): void {
      const elements = siblings.filter((sibling) => sibling?.type === 'JSXElement');
      for (const element of elements) checkOrder(element, parent, file);
      if (warnOnDuplicates) for (const key of repeatedKeys(elements)) file.report(key, 'nonUniqueKeys');
    }

    const checksSiblings = checkKeyMustBeforeSpread || warnOnDuplicates;

    function checkItem(node: JSXElement | JSXFragment, file: RuleFile): void {
      const list = withBranching(node).parent;
      if (list?.type !== 'ArrayExpression' || !lacksKey(node)) return;
      if (onlyRenderedArrays && !isRenderedList(file, list)) return;
      if (mayBeRendered(file, list)) reportMissing(node, 'missingArrayKey', file);
    }

    return {
      ...(checksSiblings && {
        JSXElement: (element, file) => checkSiblings(element, element.children, file),
        JSXFragment: (fragment, file) => checkSiblings(fragment, fragment.children, file),
        ArrayExpression: (array, file) => checkSiblings(array, array.elements, file),
      }),
      Program({ tree }, file) {
        if (!hasJsx(tree)) return;
        for (const item of possibleItems(file)) checkItem(item, file);
        const found = mappings(file, checksSiblings ? () => true : mayGiveKeylessElement);
        if (found.length === 0) return;
        const checked = new Set<FunctionNode>();
        for (const { call, callback } of found) {
          if (checked.has(callback)) continue;
          const values = mappedValues(file, callback);
          const items = new Set(values.filter(isJsx));
          const fixedKey = warnOnDuplicates ? fixedKeyOf(values) : null;
          if (fixedKey && mayBeRendered(file, call)) file.report(fixedKey, 'nonUniqueKeys');
          const suspects = [...items].filter((item) => checkKeyMustBeforeSpread || lacksKey(item));
          if (suspects.length > 0 && !mayBeRendered(file, call)) continue;
          checked.add(callback);
          for (const item of suspects) {
            if (lacksKey(item)) reportMissing(item, 'missingIterKey', file);
            else checkOrder(item, item, file);
          }
        }
      },
    };
  },
});
