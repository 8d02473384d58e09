import { isFunction } from '../../analysis/code/ancestors.js';
import { lastName, unwrap } from '../../analysis/code/expressions.js';
import { parametersOf } from '../../analysis/functions/parameters.js';
import { isReactCall } from '../../analysis/react/react-api.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { CallExpression, FunctionNode, Node } from '../../syntax/nodes.js';
import { insertAfter, replace } from '../edit.js';
import { defineRule, type Fix } from '../rule.js';

function addParameter(file: SourceFile, fn: FunctionNode, props: Node): Fix {
  // The new parameter would clash with, or hide, a `ref` that the function already has.
  if (file.scopes.identifiersNamed('ref', fn).some((name) => name.type === 'Identifier' && name.role !== 'property'))
    return null;
  return file.source.tokenAfter(props)?.value === '=>'
    ? replace(props, `(${props.raw}, ref)`)
    : insertAfter(props, ', ref');
}

function removeCall(call: CallExpression, argument: Node): Fix {
  const standsFree = /^(?:init|right|value|arguments|argument|declaration|body)$/.test(call.role);
  const isOperand = /^(?:Logical|Binary|Unary|Await)Expression$/.test(call.parent.type);
  return replace(call, standsFree && !isOperand ? argument.raw : `(${argument.raw})`);
}

export default defineRule({
  name: 'react/forward-ref-uses-ref',
  summary: 'Take the `ref` parameter in a function that is passed to `forwardRef`.',
  suggests: true,
  messages: {
    missingRefParameter: {
      text: 'This function is passed to `forwardRef` but takes no second parameter, so the ref is never attached.',
      help: 'Add a `ref` parameter and pass it to an element, or remove `forwardRef`.',
    },
    addRefParameter: { text: 'Take `ref` as the second parameter.' },
    removeForwardRef: { text: 'Use the function without `forwardRef`.' },
  },
  examples: {
    wrong: ['const Field = forwardRef((props) => <input {...props} />);'],
    right: ['const Field = forwardRef((props, ref) => <input {...props} ref={ref} />);'],
  },
  differences: [
    {
      note: 'A rest parameter receives the ref, so it is accepted.',
      example: 'const Field = forwardRef((...both) => draw(...both));',
      findings: 0,
    },
  ],
  mentions: ['forwardRef'],
  create: () => ({
    CallExpression(call, file) {
      const [argument] = call.arguments;
      const fn = argument && unwrap(argument);
      if (!argument || !isFunction(fn)) return;
      const [props, ref] = parametersOf(fn);
      if (!props || ref || props.type === 'RestElement') return;
      if (lastName(call.callee) !== 'forwardRef' && !isReactCall(file, call, 'forwardRef')) return;
      file.report(fn, 'missingRefParameter', null, {
        suggestions: [
          { messageId: 'addRefParameter', fix: addParameter(file, fn, props) },
          { messageId: 'removeForwardRef', fix: removeCall(call, argument) },
        ],
      });
    },
  }),
});
