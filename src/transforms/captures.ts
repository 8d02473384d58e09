// What a function takes from the code round it, and so could not have at the top level of its module.
import { closest, isClass, thisOwner } from '../analysis/code/ancestors.js';
import type { Reference } from '../analysis/scopes/binding.js';
import type { SourceFile } from '../analysis/file/source-file.js';
import type { FunctionNode, Node, PrivateIdentifier } from '../syntax/nodes.js';

/** `typeof local` in a type is erased with the type. */
const isInType = (reference: Reference): boolean =>
  reference.role === 'exprName' || reference.parent.type === 'TSQualifiedName';

const declares = (owner: Node, { name }: PrivateIdentifier): boolean =>
  isClass(owner) &&
  owner.body.body.some(
    (member) =>
      member.type !== 'StaticBlock' &&
      member.type !== 'TSIndexSignature' &&
      member.key.type === 'PrivateIdentifier' &&
      member.key.name === name,
  );

/** The uses of locals, `this`, `super`, `arguments`, `new.target` and private names from outside, in source order. */
export function capturesOf({ tree, scopes }: SourceFile, fn: FunctionNode): Node[] {
  const isOutside = (node: Node | null): boolean => node !== null && !tree.contains(fn, node);
  const isOuterLocal = (reference: Reference): boolean => {
    const binding = scopes.resolve(reference);
    if (!binding) return reference.name === 'arguments' && isOutside(thisOwner(reference));
    return binding.scope.type !== 'Program' && isOutside(binding.declaration) && !isInType(reference);
  };
  const receivers = [
    ...tree.within(fn, 'ThisExpression'),
    ...tree.within(fn, 'Super'),
    ...tree.within(fn, 'JSXIdentifier').filter(({ name, role }) => name === 'this' && role === 'object'),
    ...tree.within(fn, 'MetaProperty').filter(({ meta }) => meta.name === 'new'),
  ];
  return [
    ...scopes.referencesIn(fn).filter(isOuterLocal),
    ...receivers.filter((node) => isOutside(thisOwner(node))),
    ...tree.within(fn, 'PrivateIdentifier').filter((name) => isOutside(closest(name, (one) => declares(one, name)))),
  ].sort((a, b) => a.start - b.start);
}
