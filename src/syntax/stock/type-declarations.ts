import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { Draft, over, renamed, type Child, type Lowerings } from './draft.js';
import { withParameters } from './functions.js';
import type { Source } from './source.js';
import type { Maybe, SwcNode } from './swc-ast.js';
import { signature, type Signature } from './types.js';

interface Method extends Signature {
  readonly key: SwcNode;
  readonly computed: boolean;
  readonly optional?: boolean;
}

interface IndexSignature extends SwcNode {
  readonly params: readonly SwcNode[];
  readonly typeAnnotation: Maybe;
  readonly readonly: boolean;
  readonly static: boolean;
}

interface Enum extends SwcNode {
  readonly id: SwcNode;
  readonly members: readonly SwcNode[];
  readonly isConst: boolean;
  readonly declare: boolean;
}

interface Namespace extends SwcNode {
  readonly id: SwcNode;
  readonly body: Maybe;
  readonly declare: boolean;
  readonly global: boolean;
  readonly namespace: boolean;
}

const method = (kind: string) => (node: Method, source: Source) =>
  signature(KIND.TSMethodSignature, node, source)
    .choose('TSMethodSignature.kind', kind)
    .flag(FLAG.computed, node.computed)
    .flag(FLAG.optional, node.optional)
    .add(ROLE.key, node.key);

/** The members of an interface or an object type. */
export const typeMembers = {
  TsCallSignatureDeclaration: (node: Signature, source: Source) =>
    signature(KIND.TSCallSignatureDeclaration, node, source),
  TsConstructSignatureDeclaration: (node: Signature, source: Source) =>
    signature(KIND.TSConstructSignatureDeclaration, node, source),
  TsGetterSignature: method('get'),
  TsMethodSignature: method('method'),
  TsSetterSignature: method('set'),
  TsPropertySignature: renamed(
    'TSPropertySignature',
    { key: 'key', typeAnnotation: 'typeAnnotation' },
    { computed: 'computed', optional: 'optional', readonly: 'readonly' },
  ),
  TsIndexSignature: (node: IndexSignature, source: Source) =>
    withParameters(over(KIND.TSIndexSignature, node, source), ROLE.parameters, node.params, source)
      .add(ROLE.typeAnnotation, node.typeAnnotation)
      .flag(FLAG.readonly, node.readonly)
      .flag(FLAG.static, node.static),
};

export const typeAlias = renamed(
  'TSTypeAliasDeclaration',
  { id: 'id', typeParameters: 'typeParams', typeAnnotation: 'typeAnnotation' },
  { declare: 'declare' },
);

export const typeDeclarations: Lowerings = {
  ...typeMembers,
  TsExpressionWithTypeArguments: renamed('TSInterfaceHeritage', {
    expression: 'expression',
    typeArguments: 'typeArguments',
  }),
  TsInterfaceBody: renamed('TSInterfaceBody', { body: 'body' }),
  TsInterfaceDeclaration: renamed(
    'TSInterfaceDeclaration',
    { id: 'id', typeParameters: 'typeParams', extends: 'extends', body: 'body' },
    { declare: 'declare' },
  ),
  TsModuleBlock: renamed('TSModuleBlock', { body: 'body' }),
  TsTypeAliasDeclaration: typeAlias,

  TsEnumDeclaration(node: Enum, source) {
    const body = new Draft(KIND.TSEnumBody, source.find(source.end(node.id), '{'), source.end(node));
    return over(KIND.TSEnumDeclaration, node, source)
      .flag(FLAG.const, node.isConst)
      .flag(FLAG.declare, node.declare)
      .add(ROLE.id, node.id)
      .add(ROLE.body, body.addAll(ROLE.members, node.members));
  },

  TsEnumMember(node: SwcNode & { id: SwcNode; init: Maybe }, source) {
    const draft = over(KIND.TSEnumMember, node, source).add(ROLE.initializer, node.init);
    const [start, end] = [source.start(node.id) - 1, source.end(node.id) + 1];
    if (source.text[start] !== '`') return draft.add(ROLE.id, node.id);
    // SWC gives a template in brackets as a string without its quotes.
    const quasi = new Draft(KIND.TemplateElement, start, end, FLAG.tail);
    return draft.add(ROLE.id, new Draft(KIND.TemplateLiteral, start, end).add(ROLE.quasis, quasi));
  },

  // SWC nests one declaration for each part of `namespace A.B.C`.
  TsModuleDeclaration(node: Namespace, source) {
    let id: Child = node.id;
    let { body } = node;
    for (; body?.type === 'TsNamespaceDeclaration'; body = (body as Namespace).body) {
      const right = (body as Namespace).id;
      const name = new Draft(KIND.TSQualifiedName, source.start(node.id), source.end(right));
      id = name.add(ROLE.left, id).add(ROLE.right, right);
    }
    return over(KIND.TSModuleDeclaration, node, source)
      .choose('TSModuleDeclaration.kind', node.global ? 'global' : node.namespace ? 'namespace' : 'module')
      .flag(FLAG.declare, node.declare)
      .add(ROLE.id, id)
      .add(ROLE.body, body);
  },
};
