import { enclosingFunction } from '../../analysis/code/ancestors.js';
import { branchesOf, keyName } from '../../analysis/code/expressions.js';
import { freshValueKind } from '../../analysis/code/fresh-values.js';
import { usedProps } from '../../analysis/props/used-props.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Expression } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

function kindOf(file: SourceFile, value: Expression): string | null {
  const callee = value.type === 'CallExpression' ? value.callee : null;
  const isSymbol = callee?.type === 'Identifier' && callee.name === 'Symbol' && !file.scopes.resolve(callee);
  return isSymbol ? 'symbol' : freshValueKind(value);
}

export default defineRule({
  name: 'react/no-object-type-as-default-prop',
  summary: 'Do not make a new object, array or function as the default value of a prop.',
  messages: {
    forbiddenTypeDefaultParam: {
      text: 'The default of `{{prop}}` is a new {{kind}} on each render, so effects and memos that depend on it run each time.',
      help: 'Keep the value in a constant outside the component.',
    },
  },
  examples: {
    wrong: ['const Shelf = ({ books = [] }) => <List items={books} />;'],
    right: ['const NO_BOOKS = [];\nconst Shelf = ({ books = NO_BOOKS }) => <List items={books} />;'],
  },
  differences: [
    {
      note: 'A default is found where the props are destructured in the body, too.',
      example: 'function Shelf(props) {\n  const { books = [] } = props;\n  return <List items={books} />;\n}',
      findings: 1,
    },
    {
      note: 'A default is found behind a cast, and in a component that `memo` or `forwardRef` wraps.',
      example: 'const Shelf = React.memo(({ books = [] }) => <List items={books} />);',
      findings: 1,
    },
  ],
  create: () => ({
    AssignmentPattern(pattern, file) {
      const property = pattern.parent;
      if (property.type !== 'Property') return;
      const kind = branchesOf(pattern.right)
        .map((value) => kindOf(file, value))
        .find(Boolean);
      const component = kind ? file.components.around(pattern) : null;
      if (!kind || component?.kind !== 'function' || enclosingFunction(pattern) !== component.node) return;
      if (!usedProps(file, component).list.some(({ node, certain }) => node === property && certain)) return;
      file.report(pattern, 'forbiddenTypeDefaultParam', { prop: keyName(property) ?? property.key.raw, kind });
    },
  }),
});
