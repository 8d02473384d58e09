import { closest, isFunction } from '../../analysis/code/ancestors.js';
import { isInRenderBody } from '../../analysis/values/render-functions.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';
import { compilerOptions } from './options.js';

const isCaughtBlock = ({ role, parent }: Node): boolean =>
  role === 'block' && parent?.type === 'TryStatement' && parent.handler !== null;

export default defineRule({
  name: 'react-hooks/error-boundaries',
  summary: 'Catch rendering errors with an error boundary, not with `try` and `catch`.',
  details:
    'JSX only describes an element. React renders it later, when the `try` block is over, so the `catch` clause never ' +
    'sees an error that a child throws.',
  options: compilerOptions({}),
  messages: {
    inTry: {
      text: 'React renders this element after the `try` block has ended, so its errors are not caught here.',
      help: 'Wrap it in an error boundary, and move the JSX out of the `try` block.',
    },
  },
  examples: {
    wrong: ['function Page() {\n  try {\n    return <Chart />;\n  } catch {\n    return <p>No chart</p>;\n  }\n}'],
    right: [
      'const Page = () => (\n  <ErrorBoundary fallback={<p>No chart</p>}>\n    <Chart />\n  </ErrorBoundary>\n);',
    ],
  },
  create: () => ({
    TryStatement({ block }, file) {
      if (!isCaughtBlock(block)) return;
      const elements = [...file.tree.within(block, 'JSXElement'), ...file.tree.within(block, 'JSXFragment')];
      if (elements.length === 0 || !isInRenderBody(file, block)) return;
      for (const element of elements) {
        if (closest(element, (node) => isFunction(node) || isCaughtBlock(node)) === block)
          file.report(element, 'inTry');
      }
    },
  }),
});
