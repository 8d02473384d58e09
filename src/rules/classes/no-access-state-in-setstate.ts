import { closest, isFunction } from '../../analysis/code/ancestors.js';
import { instanceHost } from '../../analysis/components/instance.js';
import { isMemberNode } from '../../analysis/components/members.js';
import { keyName, unwrap, withWrappers } from '../../analysis/code/expressions.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { accessOn, callOn, patternOf } from '../../analysis/code/value-uses.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

function isUpdate(node: Node): boolean {
  const call = node.parent;
  if (call?.type !== 'CallExpression' || call.arguments[0] !== node) return false;
  const callee = unwrap(call.callee);
  const self = callee.type === 'MemberExpression' ? unwrap(callee.object) : null;
  return self?.type === 'ThisExpression' && callOn(self, 'setState') === call;
}

/** Whether the node is, or lies in, the first argument of `this.setState`. */
const isInUpdate = (node: Node): boolean => isUpdate(node) || closest(node, isUpdate) !== null;

/** Whether a variable's value, or a part of it, is written into an object. */
function isStored(reference: Node): boolean {
  let value = withWrappers(reference);
  while (value.parent?.type === 'BinaryExpression') value = withWrappers(value.parent);
  return value.role === 'value' || value.role === 'object';
}

const blockAround = (node: Node): Node | null =>
  closest(node, (above) => above.type === 'BlockStatement' || isFunction(above));

/** Whether the block that declares the variable goes on to build an update from it. */
function feedsUpdate(file: SourceFile, variable: Node): boolean {
  if (variable.type !== 'Identifier') return false;
  const home = blockAround(variable);
  const references = file.scopes.resolve(variable)?.references ?? [];
  return references.some((use) => isStored(use) && blockAround(use) === home && isInUpdate(use));
}

export default defineRule({
  name: 'react/no-access-state-in-setstate',
  summary: 'Compute the next state from the argument of an updater, not from `this.state`.',
  details:
    'React batches state updates, so `this.state` may be out of date. The rule finds reads in the first ' +
    'argument of `this.setState`, and reads that reach it through a plain variable of the same block.',
  messages: {
    useCallback: {
      text: 'The next state is computed from `this.state`, which may be out of date because React batches updates.',
      help: 'Pass an updater: `this.setState((state) => …)`.',
    },
  },
  examples: {
    wrong: ['class Likes extends React.Component {\n  add = () => this.setState({ likes: this.state.likes + 1 });\n}'],
    right: [
      'class Likes extends React.Component {\n  add = () => this.setState(({ likes }) => ({ likes: likes + 1 }));\n}',
    ],
  },
  differences: [
    {
      note: 'A read in a callback counts for the variable that receives the result.',
      example:
        'class Rows extends React.Component {\n  filter() {\n    const rows = all.filter((row) => row.tag === this.state.tag);\n    this.setState({ rows });\n  }\n}',
      findings: 1,
    },
    {
      note: 'A read inside an updater is reported wherever its value goes.',
      example:
        'class Pager extends React.Component {\n  next() {\n    this.setState(() => {\n      const { page } = this.state;\n      return { page: page + 1 };\n    });\n  }\n}',
      findings: 1,
    },
    {
      note: 'Outside a component, `state` that is destructured from `this` is left alone, as `this.state` is.',
      example:
        'class Store extends Base {\n  add() {\n    const { state } = this;\n    this.setState({ size: state.size + 1 });\n  }\n}',
      findings: 0,
    },
    {
      note: 'A read is reported once, however often its variable is used.',
      example:
        'class Pager extends React.Component {\n  next() {\n    const page = this.state.page + 1;\n    this.setState({ page, last: page });\n  }\n}',
      findings: 1,
    },
  ],
  create: () => ({
    ThisExpression(self, file) {
      const state = accessOn(self, 'state');
      const pattern = patternOf(self);
      if (!(state || pattern) || !instanceHost(file, self)) return;
      for (const property of pattern?.properties ?? []) {
        if (property.type !== 'Property' || keyName(property) !== 'state') continue;
        if (feedsUpdate(file, property.value)) file.report(property.key, 'useCallback');
      }
      if (!state) return;
      const holder = closest(
        state,
        (node) => node.type === 'VariableDeclarator' || (isMemberNode(node) && node.type !== 'Property'),
      );
      if (isInUpdate(state) || (holder?.type === 'VariableDeclarator' && feedsUpdate(file, holder.id))) {
        file.report(state, 'useCallback');
      }
    },
  }),
});
