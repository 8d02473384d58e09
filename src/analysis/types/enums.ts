import type { Binding } from '../scopes/binding.js';
import { staticString } from '../code/expressions.js';
import type { Context } from './context.js';
import { typeOfExpression } from './expressions.js';
import { literal, union, UNKNOWN, type LiteralValue, type Type } from './type.js';

/** A member whose value is no constant is unknown, and so are those that count on from it. */
function enumMembers(context: Context, { declarations }: Binding): Map<string | null, Type> {
  const members = new Map<string | null, Type>();
  for (const part of declarations) {
    if (part.type !== 'TSEnumDeclaration') continue;
    let next: number | null = 0;
    for (const { id, initializer } of part.body.members) {
      const type: Type = initializer ? typeOfExpression(context, initializer) : next === null ? UNKNOWN : literal(next);
      const value: LiteralValue | undefined = type.kind === 'primitive' ? type.value : undefined;
      members.set(
        id.type === 'Identifier' ? id.name : staticString(id),
        value === undefined ? UNKNOWN : literal(value),
      );
      next = typeof value === 'number' ? value + 1 : null;
    }
  }
  return members;
}

/** The enum as a type: any of its members. */
export const enumType = (context: Context, binding: Binding): Type =>
  context.once(binding.declaration, () => union([...enumMembers(context, binding).values()]));

/** The enum as a value. */
export function enumObject(context: Context, binding: Binding): Type {
  let members: Map<string | null, Type> | undefined;
  return { kind: 'object', member: (name) => (members ??= enumMembers(context, binding)).get(name) ?? UNKNOWN };
}
