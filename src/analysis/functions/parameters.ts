// The parameters of a function or of a function's type.
import type { Node, Parameter } from '../../syntax/nodes.js';

interface HasParameters {
  readonly params: readonly Parameter[];
}

/** The parameters that take the arguments. TypeScript's `this` parameter takes none. */
export function parametersOf({ params }: HasParameters): readonly Parameter[] {
  const [first] = params;
  return first?.type === 'Identifier' && first.name === 'this' ? params.slice(1) : params;
}

export const propsParameter = (fn: HasParameters): Parameter | null => parametersOf(fn)[0] ?? null;

/** The type that is written on a parameter, or on the left side of a declaration. */
export function annotationOf(target: Node | null | undefined): Node | null {
  switch (target?.type) {
    case 'AssignmentPattern':
      return annotationOf(target.left);
    case 'TSParameterProperty':
      return annotationOf(target.parameter);
    case 'Identifier':
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
      return target.typeAnnotation?.typeAnnotation ?? null;
    default:
      return null;
  }
}
