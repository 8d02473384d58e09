/**
 * The kinds and fields of the compact tree. The Rust constants, the node types and the accessors are generated from
 * this table; nothing reads it at run time.
 *
 * A field is one of:
 * - a string: a child, or a list of children where it ends in `[]`, written as its TypeScript type;
 * - `flag`: a boolean in the record's flags;
 * - an array: an enumeration in the record's flags, whose first value is stored as 0;
 * - `read(type)`: a value that `values.ts` reads from the source text.
 */
export type Field = string | typeof flag | readonly (string | boolean | null)[] | { readonly read: string };

const flag = true;
const read = (type: string): Field => ({ read: type });
const words = (list: string): string[] => list.split(' ');

const annotation = 'TSTypeAnnotation | null';
const typeArguments = 'TSTypeParameterInstantiation | null';
const typeParameters = 'TSTypeParameterDeclaration | null';
const decorators = 'Decorator[]';
const accessibility = [null, 'public', 'protected', 'private'];
const importKind = ['value', 'type'];
const exportKind = ['value', 'type'];
const key = 'Expression | PrivateIdentifier';

const pattern = { decorators, optional: flag, typeAnnotation: annotation } as const;
const signature = { typeParameters, params: 'Parameter[]', returnType: annotation } as const;
const callable = { id: 'Identifier | null', ...signature, async: flag, generator: flag, declare: flag } as const;
const classLike = {
  decorators,
  id: 'Identifier | null',
  typeParameters,
  superClass: 'Expression | null',
  superTypeArguments: typeArguments,
  implements: 'TSClassImplements[]',
  body: 'ClassBody',
  abstract: flag,
  declare: flag,
} as const;
const member = {
  decorators,
  key,
  accessibility,
  computed: flag,
  static: flag,
  optional: flag,
  override: flag,
} as const;
const method = { ...member, kind: words('method constructor get set') } as const;
const property = {
  ...member,
  typeAnnotation: annotation,
  value: 'Expression | null',
  declare: flag,
  definite: flag,
  readonly: flag,
} as const;
const loopOver = { left: 'VariableDeclaration | Pattern', right: 'Expression', body: 'Statement' } as const;
const call = { callee: 'Expression', typeArguments, arguments: '(Expression | SpreadElement)[]' } as const;
const cast = { expression: 'Expression', typeAnnotation: 'TypeNode' } as const;

const expressions = {
  ArrayExpression: { elements: '(Expression | SpreadElement | null)[]' },
  ArrowFunctionExpression: { ...callable, body: 'BlockStatement | Expression' },
  AssignmentExpression: {
    left: 'Pattern | Expression',
    operator: words('= += -= *= /= %= **= <<= >>= >>>= |= ^= &= ||= &&= ??='),
    right: 'Expression',
  },
  AwaitExpression: { argument: 'Expression' },
  BinaryExpression: {
    left: 'Expression | PrivateIdentifier',
    operator: words('== != === !== < <= > >= << >> >>> + - * / % ** | ^ & in instanceof'),
    right: 'Expression',
  },
  CallExpression: { ...call, optional: flag },
  ChainExpression: { expression: 'Expression' },
  ClassExpression: classLike,
  ConditionalExpression: { test: 'Expression', consequent: 'Expression', alternate: 'Expression' },
  FunctionExpression: { ...callable, body: 'BlockStatement' },
  Identifier: { ...pattern, name: read('string') },
  ImportExpression: { source: 'Expression', options: 'Expression | null' },
  JSXElement: {
    openingElement: 'JSXOpeningElement',
    children: 'JSXChild[]',
    closingElement: 'JSXClosingElement | null',
  },
  JSXFragment: { openingFragment: 'JSXOpeningFragment', children: 'JSXChild[]', closingFragment: 'JSXClosingFragment' },
  Literal: {
    kind: words('string number boolean null regex bigint'),
    value: read('string | number | boolean | bigint | RegExp | null'),
  },
  LogicalExpression: { left: 'Expression', operator: words('&& || ??'), right: 'Expression' },
  MemberExpression: { object: 'Expression', property: key, computed: flag, optional: flag },
  MetaProperty: { meta: 'Identifier', property: 'Identifier' },
  NewExpression: call,
  ObjectExpression: { properties: '(Property | SpreadElement)[]' },
  SequenceExpression: { expressions: 'Expression[]' },
  Super: {},
  TaggedTemplateExpression: { tag: 'Expression', typeArguments, quasi: 'TemplateLiteral' },
  TemplateLiteral: { quasis: 'TemplateElement[]', expressions: 'Expression[]' },
  ThisExpression: {},
  TSAsExpression: cast,
  TSInstantiationExpression: { expression: 'Expression', typeArguments: 'TSTypeParameterInstantiation' },
  TSNonNullExpression: { expression: 'Expression' },
  TSSatisfiesExpression: cast,
  TSTypeAssertion: cast,
  UnaryExpression: { operator: words('- + ! ~ typeof void delete'), argument: 'Expression' },
  UpdateExpression: { operator: words('++ --'), argument: 'Expression', prefix: flag },
  YieldExpression: { argument: 'Expression | null', delegate: flag },
} as const;

const statements = {
  BlockStatement: { body: 'Statement[]' },
  BreakStatement: { label: 'Identifier | null' },
  ClassDeclaration: classLike,
  ContinueStatement: { label: 'Identifier | null' },
  DebuggerStatement: {},
  DoWhileStatement: { body: 'Statement', test: 'Expression' },
  EmptyStatement: {},
  ExportAllDeclaration: {
    exported: 'Identifier | Literal | null',
    source: 'Literal',
    attributes: 'ImportAttribute[]',
    exportKind,
  },
  ExportDefaultDeclaration: {
    declaration: 'Expression | FunctionDeclaration | ClassDeclaration | TSDeclareFunction | TSInterfaceDeclaration',
  },
  ExportNamedDeclaration: {
    declaration: 'Statement | null',
    specifiers: 'ExportSpecifier[]',
    source: 'Literal | null',
    attributes: 'ImportAttribute[]',
    exportKind,
  },
  ExpressionStatement: { expression: 'Expression' },
  ForInStatement: loopOver,
  ForOfStatement: { ...loopOver, await: flag },
  ForStatement: {
    init: 'VariableDeclaration | Expression | null',
    test: 'Expression | null',
    update: 'Expression | null',
    body: 'Statement',
  },
  FunctionDeclaration: { ...callable, body: 'BlockStatement' },
  IfStatement: { test: 'Expression', consequent: 'Statement', alternate: 'Statement | null' },
  ImportDeclaration: {
    specifiers: '(ImportSpecifier | ImportDefaultSpecifier | ImportNamespaceSpecifier)[]',
    source: 'Literal',
    attributes: 'ImportAttribute[]',
    importKind,
  },
  LabeledStatement: { label: 'Identifier', body: 'Statement' },
  ReturnStatement: { argument: 'Expression | null' },
  SwitchStatement: { discriminant: 'Expression', cases: 'SwitchCase[]' },
  ThrowStatement: { argument: 'Expression' },
  TryStatement: { block: 'BlockStatement', handler: 'CatchClause | null', finalizer: 'BlockStatement | null' },
  TSDeclareFunction: callable,
  TSEnumDeclaration: { id: 'Identifier', body: 'TSEnumBody', const: flag, declare: flag },
  TSExportAssignment: { expression: 'Expression' },
  TSImportEqualsDeclaration: {
    id: 'Identifier',
    moduleReference: 'EntityName | TSExternalModuleReference',
    importKind,
  },
  TSInterfaceDeclaration: {
    id: 'Identifier',
    typeParameters,
    extends: 'TSInterfaceHeritage[]',
    body: 'TSInterfaceBody',
    declare: flag,
  },
  TSModuleDeclaration: {
    id: 'Identifier | Literal | TSQualifiedName',
    body: 'TSModuleBlock | null',
    kind: words('namespace module global'),
    declare: flag,
  },
  TSNamespaceExportDeclaration: { id: 'Identifier' },
  TSTypeAliasDeclaration: { id: 'Identifier', typeParameters, typeAnnotation: 'TypeNode', declare: flag },
  VariableDeclaration: {
    declarations: 'VariableDeclarator[]',
    kind: ['var', 'let', 'const', 'using', 'await using'],
    declare: flag,
  },
  WhileStatement: { test: 'Expression', body: 'Statement' },
  WithStatement: { object: 'Expression', body: 'Statement' },
} as const;

const types = {
  TSAnyKeyword: {},
  TSArrayType: { elementType: 'TypeNode' },
  TSBigIntKeyword: {},
  TSBooleanKeyword: {},
  TSConditionalType: { checkType: 'TypeNode', extendsType: 'TypeNode', trueType: 'TypeNode', falseType: 'TypeNode' },
  TSConstructorType: { ...signature, abstract: flag },
  TSFunctionType: signature,
  TSImportType: {
    source: 'Literal',
    options: 'ObjectExpression | null',
    qualifier: 'EntityName | null',
    typeArguments,
  },
  TSIndexedAccessType: { objectType: 'TypeNode', indexType: 'TypeNode' },
  TSInferType: { typeParameter: 'TSTypeParameter' },
  TSIntersectionType: { types: 'TypeNode[]' },
  TSIntrinsicKeyword: {},
  TSLiteralType: { literal: 'Literal | TemplateLiteral | UnaryExpression' },
  TSMappedType: {
    key: 'Identifier',
    constraint: 'TypeNode',
    nameType: 'TypeNode | null',
    typeAnnotation: 'TypeNode | null',
    optional: [false, true, '+', '-'],
    readonly: [false, true, '+', '-'],
  },
  TSNamedTupleMember: { label: 'Identifier', elementType: 'TypeNode', optional: flag },
  TSNeverKeyword: {},
  TSNullKeyword: {},
  TSNumberKeyword: {},
  TSObjectKeyword: {},
  TSOptionalType: { typeAnnotation: 'TypeNode' },
  TSRestType: { typeAnnotation: 'TypeNode' },
  TSStringKeyword: {},
  TSSymbolKeyword: {},
  TSTemplateLiteralType: { quasis: 'TemplateElement[]', types: 'TypeNode[]' },
  TSThisType: {},
  TSTupleType: { elementTypes: 'TypeNode[]' },
  TSTypeLiteral: { members: 'TypeMember[]', exact: flag },
  TSTypeOperator: { operator: words('keyof unique readonly'), typeAnnotation: 'TypeNode' },
  TSTypePredicate: { parameterName: 'Identifier | TSThisType', typeAnnotation: annotation, asserts: flag },
  TSTypeQuery: { exprName: 'EntityName | TSImportType', typeArguments },
  TSTypeReference: { typeName: 'EntityName', typeArguments },
  TSUndefinedKeyword: {},
  TSUnionType: { types: 'TypeNode[]' },
  TSUnknownKeyword: {},
  TSVoidKeyword: {},
  // Flow's types take the shape of TypeScript's, but for `?T`, a spread in an object type, and `exact` above.
  FlowNullableType: { typeAnnotation: 'TypeNode' },
} as const;

const typeMembers = {
  FlowSpreadType: { argument: 'TypeNode' },
  TSCallSignatureDeclaration: signature,
  TSConstructSignatureDeclaration: signature,
  TSIndexSignature: { parameters: 'Parameter[]', typeAnnotation: annotation, readonly: flag, static: flag },
  TSMethodSignature: { key, ...signature, kind: words('method get set'), computed: flag, optional: flag },
  TSPropertySignature: { key, typeAnnotation: annotation, computed: flag, optional: flag, readonly: flag },
} as const;

const classMembers = {
  AccessorProperty: property,
  MethodDefinition: { ...method, value: 'FunctionExpression | TSEmptyBodyFunctionExpression' },
  PropertyDefinition: property,
  StaticBlock: { body: 'Statement[]' },
  TSAbstractAccessorProperty: property,
  TSAbstractMethodDefinition: { ...method, value: 'TSEmptyBodyFunctionExpression' },
  TSAbstractPropertyDefinition: property,
} as const;

const parts = {
  ArrayPattern: { ...pattern, elements: '(Pattern | null)[]' },
  AssignmentPattern: { decorators, left: 'Pattern', right: 'Expression' },
  CatchClause: { param: 'Pattern | null', body: 'BlockStatement' },
  ClassBody: { body: '(ClassMember | TSIndexSignature)[]' },
  Decorator: { expression: 'Expression' },
  ExportSpecifier: { local: 'Identifier | Literal', exported: 'Identifier | Literal', exportKind },
  ImportAttribute: { key: 'Identifier | Literal', value: 'Literal' },
  ImportDefaultSpecifier: { local: 'Identifier' },
  ImportNamespaceSpecifier: { local: 'Identifier' },
  ImportSpecifier: { imported: 'Identifier | Literal', local: 'Identifier', importKind },
  JSXAttribute: {
    name: 'JSXIdentifier | JSXNamespacedName',
    value: 'Literal | JSXExpressionContainer | JSXElement | JSXFragment | null',
  },
  JSXClosingElement: { name: 'JSXTagName' },
  JSXClosingFragment: {},
  JSXEmptyExpression: {},
  JSXExpressionContainer: { expression: 'Expression | JSXEmptyExpression' },
  JSXIdentifier: { name: read('string') },
  JSXMemberExpression: { object: 'JSXIdentifier | JSXMemberExpression', property: 'JSXIdentifier' },
  JSXNamespacedName: { namespace: 'JSXIdentifier', name: 'JSXIdentifier' },
  JSXOpeningElement: {
    name: 'JSXTagName',
    typeArguments,
    attributes: '(JSXAttribute | JSXSpreadAttribute)[]',
    selfClosing: flag,
  },
  JSXOpeningFragment: {},
  JSXSpreadAttribute: { argument: 'Expression' },
  JSXSpreadChild: { expression: 'Expression' },
  JSXText: { value: read('string') },
  ObjectPattern: { ...pattern, properties: '(Property | RestElement)[]' },
  PrivateIdentifier: { name: read('string') },
  Program: { body: 'Statement[]' },
  Property: {
    key: 'Expression',
    value: 'Expression | Pattern',
    kind: words('init get set'),
    computed: flag,
    method: flag,
    shorthand: flag,
  },
  RestElement: { ...pattern, argument: 'Pattern' },
  SpreadElement: { argument: 'Expression' },
  SwitchCase: { test: 'Expression | null', consequent: 'Statement[]' },
  TemplateElement: { value: read('{ readonly raw: string; readonly cooked: string | null }'), tail: flag },
  TSClassImplements: { expression: 'Expression', typeArguments },
  TSEmptyBodyFunctionExpression: callable,
  TSEnumBody: { members: 'TSEnumMember[]' },
  TSEnumMember: { id: 'Expression', initializer: 'Expression | null' },
  TSExternalModuleReference: { expression: 'Literal' },
  TSInterfaceBody: { body: 'TypeMember[]' },
  TSInterfaceHeritage: { expression: 'Expression', typeArguments },
  TSModuleBlock: { body: 'Statement[]' },
  TSParameterProperty: {
    decorators,
    parameter: 'Pattern',
    accessibility,
    override: flag,
    readonly: flag,
  },
  TSQualifiedName: { left: 'EntityName', right: 'Identifier' },
  TSTypeAnnotation: { typeAnnotation: 'TypeNode' },
  TSTypeParameter: {
    name: 'Identifier',
    constraint: 'TypeNode | null',
    default: 'TypeNode | null',
    const: flag,
    in: flag,
    out: flag,
  },
  TSTypeParameterDeclaration: { params: 'TSTypeParameter[]' },
  TSTypeParameterInstantiation: { params: 'TypeNode[]' },
  VariableDeclarator: { id: 'Pattern', init: 'Expression | null', definite: flag },
} as const;

/** Kind 0 is no node: it holds the place of a hole in an array, which reads as `null`. */
export const kinds: Readonly<Record<string, Readonly<Record<string, Field>>>> = {
  Hole: {},
  ...expressions,
  ...statements,
  ...types,
  ...typeMembers,
  ...classMembers,
  ...parts,
};

export const unions: Readonly<Record<string, readonly string[]>> = {
  Expression: Object.keys(expressions),
  Statement: Object.keys(statements),
  TypeNode: Object.keys(types),
  TypeMember: Object.keys(typeMembers),
  ClassMember: Object.keys(classMembers),
  Pattern: words('Identifier ArrayPattern ObjectPattern AssignmentPattern RestElement MemberExpression'),
  Parameter: words('Pattern TSParameterProperty'),
  EntityName: words('Identifier ThisExpression TSQualifiedName'),
  FunctionNode: words('FunctionDeclaration FunctionExpression ArrowFunctionExpression'),
  ClassNode: words('ClassDeclaration ClassExpression'),
  JSXChild: words('JSXElement JSXFragment JSXExpressionContainer JSXSpreadChild JSXText'),
  JSXTagName: words('JSXIdentifier JSXMemberExpression JSXNamespacedName'),
};

/** The kinds whose parent is always of the same few kinds, so that `node.parent` needs no test. */
export const parents: Readonly<Record<string, string>> = {
  CatchClause: 'TryStatement',
  ClassBody: 'ClassNode',
  ExportSpecifier: 'ExportNamedDeclaration',
  ImportDefaultSpecifier: 'ImportDeclaration',
  ImportNamespaceSpecifier: 'ImportDeclaration',
  ImportSpecifier: 'ImportDeclaration',
  JSXAttribute: 'JSXOpeningElement',
  JSXClosingElement: 'JSXElement',
  JSXClosingFragment: 'JSXFragment',
  JSXExpressionContainer: 'JSXAttribute | JSXElement | JSXFragment',
  JSXOpeningElement: 'JSXElement',
  JSXOpeningFragment: 'JSXFragment',
  JSXSpreadAttribute: 'JSXOpeningElement',
  JSXText: 'JSXElement | JSXFragment',
  MethodDefinition: 'ClassBody',
  Program: 'null',
  Property: 'ObjectExpression | ObjectPattern',
  PropertyDefinition: 'ClassBody',
  SwitchCase: 'SwitchStatement',
  VariableDeclarator: 'VariableDeclaration',
};
