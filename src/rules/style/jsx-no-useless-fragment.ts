import { isFragment } from '../../analysis/jsx/fragments.js';
import { findAttribute, isHostTag, isJsx } from '../../analysis/jsx/jsx.js';
import {
  FRAGMENT_TAG,
  isPadding,
  leadingPadding,
  OPAQUE,
  trailingPadding,
  type Piece,
} from '../../analysis/layout/rendered-text.js';
import { closingTag, openingTag } from '../../analysis/layout/tags.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXChild, JSXElement, JSXFragment, JSXOpeningElement, Node, Span } from '../../syntax/nodes.js';
import { remove, replaceBetween, type Edit } from '../edit.js';
import { mergeWithNeighbours } from '../layout/text-edits.js';
import { option } from '../option.js';
import { reindent } from '../reindent.js';
import { defineRule, type Fix, type RuleFile } from '../rule.js';

type Jsx = JSXElement | JSXFragment;

const propsOf = (node: Node): JSXOpeningElement['attributes'] =>
  node.type === 'JSXElement' ? node.openingElement.attributes : [];

/** Whether the element has one of the props, or a spread that may hold it. */
const mayHave = (node: Node, ...names: string[]): boolean =>
  propsOf(node).some((prop) => prop.type === 'JSXSpreadAttribute' || names.includes(prop.name.raw));

const isKeyed = (node: Node): boolean =>
  node.type === 'JSXElement' && findAttribute(node.openingElement, 'key') !== null;

const isHost = (node: Node): boolean => node.type === 'JSXElement' && isHostTag(node.openingElement);

/** Whether one child may stand for several, or for something that only a fragment makes an element of. */
function needsFragment(child: JSXChild, allowExpressions: boolean): boolean {
  if (child.type !== 'JSXExpressionContainer') return child.type === 'JSXSpreadChild';
  return allowExpressions || child.expression.type === 'CallExpression';
}

function canTakeChildren(file: SourceFile, fragment: Jsx, content: readonly JSXChild[]): boolean {
  const { parent } = fragment;
  if (fragment.role !== 'children' || !isJsx(parent)) return content.length === 1 && isJsx(content[0]);
  // A component may count or clone its children.
  if (!isHost(parent) && !isFragment(file, parent)) return false;
  // Keys that were the fragment's own could collide with those of its siblings.
  if (content.some(isKeyed) && parent.children.some((child) => child !== fragment && child.type !== 'JSXText'))
    return false;
  // Children between the tags override the prop, even where they render nothing.
  const isHollow = content.every(
    (child) => child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression',
  );
  return !isHollow || !mayHave(parent, 'children');
}

/** The first child takes the fragment's place, so the lines after it move as far. */
const outdent = (file: SourceFile, fragment: Jsx, content: Span): Edit[] =>
  reindent(file, content, file.source.indentAt(content.start), file.source.indentAt(fragment.start));

/** Removes the fragment's tags, with the padding inside them. */
function dissolve(file: SourceFile, fragment: Jsx, content: readonly JSXChild[]): Fix {
  if (propsOf(fragment).length > 0 || !canTakeChildren(file, fragment, content)) return null;
  const opening = openingTag(fragment);
  const closing = closingTag(fragment) ?? opening;
  const before = fragment.children.map((child): Piece => (child.type === 'JSXText' ? child.raw : OPAQUE));
  const [first] = before;
  const last = before.at(-1);
  const start = opening.end + (typeof first === 'string' ? leadingPadding(first).length : 0);
  const end = closing.start - (typeof last === 'string' ? trailingPadding(last).length : 0);
  const edits =
    content.length === 0
      ? [remove(fragment)]
      : [
          replaceBetween(fragment.start, start, ''),
          ...outdent(file, fragment, { start, end }),
          replaceBetween(end, fragment.end, ''),
        ];
  if (fragment.role !== 'children') return edits;

  const after = content.map((child): Piece =>
    child.type === 'JSXText' ? file.text.slice(Math.max(child.start, start), Math.min(child.end, end)) : OPAQUE,
  );
  const covering = mergeWithNeighbours(fragment, [FRAGMENT_TAG, ...before, FRAGMENT_TAG], after);
  return covering && [...edits, ...covering];
}

export default defineRule({
  name: 'react/jsx-no-useless-fragment',
  summary: 'Remove unnecessary fragments.',
  details:
    'A fragment is useless where it has fewer than two children, or is the child of a DOM element. It is accepted ' +
    'where it has a `key` or a `ref`, or turns lone text or the result of a call into an element.',
  fixable: true,
  options: [
    option
      .group({ allowExpressions: option.flag('Accepts a fragment around one expression, as in `<>{children}</>`.') })
      .open(),
  ],
  messages: {
    NeedsMoreChildren: {
      text: 'This fragment has fewer than two children, so it is not needed.',
      help: 'Use its child directly, or `null` for none.',
    },
    ChildOfHtmlElement: {
      text: 'This fragment is the child of a DOM element, which takes any number of children itself.',
      help: "Remove the fragment's tags.",
    },
  },
  examples: {
    wrong: ['<><Avatar /></>;', '<dl><><dt /><dd /></></dl>;'],
    right: [
      '<><dt /><dd /></>;',
      '<Fragment key={id}>{name}</Fragment>;',
      { code: '<>{children}</>;', options: [{ allowExpressions: true }] },
    ],
  },
  differences: [
    {
      note: 'A fragment with a `ref`, a `children` prop, a spread prop or a spread child does a job, and is accepted.',
      example: '<Fragment ref={probe}><hr /></Fragment>;',
      findings: 0,
    },
    {
      note: 'Names are resolved: an alias of `Fragment` is a fragment, and a component of your own by that name is none.',
      example: 'const Fragment = (props) => <q {...props} />;\n<Fragment><hr /></Fragment>;',
      findings: 0,
    },
    {
      note: 'Every DOM element counts as a parent, also `h1`, `foreignObject` and custom elements.',
      example: '<h1><><Icon /><Name /></></h1>;',
      findings: 1,
    },
    {
      note: 'The fix moves the children out to the depth of the fragment.',
      example: '<dl>\n  <>\n    <dt />\n    <dd />\n  </>\n</dl>;',
      findings: 1,
      output: '<dl>\n  <dt />\n  <dd />\n</dl>;',
    },
    {
      note: 'There is no fix where the text would gain or lose a space, or where keys could collide.',
      example: '<p>\n  note\n  <>book</>\n</p>;',
      findings: 2,
      output: '<p>\n  note\n  <>book</>\n</p>;',
    },
  ],
  create([{ allowExpressions }]) {
    function check(fragment: Jsx, file: RuleFile<'NeedsMoreChildren' | 'ChildOfHtmlElement'>): void {
      if (!isFragment(file, fragment) || mayHave(fragment, 'key', 'ref', 'children')) return;
      const isChild = fragment.role === 'children';
      const content = fragment.children.filter((child) => !isPadding(child));
      const isLoneText = !isChild && fragment.children.length === 1 && fragment.children[0]?.type === 'JSXText';
      const groupsNothing =
        content.length < 2 && !isLoneText && !(content[0] && needsFragment(content[0], allowExpressions));
      const isInHost = isChild && isHost(fragment.parent);
      if (!groupsNothing && !isInHost) return;
      const fix = dissolve(file, fragment, content);
      if (groupsNothing) file.report(fragment, 'NeedsMoreChildren', null, { fix });
      if (isInHost) file.report(fragment, 'ChildOfHtmlElement', null, { fix });
    }
    return { JSXElement: check, JSXFragment: check };
  },
});
