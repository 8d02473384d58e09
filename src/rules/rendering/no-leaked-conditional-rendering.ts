import { hasJsx } from '../../analysis/jsx/jsx.js';
import { renderedConditions } from '../../analysis/rendering/conditions.js';
import { lastName, memberName } from '../../analysis/code/expressions.js';
import { forbidsBareText } from '../../analysis/rendering/native.js';
import { howValueIsUsed, OBSERVED } from '../../analysis/rendering/value-destinations.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { FALSY_BIGINT, FALSY_CONTENT, FALSY_NUMBER, FALSY_STRING } from '../../analysis/types/falsy.js';
import { falsyValuesAt, typeOf } from '../../analysis/types/inference.js';
import { isNatural } from '../../analysis/types/operators.js';
import { alternativesOf, isNullishType } from '../../analysis/types/type.js';
import type { Expression } from '../../syntax/nodes.js';
import { insertAfter, insertBefore, type Edit } from '../edit.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const BINDS_TIGHTLY = /^(?:Identifier|Literal|TemplateLiteral|(?:Member|Call|Chain|Unary|TSNonNull|Await)Expression)$/;

const SELDOM_ZERO =
  /(?:^|_)(?:id|timestamp|year|port|limit|width|height|page|version|statusCode|page(?:Size|Number)|versionNumber)$|[a-z](?:Id|ID|edAt|Timestamp|Year|Port|Limit|Width|Height|Page|Version|StatusCode|Page(?:Size|Number)|VersionNumber)$/;

/** `> 0` is the same test only for what cannot be negative, and TypeScript refuses it on what may be `undefined`. */
function isCount(file: SourceFile, condition: Expression): boolean {
  if (condition.type !== 'MemberExpression' || !/^(?:length|size)$/.test(memberName(condition) ?? '')) return false;
  const type = typeOf(file, condition);
  return isNatural(type) && !alternativesOf(type).some(isNullishType);
}

/** Whether it may be a text or an object as well, as the values of a dictionary that holds all sorts of data. */
function isAnyData(file: SourceFile, condition: Expression): boolean {
  const alternatives = alternativesOf(typeOf(file, condition));
  return (
    alternatives.some((one) => one.kind === 'object') &&
    alternatives.some((one) => one.kind === 'primitive' && one.name === 'string')
  );
}

function coerced(file: SourceFile, condition: Expression): Edit[] {
  if (BINDS_TIGHTLY.test(condition.type)) return [insertBefore(condition, '!!')];
  const outer = file.source.withParentheses(condition);
  if (outer.start < condition.start) return [insertBefore(outer, '!!')];
  return [insertBefore(condition, '!!('), insertAfter(condition, ')')];
}

function quoted(condition: Expression): string {
  const text = condition.raw.replace(/\s+/g, ' ');
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

const help = 'Make it a boolean: `{{fixed}} && …`.';

export default defineRule({
  name: 'fastreact/no-leaked-conditional-rendering',
  summary: 'Keep `0`, `NaN` and `""` from being rendered by `&&`.',
  details:
    '`{count && <Badge />}` renders `0` when `count` is 0, because `&&` returns its left side if that is falsy. ' +
    'React skips `false`, `null` and `undefined`, but it ' +
    'prints `0`, `NaN` and `0n`. Before React 18 it also makes a text node of `""`, which crashes React Native.\n\n' +
    'The rule reports only a condition whose type can be one of those, and reports nothing if the type is not known. ' +
    'It follows the value through `?:`, `||`, `??`, variables, lists and returns to where it is rendered. ' +
    '[Types](../../types.md) says how types are inferred, and how `--type-aware` asks TypeScript about the rest.\n\n' +
    'The fix turns every falsy value into `false`. Where other code could tell the difference, as `??` can, it is ' +
    'only a suggestion.',
  fixable: true,
  suggests: true,
  options: [
    option.group({
      reactNative: option.flag('Report a condition that can be `""` in every version of React.'),
      allowEmptyStringOnWeb: option.flag(
        'Before React 18, report `""` only where the file imports `react-native` or its package depends on it. `recommended` sets it.',
      ),
      allowSeldomZero: option.flag(
        'Accept a number whose name shows that it is hardly ever 0: an id, a time stamp, a year, a status code, a port, a limit, a width, a height, a version, a page number or a page size. `recommended` sets it.',
      ),
      allowReactNode: option.flag(
        'Accept a condition of the type `ReactNode`, or of another union of numbers with strings and objects, which seldom holds a number. `recommended` sets it.',
      ),
    }),
  ],
  messages: {
    number: { text: '`{{condition}}` can be `0` or `NaN`, which React renders as text.', help },
    bigint: { text: '`{{condition}}` can be `0n`, which React renders as "0".', help },
    string: {
      text: '`{{condition}}` can be `""`, which is rendered as text. Outside `<Text>`, React Native throws.',
      help,
    },
    node: {
      text: '`{{condition}}` is a `ReactNode`, so it can be `0`, which React renders in place of the right side.',
      help,
    },
    makeBoolean: { text: 'Change it to `{{fixed}}`.' },
  },
  examples: {
    wrong: [
      'const Cart = ({ items }) => <main>{items.length && <List items={items} />}</main>;',
      'const Shelf = ({ books }) => <main>{(books?.length && <List items={books} />) ?? <Spinner />}</main>;',
      { code: 'const Badge = ({ unread }: { unread?: number }) => unread && <b>{unread}</b>;', filename: 'badge.tsx' },
      {
        code: 'const Note = ({ text }: { text: string }) => <View>{text && <Text>{text}</Text>}</View>;',
        filename: 'note.tsx',
        options: [{ reactNative: true }],
      },
    ],
    right: [
      'const Cart = ({ items }) => <main>{items.length > 0 && <List items={items} />}</main>;',
      { code: 'const Menu = ({ open }: { open?: boolean }) => <nav>{open && <Links />}</nav>;', filename: 'menu.tsx' },
    ],
  },
  create([{ reactNative, allowEmptyStringOnWeb, allowSeldomZero, allowReactNode }], settings) {
    const leaks = (
      [
        ['number', FALSY_NUMBER],
        ['bigint', FALSY_BIGINT],
        ['string', reactNative || !settings.reactAtLeast(18) ? FALSY_STRING : 0],
        ['node', allowReactNode ? 0 : FALSY_CONTENT],
      ] as const
    ).filter(([, flag]) => flag !== 0);

    return {
      LogicalExpression(node, file) {
        if (!hasJsx(file.tree) && !file.mentions('createElement')) return;
        for (const condition of renderedConditions(file, node)) {
          const values = falsyValuesAt(file, condition);
          const id = leaks.find(([, flag]) => values & flag)?.[0];
          if (!id || (id === 'number' && allowSeldomZero && SELDOM_ZERO.test(lastName(condition) ?? ''))) continue;
          if (id === 'number' && allowReactNode && isAnyData(file, condition)) continue;
          if (id === 'string' && allowEmptyStringOnWeb && !reactNative && !forbidsBareText(file, node)) continue;
          const text = quoted(condition);
          const compares = isCount(file, condition);
          const fix = compares ? insertAfter(condition, ' > 0') : coerced(file, condition);
          const fixed = compares ? `${text} > 0` : BINDS_TIGHTLY.test(condition.type) ? `!!${text}` : `!!(${text})`;
          const isSafe = !(howValueIsUsed(file, node) & OBSERVED);
          file.report(
            condition,
            id,
            { condition: text, fixed },
            isSafe ? { fix } : { suggestions: [{ messageId: 'makeBoolean', fix }] },
          );
        }
      },
    };
  },
});
