import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { Draft, over, renamed, type Lowerings } from './draft.js';
import type { Source } from './source.js';
import type { Maybe, SwcNode } from './swc-ast.js';

interface Variables extends SwcNode {
  readonly kind: string;
  readonly declare: boolean;
  readonly declarations: readonly SwcNode[];
}

const program = (node: { body: SwcNode[] }, source: Source): Draft =>
  new Draft(KIND.Program, 0, source.text.length).addAll(ROLE.body, node.body);

const loopOver = { left: 'left', right: 'right', body: 'body' };

export const statements: Lowerings = {
  Module: program,
  Script: program,

  BlockStatement: renamed('BlockStatement', { body: 'stmts' }),
  BreakStatement: renamed('BreakStatement', { label: 'label' }),
  CatchClause: renamed('CatchClause', { param: 'param', body: 'body' }),
  ContinueStatement: renamed('ContinueStatement', { label: 'label' }),
  DebuggerStatement: renamed('DebuggerStatement'),
  DoWhileStatement: renamed('DoWhileStatement', { body: 'body', test: 'test' }),
  EmptyStatement: renamed('EmptyStatement'),
  ExpressionStatement: renamed('ExpressionStatement', { expression: 'expression' }),
  ForInStatement: renamed('ForInStatement', loopOver),
  ForOfStatement: renamed('ForOfStatement', loopOver, { await: 'await' }),
  ForStatement: renamed('ForStatement', { init: 'init', test: 'test', update: 'update', body: 'body' }),
  IfStatement: renamed('IfStatement', { test: 'test', consequent: 'consequent', alternate: 'alternate' }),
  LabeledStatement: renamed('LabeledStatement', { label: 'label', body: 'body' }),
  ReturnStatement: renamed('ReturnStatement', { argument: 'argument' }),
  SwitchCase: renamed('SwitchCase', { test: 'test', consequent: 'consequent' }),
  SwitchStatement: renamed('SwitchStatement', { discriminant: 'discriminant', cases: 'cases' }),
  ThrowStatement: renamed('ThrowStatement', { argument: 'argument' }),
  TryStatement: renamed('TryStatement', { block: 'block', handler: 'handler', finalizer: 'finalizer' }),
  WhileStatement: renamed('WhileStatement', { test: 'test', body: 'body' }),
  WithStatement: renamed('WithStatement', { object: 'object', body: 'body' }),

  UsingDeclaration(node: SwcNode & { isAwait: boolean; decls: SwcNode[] }, source) {
    return over(KIND.VariableDeclaration, node, source)
      .choose('VariableDeclaration.kind', node.isAwait ? 'await using' : 'using')
      .addAll(ROLE.declarations, node.decls);
  },

  VariableDeclaration(node: Variables, source) {
    const draft = over(KIND.VariableDeclaration, node, source);
    // In a declaration file, SWC may have been shown `var` in the place of `const`.
    const kind = source.text.startsWith('const', draft.start) ? 'const' : node.kind;
    return draft
      .choose('VariableDeclaration.kind', kind)
      .flag(FLAG.declare, node.declare)
      .addAll(ROLE.declarations, node.declarations);
  },

  VariableDeclarator(node: { id: SwcNode; init: Maybe; definite: boolean }, source) {
    const id = source.lower(node.id);
    const end = node.init ? source.end(node.init) : id.end;
    // A `!` with nothing after it lies outside the name.
    return new Draft(
      KIND.VariableDeclarator,
      id.start,
      node.definite && id.children.length === 0 && !node.init ? source.past(end, '!') : end,
    )
      .flag(FLAG.definite, node.definite)
      .add(ROLE.id, id)
      .add(ROLE.init, node.init);
  },
};
