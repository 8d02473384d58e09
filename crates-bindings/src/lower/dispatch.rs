//! Finds the lowering of a node by its kind.

use super::*;

type Lowerer = unsafe fn(NodeId, &mut Lowering, u8);

/// # Safety
///
/// `id` must be a node of type `T`.
unsafe fn lower_as<T: Lower>(id: NodeId, to: &mut Lowering, role: u8) {
    unsafe { T::from_node_id_unchecked(id) }.lower(to, role);
}

#[inline(always)]
pub fn lower(id: NodeId, to: &mut Lowering, role: u8) {
    // SAFETY: the function is the one for the node's own kind.
    unsafe { LOWERERS[to.ast.node_kind(id) as usize](id, to, role) }
}

macro_rules! lowerers {
    ($($node:ident)+) => {
        /// The match proves that no kind is missing.
        const fn lowerer_of(kind: NodeKind) -> Lowerer {
            match kind {
                $(NodeKind::$node => lower_as::<$node>,)+
            }
        }

        /// Unlike the match, a table costs one indirect jump instead of two.
        static LOWERERS: [Lowerer; 256] = {
            let mut table = [lowerer_of(NodeKind::Program); 256];
            $(table[NodeKind::$node as usize] = lowerer_of(NodeKind::$node);)+
            table
        };
    };
}

lowerers! {
    Program Super ThisExpression StringLiteral NumericLiteral BigIntLiteral BooleanLiteral NullLiteral RegExpLiteral
    TemplateLiteral TemplateElement IdentifierReference PrivateIdentifier BindingIdentifier IdentifierName
    LabelIdentifier AssignmentPattern BindingRestElement ArrayPattern ObjectPattern BindingProperty BinaryExpression
    LogicalExpression ConditionalExpression UnaryExpression UpdateExpression AssignmentExpression VariableDeclaration
    VariableDeclarator IfStatement SwitchStatement SwitchCase ForStatement ForInStatement ForOfStatement TryStatement
    CatchClause BreakStatement ContinueStatement LabeledStatement ExpressionStatement ReturnStatement ThrowStatement
    DebuggerStatement EmptyStatement Directive Decorator Class ClassBody MethodDefinition PropertyDefinition StaticBlock
    Function FunctionBody BlockStatement WhileStatement DoWhileStatement WithStatement FormalParameters FormalParameter
    FormalParameterRest ArrayExpression ObjectExpression SpreadElement ObjectProperty ParenthesizedExpression
    ArrowFunctionExpression SequenceExpression MemberExpression CallExpression ChainExpression TaggedTemplateExpression
    NewExpression AwaitExpression YieldExpression MetaProperty ImportExpression ImportDeclaration ImportSpecifier
    ImportDefaultSpecifier ImportNamespaceSpecifier ImportAttribute ExportNamedDeclaration ExportDefaultDeclaration
    ExportAllDeclaration ExportSpecifier Hashbang TsFunction TsMethodDefinition TsTypeAnnotation TsAnyKeyword
    TsUnknownKeyword TsNeverKeyword TsVoidKeyword TsNullKeyword TsUndefinedKeyword TsStringKeyword TsNumberKeyword
    TsBigIntKeyword TsBooleanKeyword TsSymbolKeyword TsObjectKeyword TsIntrinsicKeyword TsThisType TsTypeReference
    TsQualifiedName TsTypeQuery TsImportType TsTypeParameter TsTypeParameterDeclaration TsTypeParameterInstantiation
    TsLiteralType TsTemplateLiteralType TsArrayType TsIndexedAccessType TsTupleType TsNamedTupleMember TsOptionalType
    TsRestType TsJsDocNullableType TsJsDocNonNullableType TsJsDocUnknownType TsUnionType TsIntersectionType
    TsConditionalType TsInferType TsTypeOperator TsParenthesizedType TsFunctionType TsConstructorType TsTypePredicate
    TsTypeLiteral TsMappedType TsPropertySignature TsMethodSignature TsCallSignatureDeclaration
    TsConstructSignatureDeclaration TsIndexSignature TsTypeAliasDeclaration TsInterfaceDeclaration TsInterfaceBody
    TsInterfaceHeritage TsClassImplements TsEnumDeclaration TsEnumBody TsEnumMember TsModuleDeclaration TsModuleBlock
    TsGlobalDeclaration TsParameterProperty TsThisParameter TsAsExpression TsSatisfiesExpression TsTypeAssertion
    TsNonNullExpression TsInstantiationExpression TsExportAssignment TsNamespaceExportDeclaration
    TsImportEqualsDeclaration TsExternalModuleReference TsIndexSignatureParameter JsxElement JsxOpeningElement
    JsxClosingElement JsxFragment JsxOpeningFragment JsxClosingFragment JsxIdentifier JsxNamespacedName
    JsxMemberExpression JsxAttribute JsxSpreadAttribute JsxExpressionContainer JsxEmptyExpression JsxText JsxSpreadChild
}
