import type { StatefulComponent } from '../../analysis/components/component.js';
import { instanceReferences } from '../../analysis/components/instance.js';
import { instanceMember, membersOf, type Member } from '../../analysis/components/members.js';
import { branchesOf, keyName, memberName, unwrap } from '../../analysis/code/expressions.js';
import { resolveAlias } from '../../analysis/modules/imports.js';
import { attributeName, isJsx } from '../../analysis/jsx/jsx.js';
import { isTypedPropsField } from '../../analysis/props/static-names.js';
import { isReactCall } from '../../analysis/react/react-api.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { accessOn, patternOf } from '../../analysis/code/value-uses.js';
import type { Expression, FunctionNode, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const MEMBERS_OF_FUNCTIONS = new Set<string | null>([
  'render',
  'displayName',
  'propTypes',
  'contextTypes',
  'defaultProps',
]);

const isInput = (name: string | null): boolean => name === 'props' || name === 'context';

/** A parameter or argument without its type: `a` or `...a`; null for any other form. */
function plainName(node: Node): string | null {
  if (node.type === 'Identifier') return node.name;
  const isRest = node.type === 'RestElement' || node.type === 'SpreadElement';
  return isRest && node.argument.type === 'Identifier' ? `...${node.argument.name}` : null;
}

/** Whether a constructor does nothing but hand its arguments to `super`. */
function onlyCallsSuper({ body, params }: FunctionNode): boolean {
  const [statement, more] = body.type === 'BlockStatement' ? body.body : [];
  const call = statement?.type === 'ExpressionStatement' && !more ? statement.expression : null;
  if (call?.type !== 'CallExpression' || call.callee.type !== 'Super') return false;
  const [taken, passed] = [params.map(plainName), call.arguments.map(plainName).join()];
  return !taken.includes(null) && (passed === '...arguments' || passed === taken.join());
}

const fitsFunction = ({ kind, fn, name, node }: Member): boolean =>
  kind === 'constructor' ? !!fn && onlyCallsSuper(fn) : MEMBERS_OF_FUNCTIONS.has(name) || isTypedPropsField(node);

function readsOnlyInputs(self: Node): boolean {
  const access = accessOn(self);
  if (access) return isInput(memberName(access));
  return patternOf(self)?.properties.every((one) => one.type === 'Property' && isInput(keyName(one))) ?? false;
}

/** Before React 15, a function component had to return an element on every path. */
function mayBeReturned(file: SourceFile, result: Expression): boolean {
  const isElement = (node: Expression): boolean => isJsx(node) || isReactCall(file, node, 'createElement');
  const values = branchesOf(result).flatMap((branch) => branchesOf(resolveAlias(file, branch)));
  if (!file.settings.reactAtLeast(15)) return values.every(isElement);
  return values.some(isElement) || result.raw === 'null' || result.raw === 'false';
}

function providersOfContext(file: SourceFile): Set<unknown> {
  const providers = new Set<unknown>();
  for (const { left } of file.tree.all('AssignmentExpression')) {
    const target = unwrap(left);
    if (target.type !== 'MemberExpression' || memberName(target) !== 'childContextTypes') continue;
    providers.add(file.components.referredToBy(target.object));
  }
  return providers;
}

function couldBeFunction(file: SourceFile, component: StatefulComponent): boolean {
  const { node } = component;
  if (node.type !== 'ObjectExpression' && node.decorators.length > 0) return false;
  const members = membersOf(node);
  const written = node.type === 'ObjectExpression' ? node.properties : node.body.body;
  if (members.length < written.length || !members.every(fitsFunction)) return false;
  const render = instanceMember(node, 'render')?.fn;
  return (
    instanceReferences(file, component).every(readsOnlyInputs) &&
    !file.tree.within(node, 'JSXAttribute').some((attribute) => attributeName(attribute) === 'ref') &&
    (!render ||
      file.tree.within(render, 'ReturnStatement').every(({ argument }) => argument && mayBeReturned(file, argument))) &&
    !file.fact(providersOfContext).has(component)
  );
}

export default defineRule({
  name: 'react/prefer-stateless-function',
  summary: 'Write a component that only renders its props as a function.',
  details:
    'A class is not reported if it has members other than `render` and the static properties that a function can have, ' +
    'a decorator or a `ref`, if it uses `this` for more than `props` and `context`, or if a `return` anywhere in ' +
    '`render` gives something other than an element, `null` or `false`.',
  options: [option.group({ ignorePureComponents: option.flag('Accept classes that extend `PureComponent`.') })],
  messages: {
    componentShouldBePure: {
      text: 'This component has no state and no lifecycle, so it does not need to be a class.',
      help: 'Turn `render` into a function that takes the props.',
    },
  },
  examples: {
    wrong: ['class Title extends React.Component {\n  render() {\n    return <h1>{this.props.text}</h1>;\n  }\n}'],
    right: ['const Title = ({ text }) => <h1>{text}</h1>;'],
  },
  differences: [
    {
      note: 'A component that hands on `this` needs its instance.',
      example: 'class Tab extends React.Component {\n  render() {\n    return <Panel owner={this} />;\n  }\n}',
      findings: 0,
    },
  ],
  create: ([{ ignorePureComponents }]) => ({
    Program(_, file) {
      for (const component of file.components.stateful) {
        if (ignorePureComponents && component.kind === 'class' && component.pure) continue;
        if (couldBeFunction(file, component)) file.report(component.node, 'componentShouldBePure');
      }
    },
  }),
});
