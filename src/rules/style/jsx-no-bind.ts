import { branchesOf, memberName, unwrap } from '../../analysis/code/expressions.js';
import { attributeName, attributeValue, tagName } from '../../analysis/jsx/jsx.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Expression, Identifier, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

type Maker = 'arrowFunc' | 'func' | 'bindCall';

function makerOf(node: Node): Maker | null {
  if (node.type === 'ArrowFunctionExpression') return 'arrowFunc';
  if (node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration') return 'func';
  const callee = node.type === 'CallExpression' ? unwrap(node.callee) : null;
  return callee?.type === 'MemberExpression' && memberName(callee) === 'bind' ? 'bindCall' : null;
}

/** What a function or constant below the top level is declared as. */
function localValues(file: SourceFile, name: Identifier): readonly Node[] {
  const binding = file.scopes.resolve(name);
  if (!binding || binding.scope.type === 'Program' || binding.scope === binding.declaration) return [];
  if (binding.kind === 'function') return [binding.declaration];
  return binding.kind === 'const' && binding.init ? branchesOf(binding.init) : [];
}

function valuesOf(file: SourceFile, expression: Expression): readonly Node[] {
  const value = unwrap(expression);
  return value.type === 'Identifier' ? localValues(file, value) : branchesOf(value);
}

const help = 'Define it once: outside the component, as a method, or with `useCallback`.';

export default defineRule({
  name: 'react/jsx-no-bind',
  summary: 'Do not create a new function in a prop on every render.',
  options: [
    option.group({
      allowArrowFunctions: option.flag('Accepts arrow functions.'),
      allowBind: option.flag('Accepts calls of `bind`.'),
      allowFunctions: option.flag('Accepts functions that are written with `function`.'),
      ignoreRefs: option.flag('Skips the `ref` prop.'),
      ignoreDOMComponents: option.flag('Skips the props of tags that start with a lower-case letter.'),
    }),
  ],
  messages: {
    arrowFunc: { text: '`{{prop}}` receives a new arrow function on each render.', help },
    func: { text: '`{{prop}}` receives a new function on each render.', help },
    bindCall: { text: '`{{prop}}` receives a newly bound function on each render.', help },
  },
  details: 'A new function is a changed prop, so a memoized child re-renders although nothing else has changed.',
  examples: {
    wrong: ['<Row onPick={() => pick(id)} />;', '<Row onPick={this.pick.bind(this)} />;'],
    right: ['<Row onPick={this.pick} />;'],
  },
  differences: [
    {
      note: 'A function in the test of `?:` never reaches the prop.',
      example: '<Row onPick={check.bind(this) ? pick : skip} />;',
      findings: 0,
    },
    {
      note: 'A function is found behind `&&`, `||`, `??` and casts as well as `?:`.',
      example: '<Row onPick={enabled && (() => pick(id))} />;',
      findings: 1,
    },
    {
      note: 'A name is resolved through its scope: a parameter hides an outer function, and a function may be declared after its use.',
      example: 'function List() {\n  const pick = () => {};\n  return actions.map((pick) => <Row onPick={pick} />);\n}',
      findings: 0,
    },
  ],
  create([{ allowArrowFunctions, allowBind, allowFunctions, ignoreRefs, ignoreDOMComponents }]) {
    const allowed = { arrowFunc: allowArrowFunctions, func: allowFunctions, bindCall: allowBind };
    return {
      JSXAttribute(attribute, file) {
        const value = attribute.value?.type === 'JSXExpressionContainer' && attributeValue(attribute);
        if (!value || (ignoreDOMComponents && /^[a-z]/.test(tagName(attribute.parent)))) return;
        if (ignoreRefs && attributeName(attribute) === 'ref') return;
        const maker = valuesOf(file, value)
          .map(makerOf)
          .find((one) => one && !allowed[one]);
        if (maker) file.report(attribute, maker, { prop: attributeName(attribute) });
      },
    };
  },
});
