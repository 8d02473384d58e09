//! TypeScript's types.

use super::*;

lower_plainly! {
    TsAnyKeyword => TS_ANY_KEYWORD {}
    TsBigIntKeyword => TS_BIG_INT_KEYWORD {}
    TsBooleanKeyword => TS_BOOLEAN_KEYWORD {}
    TsIntrinsicKeyword => TS_INTRINSIC_KEYWORD {}
    TsNeverKeyword => TS_NEVER_KEYWORD {}
    TsNullKeyword => TS_NULL_KEYWORD {}
    TsNumberKeyword => TS_NUMBER_KEYWORD {}
    TsObjectKeyword => TS_OBJECT_KEYWORD {}
    TsStringKeyword => TS_STRING_KEYWORD {}
    TsSymbolKeyword => TS_SYMBOL_KEYWORD {}
    TsUndefinedKeyword => TS_UNDEFINED_KEYWORD {}
    TsUnknownKeyword => TS_UNKNOWN_KEYWORD {}
    TsVoidKeyword => TS_VOID_KEYWORD {}
    TsThisType => TS_THIS_TYPE {}

    TsTypeAnnotation => TS_TYPE_ANNOTATION { TYPE_ANNOTATION: type_annotation }
    TsTypeParameterDeclaration => TS_TYPE_PARAMETER_DECLARATION { PARAMS: params }
    TsTypeParameterInstantiation => TS_TYPE_PARAMETER_INSTANTIATION { PARAMS: params }
    TsTypeParameter => TS_TYPE_PARAMETER [r#const: CONST, r#in: IN, out: OUT] {
        NAME: name, CONSTRAINT: constraint, DEFAULT: default
    }

    TsTypeReference => TS_TYPE_REFERENCE { TYPE_NAME: type_name, TYPE_ARGUMENTS: type_arguments }
    TsQualifiedName => TS_QUALIFIED_NAME { LEFT: left, RIGHT: right }
    TsTypeQuery => TS_TYPE_QUERY { EXPR_NAME: expr_name, TYPE_ARGUMENTS: type_arguments }
    TsImportType => TS_IMPORT_TYPE {
        SOURCE: source, OPTIONS: options, QUALIFIER: qualifier, TYPE_ARGUMENTS: type_arguments
    }
    TsLiteralType => TS_LITERAL_TYPE { LITERAL: literal }
    TsTypeLiteral => TS_TYPE_LITERAL { MEMBERS: members }

    TsArrayType => TS_ARRAY_TYPE { ELEMENT_TYPE: element_type }
    TsTupleType => TS_TUPLE_TYPE { ELEMENT_TYPES: element_types }
    TsNamedTupleMember => TS_NAMED_TUPLE_MEMBER [optional: OPTIONAL] { LABEL: label, ELEMENT_TYPE: element_type }
    TsOptionalType => TS_OPTIONAL_TYPE { TYPE_ANNOTATION: type_annotation }
    TsRestType => TS_REST_TYPE { TYPE_ANNOTATION: type_annotation }

    TsUnionType => TS_UNION_TYPE { TYPES: types }
    TsIntersectionType => TS_INTERSECTION_TYPE { TYPES: types }
    TsIndexedAccessType => TS_INDEXED_ACCESS_TYPE { OBJECT_TYPE: object_type, INDEX_TYPE: index_type }
    TsTypeOperator => TS_TYPE_OPERATOR [operator] { TYPE_ANNOTATION: type_annotation }
    TsInferType => TS_INFER_TYPE { TYPE_PARAMETER: type_parameter }
    TsConditionalType => TS_CONDITIONAL_TYPE {
        CHECK_TYPE: check_type, EXTENDS_TYPE: extends_type, TRUE_TYPE: true_type, FALSE_TYPE: false_type
    }

    TsFunctionType => TS_FUNCTION_TYPE {
        TYPE_PARAMETERS: type_parameters, PARAMS: this_param, PARAMS: params, RETURN_TYPE: return_type
    }
    TsConstructorType => TS_CONSTRUCTOR_TYPE [r#abstract: ABSTRACT] {
        TYPE_PARAMETERS: type_parameters, PARAMS: params, RETURN_TYPE: return_type
    }

    // TypeScript reads JSDoc's `?T`, `?` and `!T` only to reject them later, so ESTree has no kinds for them.
    TsJsDocNullableType => FLOW_NULLABLE_TYPE { TYPE_ANNOTATION: type_annotation }
    TsJsDocUnknownType => TS_UNKNOWN_KEYWORD {}
}

impl Lower for TsJsDocNonNullableType {
    fn lower(self, to: &mut Lowering, role: u8) {
        to.unwrapped(role, self.span(to.ast), self.type_annotation(to.ast));
    }
}

impl Lower for TsParenthesizedType {
    fn lower(self, to: &mut Lowering, role: u8) {
        to.unwrapped(role, self.span(to.ast), self.type_annotation(to.ast));
    }
}

impl Lower for TsTypePredicate {
    fn lower(self, to: &mut Lowering, role: u8) {
        let ast = to.ast;
        to.open(kind::TS_TYPE_PREDICATE, role, when(self.asserts(ast), flag::ASSERTS), self.span(ast));
        children!(to, self, PARAMETER_NAME: parameter_name);
        if let Some(annotation) = self.type_annotation(ast) {
            // This annotation has no colon, and its range leaves out parentheses too.
            let mut inner = annotation.type_annotation(ast);
            while let Some(parenthesized) = inner.as_ts_parenthesized_type(ast) {
                inner = parenthesized.type_annotation(ast);
            }
            to.open(kind::TS_TYPE_ANNOTATION, role::TYPE_ANNOTATION, 0, inner.span(ast));
            children!(to, annotation, TYPE_ANNOTATION: type_annotation);
            to.close();
        }
        to.close();
    }
}

impl Lower for TsTemplateLiteralType {
    fn lower(self, to: &mut Lowering, role: u8) {
        to.open(kind::TS_TEMPLATE_LITERAL_TYPE, role, 0, self.span(to.ast));
        to.template_parts(self.quasis(to.ast), role::TYPES, self.types(to.ast));
        to.close();
    }
}

macro_rules! modifier_flags {
    ($modifier:expr, $values:ident) => {
        match $modifier {
            TsMappedTypeModifier::None => $values::FALSE,
            TsMappedTypeModifier::True => $values::TRUE,
            TsMappedTypeModifier::Plus => $values::PLUS,
            TsMappedTypeModifier::Minus => $values::MINUS,
        }
    };
}

impl Lower for TsMappedType {
    fn lower(self, to: &mut Lowering, role: u8) {
        let flags = modifier_flags!(self.optional(to.ast), ts_mapped_type_optional)
            | modifier_flags!(self.readonly(to.ast), ts_mapped_type_readonly);
        to.open(kind::TS_MAPPED_TYPE, role, flags, self.span(to.ast));
        children!(to, self, KEY: key, CONSTRAINT: constraint, NAME_TYPE: name_type, TYPE_ANNOTATION: type_annotation);
        to.close();
    }
}
