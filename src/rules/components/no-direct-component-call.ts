import { capitalisedUses } from '../../analysis/components/capitalised.js';
import { isLiteralValue, withWrappers } from '../../analysis/code/expressions.js';
import { runsHooks } from '../../analysis/hooks/reach.js';
import { isMappingCallback } from '../../analysis/jsx/mappings.js';
import { elementTypeBehind } from '../../analysis/modules/components.js';
import type { CallExpression } from '../../syntax/nodes.js';
import { replace, type Edit } from '../edit.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { elementFor, tagFor, wrapperFor } from './element-text.js';

const GLOBAL_FUNCTIONS: ReadonlySet<string> = new Set(['Boolean', 'Number', 'String', 'Array', 'Symbol', 'Error']);

/** The places that take an element as they take a call, with no parentheses. */
const TAKES_ELEMENT = /^(?:expression|argument|arguments|init|body|value|elements|right|consequent|alternate)$/;

function asElement(call: CallExpression, tag: string): Edit | null {
  const { parent, arguments: args } = call;
  const [props] = args;
  if (args.length > 1 || props?.type === 'SpreadElement' || props?.type === 'SequenceExpression') return null;
  if (
    !TAKES_ELEMENT.test(call.role) ||
    /^(?:ExpressionStatement|AwaitExpression|ChainExpression|TSNonNullExpression)$/.test(parent.type)
  )
    return null;
  const isChild = parent.type === 'JSXExpressionContainer' && parent.role === 'children';
  const isBare = isChild && parent.raw.slice(1, -1).trim() === call.raw;
  return replace(isBare ? parent : call, elementFor(tag + (call.typeArguments?.raw ?? ''), props));
}

export default defineRule({
  name: 'fastreact/no-direct-component-call',
  summary: 'Render a component as an element instead of calling it.',
  details:
    'If you write `Row()` instead of `<Row />`, React does not know about `Row`. Its hooks run as part of the caller, ' +
    'so a call in a condition or a loop breaks the Rules of Hooks. It also gets no state, error boundary or entry in ' +
    'React DevTools of its own.\n\n' +
    'The rule follows imports. It accepts a function that is only named like a component: one that is not mounted ' +
    'in its file, calls no hooks, and either takes several parameters or is defined inside a component. It also ' +
    'accepts async components. A class and the result of `memo` or `forwardRef` cannot be called at all, so they are ' +
    'reported even with `allowHookless`.',
  suggests: true,
  options: [
    option.group({
      allowHookless: option.flag(
        'Accept a component that uses no hooks, directly or through custom hooks. `recommended` sets it.',
      ),
    }),
  ],
  messages: {
    called: {
      text: '`{{name}}` is a component, but it is called like a function, so its hooks run inside the caller.',
      help: 'Write `<{{name}} />`. If it is a helper, give it a lower-case name.',
    },
    mapped: {
      text: '`{{name}}` is a component, but it is called for each item, so its hooks run in a loop inside the caller.',
      help: 'Pass a function that returns `<{{name}} key={…} />`.',
    },
    notCallable: {
      text: '`{{name}}` is a class or comes from `memo` or `forwardRef`, so calling it throws.',
      help: 'Render it as `<{{name}} />`.',
    },
    useElement: { text: 'Render `<{{name}} />` instead.' },
  },
  examples: {
    wrong: [
      'const Logo = () => <svg />;\nconst Top = () => <h1>{Logo()}</h1>;',
      'const Row = ({ title }) => <li>{title}</li>;\nconst Shelf = ({ rows }) => <ul>{rows.map(Row)}</ul>;',
    ],
    right: [
      'const Logo = () => <svg />;\nconst Top = () => <h1><Logo /></h1>;',
      'const drawRow = ({ id, title }) => <li key={id}>{title}</li>;\nconst Shelf = ({ rows }) => <ul>{rows.map(drawRow)}</ul>;',
    ],
  },
  create: ([{ allowHookless }]) => ({
    Program(_, file) {
      for (const use of capitalisedUses(file)) {
        const value = withWrappers(use);
        const call = value.parent;
        if (call?.type !== 'CallExpression' || GLOBAL_FUNCTIONS.has(use.raw)) continue;
        const isCalled = value.role === 'callee';
        // Props are an object, so a function that is given a string or a number is not used as a component.
        if (isCalled ? isLiteralValue(call.arguments[0]) : !isMappingCallback(file, call, value)) continue;
        const found = elementTypeBehind(file, use);
        if (!found) continue;
        const isHookless = allowHookless && !runsHooks(file, use);
        if (isHookless && found.isCallable) continue;
        const id = isHookless ? 'notCallable' : isCalled ? 'called' : 'mapped';
        const tag = tagFor(file, use);
        const fix =
          tag === null ? null : isCalled ? asElement(call, tag) : replace(value, wrapperFor(tag, found, true));
        const suggestions = [{ messageId: 'useElement', fix }] as const;
        file.report(isCalled ? call : use, id, { name: use.raw }, { suggestions });
      }
    },
  }),
});
