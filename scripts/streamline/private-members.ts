// Makes plain members of `#private` ones, whose every use costs a look-up by a symbol.
import ts from 'typescript';
import type { Rewrite } from './rewrite.js';

/** The name of the class is part of it, so that a subclass can have a private member of the same name. */
function plainName(name: ts.PrivateIdentifier): string {
  const owner = ts.findAncestor(
    name,
    (node): node is ts.ClassLikeDeclaration =>
      ts.isClassLike(node) && node.members.some((member) => member.name?.getText() === name.text),
  );
  return `${name.text.slice(1)}$${owner?.name?.text ?? owner?.pos}`;
}

export const privateMembers: Rewrite = (node) => {
  if (ts.isPrivateIdentifier(node)) return plainName(node);
  if (!ts.isPropertyDeclaration(node) || !ts.isPrivateIdentifier(node.name) || node.initializer) return null;
  // All objects of a class have one shape only if each field is there from the start.
  return node.modifiers?.length ? null : `${plainName(node.name)} = undefined;`;
};
