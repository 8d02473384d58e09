import { isHandlerName } from '../../analysis/components/names.js';
import { attributeName, isHostTag } from '../../analysis/jsx/jsx.js';
import { gapBeforeBracket, headEnd } from '../../analysis/layout/tags.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXAttribute, JSXOpeningElement, Span } from '../../syntax/nodes.js';
import { option, type ValueOf } from '../option.js';
import { defineRule, type Listeners } from '../rule.js';
import { compareText, first, last, runsOf, type Criterion } from '../sorting/order.js';
import type { List } from '../sorting/reorder.js';
import { reportOrder } from '../sorting/report.js';

interface Prop {
  readonly node: JSXAttribute;
  readonly name: string;
  readonly place: Span;
}

const RESERVED = ['children', 'dangerouslySetInnerHTML', 'key', 'ref'];

const OPTIONS = option.group({
  sortFirst: option.list(option.string()).default([]).doc('Props that come before all others, in this order.'),
  reservedFirst: option
    .either(option.boolean(), option.list(option.string()))
    .default(false)
    .doc('Put `children`, `key`, `ref` and, on DOM elements, `dangerouslySetInnerHTML` first; or list some of them.'),
  callbacksLast: option.flag('Put props such as `onClick` last.'),
  shorthandFirst: option.flag('Put props without a value first.'),
  shorthandLast: option.flag('Put props without a value last.'),
  multiline: option.oneOf('ignore', 'first', 'last').default('ignore').doc('Where props that span lines go.'),
  noSortAlphabetically: option.flag('Do not sort alphabetically, and apply only the other options.'),
  ignoreCase: option.flag('Compare names without regard to case.'),
  locale: option.string().default('auto').doc('Compare names as this locale does.'),
});

type Options = ValueOf<typeof OPTIONS>;

const isShorthand = ({ node }: Prop): boolean => node.value === null;
const isMultiline = ({ node }: Prop): boolean => /[\r\n\u2028\u2029]/.test(node.raw);

function collatorFor(locale: string): Intl.Collator {
  try {
    return new Intl.Collator(locale === 'auto' ? undefined : locale);
  } catch (cause) {
    throw new Error(`the locale "${locale}" is no language tag, such as "sv" or "de-CH".`, {
      cause,
    });
  }
}

function criteriaFor(options: Options): Criterion<Prop, string>[] {
  const { sortFirst, reservedFirst, ignoreCase, locale, multiline } = options;
  const fold = (name: string): string => (ignoreCase ? name.toLowerCase() : name);
  const criteria: Criterion<Prop, string>[] = [];
  if (sortFirst.length > 0) {
    const ranks = new Map(sortFirst.map((name, rank) => [fold(name), rank] as const).reverse());
    const rankOf = ({ name }: Prop): number => ranks.get(fold(name)) ?? sortFirst.length;
    criteria.push({ messageId: 'listSortFirstPropsFirst', compare: (a, b) => rankOf(a) - rankOf(b) });
  }
  if (reservedFirst) {
    const reserved = reservedFirst === true ? RESERVED : reservedFirst;
    const isReserved = ({ name, node }: Prop): boolean =>
      reserved.includes(name) && (name !== 'dangerouslySetInnerHTML' || isHostTag(node.parent));
    criteria.push(first('listReservedPropsFirst', isReserved));
  }
  if (options.callbacksLast) criteria.push(last('listCallbacksLast', ({ name }) => isHandlerName(name)));
  if (options.shorthandFirst) criteria.push(first('listShorthandFirst', isShorthand));
  if (options.shorthandLast) criteria.push(last('listShorthandLast', isShorthand));
  if (multiline === 'first') criteria.push(first('listMultilineFirst', isMultiline));
  if (multiline === 'last') criteria.push(last('listMultilineLast', isMultiline));
  if (!options.noSortAlphabetically) {
    const compare = ignoreCase || locale !== 'auto' ? collatorFor(locale).compare : compareText;
    criteria.push({ messageId: 'sortPropsByAlpha', compare: (a, b) => compare(fold(a.name), fold(b.name)) });
  }
  return criteria;
}

function listOf(file: SourceFile, tag: JSXOpeningElement): List {
  const inside = { start: headEnd(tag), end: gapBeforeBracket(file, tag).end };
  return { nodes: tag.attributes, inside, separated: false };
}

/** A list for `reservedFirst` that makes no sense is reported on every prop. */
function againstList(list: readonly string[]): Listeners | null {
  const names = list.filter((name) => !RESERVED.includes(name)).join(', ');
  if (list.length > 0 && !names) return null;
  return { JSXAttribute: (node, file) => file.report(node, names ? 'noUnreservedProps' : 'listIsEmpty', { names }) };
}

const moveUp = 'Move `{{name}}` before `{{other}}`.';
const moveDown = 'Move `{{name}}` after `{{other}}`.';

export default defineRule({
  name: 'react/jsx-sort-props',
  summary: 'Keep the props of an element in order.',
  details:
    'Props are sorted between spreads, never across one. The options apply in the order of their table.\n\n' +
    'The fix moves a prop with the comments above it and those after it on its line. There is no fix where a comment ' +
    'could belong to two props or to none, where props of one name would change places, or where a value assigns, ' +
    'counts, awaits or yields.',
  fixable: true,
  options: [OPTIONS],
  messages: {
    sortPropsByAlpha: { text: '`{{name}}` is out of alphabetical order.', help: moveUp },
    listSortFirstPropsFirst: { text: '`{{name}}` is not where `sortFirst` puts it.', help: moveUp },
    listReservedPropsFirst: { text: "`{{name}}` is one of React's own props, which come first.", help: moveUp },
    listCallbacksLast: { text: '`{{name}}` is a callback, and those come last.', help: moveDown },
    listShorthandFirst: { text: '`{{name}}` has no value, and such props come first.', help: moveUp },
    listShorthandLast: { text: '`{{name}}` has no value, and such props come last.', help: moveDown },
    listMultilineFirst: { text: '`{{name}}` spans lines, and such props come first.', help: moveUp },
    listMultilineLast: { text: '`{{name}}` spans lines, and such props come last.', help: moveDown },
    listIsEmpty: {
      text: 'The option `reservedFirst` is an empty list.',
      help: 'List some props, or set it to `false`.',
    },
    noUnreservedProps: {
      text: 'The option `reservedFirst` lists props that React does not reserve: {{names}}.',
      help: 'Move them to `sortFirst`.',
    },
  },
  examples: {
    wrong: [
      '<img src={photo} alt="" />;',
      { code: '<a onClick={go} title="Go" />;', options: [{ callbacksLast: true }] },
    ],
    right: ['<img alt="" src={photo} />;', '<img src={photo} {...rest} alt="" />;'],
  },
  differences: [
    {
      note: 'The fix sorts fully and moves each comment with its prop, instead of tying commented props to their neighbours.',
      example: '<input\n  step={1}\n  // set by the warehouse\n  max={9}\n/>;',
      findings: 1,
      output: '<input\n  // set by the warehouse\n  max={9}\n  step={1}\n/>;',
    },
    {
      note: 'A line comment that becomes last does not swallow the closing bracket.',
      example: '<a\n  title="next" // read aloud\n  href="/two" />;',
      findings: 1,
      output: '<a\n  href="/two"\n  title="next" // read aloud\n/>;',
    },
    {
      note: 'There is no fix where it is unclear what a comment describes, or where the order decides the values.',
      example: '<a title="next" /* old */ href="/two" />;\n<Cell y={n++} x={n++} />;',
      findings: 2,
      output: '<a title="next" /* old */ href="/two" />;\n<Cell y={n++} x={n++} />;',
    },
  ],
  create([options]) {
    const misconfigured = typeof options.reservedFirst === 'boolean' ? null : againstList(options.reservedFirst);
    if (misconfigured) return misconfigured;
    const criteria = criteriaFor(options);
    return {
      JSXOpeningElement(tag, file) {
        if (tag.attributes.length < 2) return;
        const runs = runsOf(tag.attributes, (node) =>
          node.type === 'JSXAttribute' ? { node, name: attributeName(node), place: node.name } : null,
        );
        for (const run of runs) reportOrder(file, run, criteria, () => listOf(file, tag));
      },
    };
  },
});
