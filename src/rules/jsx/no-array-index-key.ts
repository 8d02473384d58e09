import { isFunction } from '../../analysis/code/ancestors.js';
import { findProperty, lastName, unwrap, withWrappers } from '../../analysis/code/expressions.js';
import { attributesNamed } from '../../analysis/jsx/attribute-scans.js';
import { attributeValue } from '../../analysis/jsx/jsx.js';
import { isChildrenMethod } from '../../analysis/jsx/mappings.js';
import { parametersOf } from '../../analysis/functions/parameters.js';
import { resolveAlias } from '../../analysis/modules/imports.js';
import { reactCalls } from '../../analysis/react/react-api.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule, type RuleFile } from '../rule.js';

/** The methods that pass their callback an index, and which of its parameters that is. */
const INDEX_PLACES = new Map([
  ...'every filter find findIndex findLast findLastIndex flatMap forEach map some'
    .split(' ')
    .map((name) => [name, 1] as const),
  ['from', 1],
  ['reduce', 2],
  ['reduceRight', 2],
]);

function isIndex(file: SourceFile, expression: Node | undefined): boolean {
  const node = expression && unwrap(expression);
  const binding = node?.type === 'Identifier' ? file.scopes.resolve(node) : null;
  if (binding?.kind !== 'parameter' || !isFunction(binding.declaration)) return false;
  const callback = withWrappers(binding.declaration);
  const call = callback.parent;
  if (call?.type !== 'CallExpression' || unwrap(call.callee).type !== 'MemberExpression') return false;
  const method = lastName(call.callee) ?? '';
  const place = INDEX_PLACES.get(method);
  if (place === undefined || parametersOf(binding.declaration)[place] !== binding.identifier) return false;
  return call.arguments[method === 'from' || isChildrenMethod(file, call.callee) ? 1 : 0] === callback;
}

/** What a value is made from: the operands of a template or a sum, a converted value, or the value of a constant. */
function partsOf(file: SourceFile, node: Node): readonly Node[] {
  if (node.type === 'BinaryExpression') return [node.left, node.right];
  if (node.type === 'UnaryExpression') return [node.argument];
  if (node.type === 'TemplateLiteral') return node.expressions;
  const inner = node.type === 'Identifier' ? resolveAlias(file, node) : converted(node);
  return inner ? [inner] : [];
}

function holdsIndex(file: SourceFile, key: Node): boolean {
  const pieces = new Set([unwrap(key)]);
  for (const piece of pieces) {
    if (isIndex(file, piece)) return true;
    for (const part of partsOf(file, piece)) pieces.add(unwrap(part));
  }
  return false;
}

/** `i` in `String(i)`, `Number(i)` and `i.toString()`. */
function converted(node: Node): Node | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  if (callee.type === 'MemberExpression') return lastName(callee) === 'toString' ? callee.object : undefined;
  return lastName(callee) === 'String' || lastName(callee) === 'Number' ? node.arguments[0] : undefined;
}

function checkKey(key: Node, file: RuleFile<'noArrayIndex'>): void {
  if (!holdsIndex(file, key)) return;
  const argument = converted(key);
  file.report(argument?.role === 'arguments' ? argument : key, 'noArrayIndex');
}

const MAKERS = ['createElement', 'cloneElement'];

export default defineRule({
  name: 'react/no-array-index-key',
  summary: 'Do not use the array index as a `key`.',
  messages: {
    noArrayIndex: {
      text: 'This `key` uses the array index, so state ends up on the wrong item when the list changes.',
      help: 'Use a stable value from the item, such as its id.',
    },
  },
  examples: {
    wrong: [
      'guests.map((guest, i) => <Guest key={i} {...guest} />);',
      'guests.map((guest, i) => React.cloneElement(badge, { key: `guest-${i}` }));',
    ],
    right: ['guests.map((guest) => <Guest key={guest.id} {...guest} />);'],
  },
  differences: [
    {
      note: 'The callback of `Array.from` gets an index too.',
      example: 'Array.from(guests, (guest, i) => <Guest key={i} {...guest} />);',
      findings: 1,
    },
    {
      note: 'The index is resolved through scopes, so another variable of the same name is not reported.',
      example: 'rows.map((row, i) => row.ids.map((i) => <Cell key={i} />));',
      findings: 0,
    },
    {
      note: 'The index is found in casts, in constants, in `Number()` and in any nesting of templates and sums, and each key is reported once.',
      example: 'rows.map((row, i) => <Row key={`row-${i + 1}`} />);',
      findings: 1,
    },
  ],
  mentions: ['key'],
  create: () => ({
    Program({ tree }, file) {
      for (const key of attributesNamed(tree, 'key').map(attributeValue)) if (key) checkKey(key, file);
      for (const call of MAKERS.flatMap((name) => reactCalls(file, name))) {
        const props = call.arguments[1] && unwrap(call.arguments[1]);
        const key = props?.type === 'ObjectExpression' ? findProperty(props, 'key') : null;
        if (key) checkKey(key.value, file);
      }
    },
  }),
});
