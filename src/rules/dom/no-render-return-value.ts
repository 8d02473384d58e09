import { memberName, withBranching } from '../../analysis/code/expressions.js';
import { usualSpelling } from '../../analysis/react/react-packages.js';
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

function isUsed(call: Node): boolean {
  const { parent, role } = withBranching(call);
  switch (parent?.type) {
    case 'AwaitExpression':
      return isUsed(parent);
    case 'UnaryExpression':
      return parent.operator !== 'void';
    case 'ForStatement':
      return role === 'test';
    default:
      return parent?.type !== 'ExpressionStatement' && parent?.type !== 'SequenceExpression';
  }
}

/** A plain name may be an alias. */
const mayBeRender = ({ callee }: CallExpression): boolean =>
  callee.type !== 'MemberExpression' || memberName(callee) === 'render';

export default defineRule({
  name: 'react/no-render-return-value',
  summary: 'Reach the root component through a ref instead of the result of `ReactDOM.render`.',
  details: 'For React 0.13 and 0.14, the rule looks at `React.render`.',
  messages: {
    noReturnValue: {
      text: 'The result of `{{name}}` is used, but it can be `null`, because React may render later.',
      help: 'Put a callback `ref` on the root element.',
    },
  },
  examples: {
    wrong: ['const player = ReactDOM.render(<Player />, container);'],
    right: ['ReactDOM.render(<Player ref={setPlayer} />, container);'],
  },
  differences: [
    {
      note: 'Every use of the result counts: as an argument, through a member, in a condition or in a cast.',
      example: 'ReactDOM.render(<Player />, container).play();',
      findings: 1,
    },
    {
      note: '`render` is followed through imports, whatever its name.',
      example: "import { render } from 'react-dom';\nconst player = render(<Player />, container);",
      findings: 1,
    },
  ],
  create(_, settings) {
    const inReact = settings.reactAtLeast(0, 13) && !settings.reactAtLeast(15);
    return {
      Program({ tree }, file) {
        if (!inReact && !file.mentions('ReactDOM') && !file.mentions('react-dom')) return;
        if (!file.mentions('render')) return;
        for (const call of tree.all('CallExpression')) {
          const name = mayBeRender(call) && isUsed(call) ? usualSpelling(file, call.callee) : null;
          if (name === 'ReactDOM.render' || (inReact && name === 'React.render')) {
            file.report(call.callee, 'noReturnValue', { name });
          }
        }
      },
    };
  },
});
