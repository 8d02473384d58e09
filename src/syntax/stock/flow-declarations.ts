// SWC gives the Flow declarations that TypeScript lacks as type aliases, with a made-up name or type.
import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { Draft, over, type Lowerings } from './draft.js';
import { componentDeclaration, componentSignature, isComponent } from './flow-components.js';
import { isMadeUp } from './flow-types.js';
import { functionDeclaration } from './functions.js';
import type { Annotation, Binding, Callable, Maybe } from './swc-ast.js';
import { typeAlias } from './type-declarations.js';

export const flowDeclarations: Lowerings = {
  FunctionDeclaration(node: Callable, source) {
    if (!isComponent(node)) return functionDeclaration(node, source);
    return node.body ? componentDeclaration(node, source) : componentSignature(KIND.TSDeclareFunction, node, source);
  },

  TsTypeAliasDeclaration(node: Annotation & { id: Binding; typeParams: Maybe; declare: boolean }, source) {
    const named = !isMadeUp(node.id, source);
    const typed = node.typeAnnotation.span.start > node.span.start;
    if (named && typed) return typeAlias(node, source);
    // `declare export { a }` and `declare export * from 'm'`: SWC keeps nothing of their parts.
    if (!named && !typed) {
      return over(KIND.ExportNamedDeclaration, node, source).choose('ExportNamedDeclaration.exportKind', 'type');
    }
    // What is missing has an empty range: the name in `declare export default T` and `declare module.exports: T`,
    // and the type in `declare opaque type T`.
    const draft = over(KIND.TSTypeAliasDeclaration, node, source).flag(FLAG.declare, node.declare);
    return draft
      .add(ROLE.id, named ? node.id : new Draft(KIND.Identifier, draft.start, draft.start))
      .add(ROLE.typeParameters, node.typeParams)
      .add(ROLE.typeAnnotation, typed ? node.typeAnnotation : new Draft(KIND.TSUnknownKeyword, draft.end, draft.end));
  },
};
