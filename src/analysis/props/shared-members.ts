// An interface may extend two types only where each member that they share is identical in both.
import type { Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import type { PropSet } from './prop-set.js';
import { TypeProps } from './type-props.js';
import { asWritten } from './types.js';

/** For each interface that extends several types, their members. */
const basesThatMeet = (file: SourceFile): PropSet[][] =>
  file.tree
    .all('TSInterfaceDeclaration')
    .filter((declaration) => declaration.extends.length > 1)
    .map((declaration) => declaration.extends.map((base) => new TypeProps(file, () => null).propsOf(asWritten(base))));

/** Whether an interface inherits the member along with another base that has, or may have, one of that name. */
export const mayBeInheritedTwice = (file: SourceFile, member: Node, name: string): boolean =>
  file.fact(basesThatMeet).some((bases) => {
    const others = bases.filter((base) => base.get(name)?.node !== member);
    return others.length < bases.length && others.some((base) => base.open || base.get(name) !== undefined);
  });
