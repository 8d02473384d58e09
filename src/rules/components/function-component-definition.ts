import type { FunctionComponent } from '../../analysis/components/component.js';
import { labelOf } from '../../analysis/components/labels.js';
import { withWrappers } from '../../analysis/code/expressions.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { formOf, rewriteAs, type Form } from './function-forms.js';

const namedForm = option.oneOf('function-declaration', 'arrow-function', 'function-expression');
const unnamedForm = option.oneOf('arrow-function', 'function-expression');

/** The form of a wrapped function or of a member is a matter of the code round it. */
const choosesItsForm = ({ wrappers, place }: FunctionComponent): boolean =>
  wrappers.length === 0 && place.kind !== 'property' && place.kind !== 'field';

export default defineRule({
  name: 'react/function-component-definition',
  summary: 'Write all function components in the same form.',
  details:
    'A component is named where it is a function declaration or initialises a variable. No fix is offered where the ' +
    'other form would behave differently: for a default export, an annotated variable, overloads, a use before the ' +
    'definition, or a function that uses `this` or `arguments`.',
  fixable: true,
  options: [
    option
      .group({
        namedComponents: option
          .either(namedForm, option.list(namedForm))
          .default('function-declaration')
          .doc('The forms that a named component may have. A fix writes the first.'),
        unnamedComponents: option
          .either(unnamedForm, option.list(unnamedForm))
          .default('function-expression')
          .doc('The forms that any other component may have. A fix writes the first.'),
      })
      .open(),
  ],
  messages: {
    'function-declaration': {
      text: '`{{name}}` should be a function declaration.',
      help: 'Write `function {{name}}(…) { … }`.',
    },
    'function-expression': {
      text: '`{{name}}` should be a function expression.',
      help: 'Write it as `function (…) { … }`.',
    },
    'arrow-function': {
      text: '`{{name}}` should be an arrow function.',
      help: 'Write it as `(…) => { … }`.',
    },
  },
  examples: {
    wrong: [
      'const Logo = () => <svg />;',
      { code: 'function Logo() {\n  return <svg />;\n}', options: [{ namedComponents: 'arrow-function' }] },
    ],
    right: ['function Logo() {\n  return <svg />;\n}'],
  },
  differences: [
    {
      note: 'A component is found by its hooks, its type or its use as a tag, though it returns no JSX itself.',
      example: 'const Session = ({ children }) => children(useSession());',
      findings: 1,
    },
    {
      note: 'The fix keeps `async` and `*`.',
      example: 'const Feed = async () => { return <ul />; };',
      findings: 1,
      output: 'async function Feed() { return <ul />; }',
    },
    {
      note: 'The fix keeps the parentheses, the semicolons and the layout of the parameters, and indents the body.',
      example: 'const Rule = () => (\n  <hr />\n);',
      findings: 1,
      output: 'function Rule() {\n  return (\n    <hr />\n  );\n}',
    },
    {
      note: 'No fix drops the other variables of a statement, or moves a definition behind its first use.',
      example: 'const gap = 4, Rule = () => <hr />;',
      findings: 1,
      output: 'const gap = 4, Rule = () => <hr />;',
    },
  ],
  create([{ namedComponents, unnamedComponents }]) {
    const named: readonly Form[] = [namedComponents].flat();
    const unnamed: readonly Form[] = [unnamedComponents].flat();
    return {
      Program(_, file) {
        for (const component of file.components.explicit) {
          if (component.kind !== 'function' || !choosesItsForm(component)) continue;
          const { node } = component;
          const isNamed =
            node.type === 'FunctionDeclaration' || withWrappers(node).parent?.type === 'VariableDeclarator';
          const allowed = isNamed ? named : unnamed;
          const [wanted] = allowed;
          if (!wanted || allowed.includes(formOf(node))) continue;
          file.report(node, wanted, { name: labelOf(component) }, { fix: rewriteAs(file, component, wanted, isNamed) });
        }
      },
    };
  },
});
