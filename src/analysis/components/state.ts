// The fields that a class component puts in its state, and those that it reads.
import type { Expression, Node, Property } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { branchesOf, keyName, memberName, unwrap, withWrappers } from '../code/expressions.js';
import { resolveAlias } from '../modules/imports.js';
import { parametersOf } from '../functions/parameters.js';
import { returnedExpressions } from '../functions/returns.js';
import type { Binding } from '../scopes/binding.js';
import { isWrite } from '../scopes/references.js';
import type { SourceFile } from '../file/source-file.js';
import { accessOn, assignmentTo, callOn, patternOf, targetOf } from '../code/value-uses.js';
import type { StatefulComponent } from './component.js';
import { hostOf, instanceReferences } from './instance.js';
import { RECEIVES_STATE } from './lifecycle.js';
import { membersOf, type Member } from './members.js';

export interface StateUse {
  /** The properties of the first state and of each update. */
  readonly written: readonly Property[];
  /** Null where the state is handed on whole or indexed at run time, so that any field may be read. */
  readonly read: ReadonlySet<string> | null;
}

/** Whether the value is only tested or compared, which reads none of its fields. */
function isOnlyTested({ parent, role }: Node): boolean {
  if (role === 'test' || parent?.type === 'UnaryExpression' || parent?.type === 'ExpressionStatement') return true;
  if (parent?.type === 'LogicalExpression') return parent.operator === '&&' && role === 'left';
  return parent?.type === 'BinaryExpression' && parent.operator !== 'in';
}

/** Follows the state object through variables and patterns. */
class StateReader {
  readonly names = new Set<string>();
  escapes = false;
  readonly #file: SourceFile;
  readonly #followed = new Set<Binding>();

  constructor(file: SourceFile) {
    this.#file = file;
  }

  #read(name: string | null): void {
    if (name === null) this.escapes = true;
    else this.names.add(name);
  }

  /** `value` is an expression that gives the state. */
  use(value: Node): void {
    if (isWrite(value)) return;
    const outer = withWrappers(value);
    const access = accessOn(value);
    const target = targetOf(value);
    if (access) this.#read(memberName(access));
    else if (target) this.bind(target);
    else if (isOnlyTested(outer)) return;
    else if (outer.parent?.type === 'LogicalExpression' || outer.parent?.type === 'ConditionalExpression')
      this.use(outer.parent);
    else this.escapes = true;
  }

  /** `target` is a pattern that receives the state. */
  bind(target: Node | undefined): void {
    if (target?.type === 'AssignmentPattern') {
      this.bind(target.left);
    } else if (target?.type === 'ObjectPattern') {
      for (const one of target.properties) {
        if (one.type === 'Property') this.#read(keyName(one));
        else this.bind(one.argument);
      }
    } else if (target?.type === 'Identifier') {
      const binding = this.#file.scopes.resolve(target);
      if (!binding || this.#followed.has(binding)) return;
      this.#followed.add(binding);
      for (const reference of binding.references) this.use(reference);
    } else if (target) {
      this.escapes = true;
    }
  }
}

/** The named properties of the object literals that the expression gives or, if it is a function, returns. */
function fieldsOf(expression: Expression): Property[] {
  const value = unwrap(expression);
  return (isFunction(value) ? returnedExpressions(value) : [value])
    .flatMap(branchesOf)
    .flatMap((branch) => (branch.type === 'ObjectExpression' ? branch.properties : []))
    .filter((one): one is Property => one.type === 'Property' && keyName(one) !== null);
}

/** The members, with those that `createReactClass` takes from `statics`. */
function withStatics({ node }: StatefulComponent): Member[] {
  return membersOf(node).flatMap((member) =>
    member.name === 'statics' && member.value?.type === 'ObjectExpression' ? membersOf(member.value) : [member],
  );
}

export function stateUse(file: SourceFile, component: StatefulComponent): StateUse {
  const sources: Expression[] = [];
  const reader = new StateReader(file);
  const firstState = component.kind === 'class' ? 'state' : 'getInitialState';
  for (const { name, value, fn, static: isStatic } of withStatics(component)) {
    if (name === firstState && value && !isStatic) sources.push(value);
    if (fn && name && RECEIVES_STATE.has(name)) reader.bind(parametersOf(fn)[1]);
  }
  for (const self of instanceReferences(file, component)) {
    for (const one of patternOf(self)?.properties ?? []) {
      if (one.type === 'Property' && keyName(one) === 'state') reader.bind(one.value);
    }
    const state = accessOn(self, 'state');
    if (state) {
      reader.use(state);
      const assignment = assignmentTo(state);
      if (assignment && hostOf(self)?.member.kind === 'constructor') sources.push(assignment.right);
    }
    const update = callOn(self, 'setState')?.arguments[0];
    if (!update || update.type === 'SpreadElement') continue;
    sources.push(update);
    const updater = resolveAlias(file, update);
    if (isFunction(updater)) reader.bind(parametersOf(updater)[0]);
  }
  return { written: sources.flatMap(fieldsOf), read: reader.escapes ? null : reader.names };
}
