// What a function takes from the render that made it.
import { KIND, ROLE } from '../../../syntax/codes.generated.js';
import type { FunctionNode, Node } from '../../../syntax/nodes.js';
import { isFunction } from '../../code/ancestors.js';
import { unwrap, withWrappers } from '../../code/expressions.js';
import type { Binding, Reference } from '../../scopes/binding.js';
import { isReference, patternRoot } from '../../scopes/references.js';
import type { SourceFile } from '../../file/source-file.js';

/** One use of a variable of the component. */
export interface Capture {
  readonly reference: Reference;
  readonly binding: Binding;
}

/** The variable, where each call of the component makes it anew. The component's own name is the same for all. */
export function variableOfRender(file: SourceFile, reference: Reference, component: FunctionNode): Binding | null {
  const binding = file.scopes.resolveWithin(reference, component);
  return binding?.kind === 'function' && binding.declaration === component ? null : binding;
}

/** The uses, inside `inner`, of variables that the component declares outside it. Types take nothing at run time. */
export function capturesOf(file: SourceFile, inner: Node, component: FunctionNode): Capture[] {
  const { tree } = file;
  const captures: Capture[] = [];
  for (let index = inner.index, after = tree.afterAt(index); index < after; index++) {
    const kind = tree.kindAt(index);
    if (kind === KIND.TSTypeQuery) index = tree.afterAt(index) - 1;
    if (kind !== KIND.Identifier && kind !== KIND.JSXIdentifier) continue;
    // Most names are those of properties, and need no view.
    if (tree.roleAt(index) === ROLE.property && file.text[tree.startAt(index) - 1] === '.') continue;
    const reference = tree.node(index) as Reference;
    const binding = isReference(reference) ? variableOfRender(file, reference, component) : null;
    if (binding && !tree.contains(inner, binding.scope)) captures.push({ reference, binding });
  }
  return captures;
}

/** The function or class declaration that makes the variable, or the value that it starts with. */
export const definitionOf = ({ kind, declaration, init }: Binding): Node | null =>
  kind === 'function' || kind === 'class' ? declaration : init && unwrap(init);

/** The captures, with each unlisted function of the component replaced by what that function captures in turn. */
export function throughFunctions(
  file: SourceFile,
  captures: readonly Capture[],
  component: FunctionNode,
  listed: ReadonlySet<string>,
): Capture[] {
  const values: Capture[] = [];
  const followed = new Set<Binding>();
  const pending = [...captures];
  for (const capture of pending) {
    const { binding } = capture;
    const fn = definitionOf(binding);
    if (!isFunction(fn) || !binding.isConstant || listed.has(binding.name)) values.push(capture);
    else if (!followed.has(binding)) {
      followed.add(binding);
      for (const inner of capturesOf(file, fn, component)) pending.push(inner);
    }
  }
  return values;
}

/** The value that an assignment or a loop gives to the reference; null where it is not assigned to. */
export function assignedValue(reference: Reference): Node | null {
  const { parent, role } = patternRoot(withWrappers(reference));
  const assigns =
    parent?.type === 'AssignmentExpression' || parent?.type === 'ForInStatement' || parent?.type === 'ForOfStatement';
  return assigns && role === 'left' ? parent.right : null;
}
