// Generated from src/syntax/schema.ts and layout.ts by `npm run build`. Do not edit.
#![allow(dead_code)]

pub mod layout {
    pub const AFTER: usize = 4;
    pub const END: usize = 2;
    pub const ENUM_BITS: usize = 5;
    pub const FIRST_SPELLED: usize = 2;
    pub const HASHED_WHOLE_FROM: usize = 16384;
    pub const HEAD: usize = 0;
    pub const HEADER_COUNT: usize = 0;
    pub const HEADER_WORDS: usize = 1;
    pub const INDEX_BITS: usize = 26;
    pub const LINK_KINDS: usize = 192;
    pub const LINK_WORDS: usize = 3;
    pub const NEXT_OF_KIND: usize = 0;
    pub const NEXT_SPELLED: usize = 1;
    pub const PARENT: usize = 3;
    pub const RECORD_WORDS: usize = 5;
    pub const START: usize = 1;
    pub const WRITTEN_TEXTS: usize = 191;
}

pub mod kind {
    pub const HOLE: u8 = 0;
    pub const ARRAY_EXPRESSION: u8 = 1;
    pub const ARROW_FUNCTION_EXPRESSION: u8 = 2;
    pub const ASSIGNMENT_EXPRESSION: u8 = 3;
    pub const AWAIT_EXPRESSION: u8 = 4;
    pub const BINARY_EXPRESSION: u8 = 5;
    pub const CALL_EXPRESSION: u8 = 6;
    pub const CHAIN_EXPRESSION: u8 = 7;
    pub const CLASS_EXPRESSION: u8 = 8;
    pub const CONDITIONAL_EXPRESSION: u8 = 9;
    pub const FUNCTION_EXPRESSION: u8 = 10;
    pub const IDENTIFIER: u8 = 11;
    pub const IMPORT_EXPRESSION: u8 = 12;
    pub const JSX_ELEMENT: u8 = 13;
    pub const JSX_FRAGMENT: u8 = 14;
    pub const LITERAL: u8 = 15;
    pub const LOGICAL_EXPRESSION: u8 = 16;
    pub const MEMBER_EXPRESSION: u8 = 17;
    pub const META_PROPERTY: u8 = 18;
    pub const NEW_EXPRESSION: u8 = 19;
    pub const OBJECT_EXPRESSION: u8 = 20;
    pub const SEQUENCE_EXPRESSION: u8 = 21;
    pub const SUPER: u8 = 22;
    pub const TAGGED_TEMPLATE_EXPRESSION: u8 = 23;
    pub const TEMPLATE_LITERAL: u8 = 24;
    pub const THIS_EXPRESSION: u8 = 25;
    pub const TS_AS_EXPRESSION: u8 = 26;
    pub const TS_INSTANTIATION_EXPRESSION: u8 = 27;
    pub const TS_NON_NULL_EXPRESSION: u8 = 28;
    pub const TS_SATISFIES_EXPRESSION: u8 = 29;
    pub const TS_TYPE_ASSERTION: u8 = 30;
    pub const UNARY_EXPRESSION: u8 = 31;
    pub const UPDATE_EXPRESSION: u8 = 32;
    pub const YIELD_EXPRESSION: u8 = 33;
    pub const BLOCK_STATEMENT: u8 = 34;
    pub const BREAK_STATEMENT: u8 = 35;
    pub const CLASS_DECLARATION: u8 = 36;
    pub const CONTINUE_STATEMENT: u8 = 37;
    pub const DEBUGGER_STATEMENT: u8 = 38;
    pub const DO_WHILE_STATEMENT: u8 = 39;
    pub const EMPTY_STATEMENT: u8 = 40;
    pub const EXPORT_ALL_DECLARATION: u8 = 41;
    pub const EXPORT_DEFAULT_DECLARATION: u8 = 42;
    pub const EXPORT_NAMED_DECLARATION: u8 = 43;
    pub const EXPRESSION_STATEMENT: u8 = 44;
    pub const FOR_IN_STATEMENT: u8 = 45;
    pub const FOR_OF_STATEMENT: u8 = 46;
    pub const FOR_STATEMENT: u8 = 47;
    pub const FUNCTION_DECLARATION: u8 = 48;
    pub const IF_STATEMENT: u8 = 49;
    pub const IMPORT_DECLARATION: u8 = 50;
    pub const LABELED_STATEMENT: u8 = 51;
    pub const RETURN_STATEMENT: u8 = 52;
    pub const SWITCH_STATEMENT: u8 = 53;
    pub const THROW_STATEMENT: u8 = 54;
    pub const TRY_STATEMENT: u8 = 55;
    pub const TS_DECLARE_FUNCTION: u8 = 56;
    pub const TS_ENUM_DECLARATION: u8 = 57;
    pub const TS_EXPORT_ASSIGNMENT: u8 = 58;
    pub const TS_IMPORT_EQUALS_DECLARATION: u8 = 59;
    pub const TS_INTERFACE_DECLARATION: u8 = 60;
    pub const TS_MODULE_DECLARATION: u8 = 61;
    pub const TS_NAMESPACE_EXPORT_DECLARATION: u8 = 62;
    pub const TS_TYPE_ALIAS_DECLARATION: u8 = 63;
    pub const VARIABLE_DECLARATION: u8 = 64;
    pub const WHILE_STATEMENT: u8 = 65;
    pub const WITH_STATEMENT: u8 = 66;
    pub const TS_ANY_KEYWORD: u8 = 67;
    pub const TS_ARRAY_TYPE: u8 = 68;
    pub const TS_BIG_INT_KEYWORD: u8 = 69;
    pub const TS_BOOLEAN_KEYWORD: u8 = 70;
    pub const TS_CONDITIONAL_TYPE: u8 = 71;
    pub const TS_CONSTRUCTOR_TYPE: u8 = 72;
    pub const TS_FUNCTION_TYPE: u8 = 73;
    pub const TS_IMPORT_TYPE: u8 = 74;
    pub const TS_INDEXED_ACCESS_TYPE: u8 = 75;
    pub const TS_INFER_TYPE: u8 = 76;
    pub const TS_INTERSECTION_TYPE: u8 = 77;
    pub const TS_INTRINSIC_KEYWORD: u8 = 78;
    pub const TS_LITERAL_TYPE: u8 = 79;
    pub const TS_MAPPED_TYPE: u8 = 80;
    pub const TS_NAMED_TUPLE_MEMBER: u8 = 81;
    pub const TS_NEVER_KEYWORD: u8 = 82;
    pub const TS_NULL_KEYWORD: u8 = 83;
    pub const TS_NUMBER_KEYWORD: u8 = 84;
    pub const TS_OBJECT_KEYWORD: u8 = 85;
    pub const TS_OPTIONAL_TYPE: u8 = 86;
    pub const TS_REST_TYPE: u8 = 87;
    pub const TS_STRING_KEYWORD: u8 = 88;
    pub const TS_SYMBOL_KEYWORD: u8 = 89;
    pub const TS_TEMPLATE_LITERAL_TYPE: u8 = 90;
    pub const TS_THIS_TYPE: u8 = 91;
    pub const TS_TUPLE_TYPE: u8 = 92;
    pub const TS_TYPE_LITERAL: u8 = 93;
    pub const TS_TYPE_OPERATOR: u8 = 94;
    pub const TS_TYPE_PREDICATE: u8 = 95;
    pub const TS_TYPE_QUERY: u8 = 96;
    pub const TS_TYPE_REFERENCE: u8 = 97;
    pub const TS_UNDEFINED_KEYWORD: u8 = 98;
    pub const TS_UNION_TYPE: u8 = 99;
    pub const TS_UNKNOWN_KEYWORD: u8 = 100;
    pub const TS_VOID_KEYWORD: u8 = 101;
    pub const FLOW_NULLABLE_TYPE: u8 = 102;
    pub const FLOW_SPREAD_TYPE: u8 = 103;
    pub const TS_CALL_SIGNATURE_DECLARATION: u8 = 104;
    pub const TS_CONSTRUCT_SIGNATURE_DECLARATION: u8 = 105;
    pub const TS_INDEX_SIGNATURE: u8 = 106;
    pub const TS_METHOD_SIGNATURE: u8 = 107;
    pub const TS_PROPERTY_SIGNATURE: u8 = 108;
    pub const ACCESSOR_PROPERTY: u8 = 109;
    pub const METHOD_DEFINITION: u8 = 110;
    pub const PROPERTY_DEFINITION: u8 = 111;
    pub const STATIC_BLOCK: u8 = 112;
    pub const TS_ABSTRACT_ACCESSOR_PROPERTY: u8 = 113;
    pub const TS_ABSTRACT_METHOD_DEFINITION: u8 = 114;
    pub const TS_ABSTRACT_PROPERTY_DEFINITION: u8 = 115;
    pub const ARRAY_PATTERN: u8 = 116;
    pub const ASSIGNMENT_PATTERN: u8 = 117;
    pub const CATCH_CLAUSE: u8 = 118;
    pub const CLASS_BODY: u8 = 119;
    pub const DECORATOR: u8 = 120;
    pub const EXPORT_SPECIFIER: u8 = 121;
    pub const IMPORT_ATTRIBUTE: u8 = 122;
    pub const IMPORT_DEFAULT_SPECIFIER: u8 = 123;
    pub const IMPORT_NAMESPACE_SPECIFIER: u8 = 124;
    pub const IMPORT_SPECIFIER: u8 = 125;
    pub const JSX_ATTRIBUTE: u8 = 126;
    pub const JSX_CLOSING_ELEMENT: u8 = 127;
    pub const JSX_CLOSING_FRAGMENT: u8 = 128;
    pub const JSX_EMPTY_EXPRESSION: u8 = 129;
    pub const JSX_EXPRESSION_CONTAINER: u8 = 130;
    pub const JSX_IDENTIFIER: u8 = 131;
    pub const JSX_MEMBER_EXPRESSION: u8 = 132;
    pub const JSX_NAMESPACED_NAME: u8 = 133;
    pub const JSX_OPENING_ELEMENT: u8 = 134;
    pub const JSX_OPENING_FRAGMENT: u8 = 135;
    pub const JSX_SPREAD_ATTRIBUTE: u8 = 136;
    pub const JSX_SPREAD_CHILD: u8 = 137;
    pub const JSX_TEXT: u8 = 138;
    pub const OBJECT_PATTERN: u8 = 139;
    pub const PRIVATE_IDENTIFIER: u8 = 140;
    pub const PROGRAM: u8 = 141;
    pub const PROPERTY: u8 = 142;
    pub const REST_ELEMENT: u8 = 143;
    pub const SPREAD_ELEMENT: u8 = 144;
    pub const SWITCH_CASE: u8 = 145;
    pub const TEMPLATE_ELEMENT: u8 = 146;
    pub const TS_CLASS_IMPLEMENTS: u8 = 147;
    pub const TS_EMPTY_BODY_FUNCTION_EXPRESSION: u8 = 148;
    pub const TS_ENUM_BODY: u8 = 149;
    pub const TS_ENUM_MEMBER: u8 = 150;
    pub const TS_EXTERNAL_MODULE_REFERENCE: u8 = 151;
    pub const TS_INTERFACE_BODY: u8 = 152;
    pub const TS_INTERFACE_HERITAGE: u8 = 153;
    pub const TS_MODULE_BLOCK: u8 = 154;
    pub const TS_PARAMETER_PROPERTY: u8 = 155;
    pub const TS_QUALIFIED_NAME: u8 = 156;
    pub const TS_TYPE_ANNOTATION: u8 = 157;
    pub const TS_TYPE_PARAMETER: u8 = 158;
    pub const TS_TYPE_PARAMETER_DECLARATION: u8 = 159;
    pub const TS_TYPE_PARAMETER_INSTANTIATION: u8 = 160;
    pub const VARIABLE_DECLARATOR: u8 = 161;
}

pub mod role {
    pub const ROOT: u8 = 0;
    pub const ELEMENTS: u8 = 1;
    pub const ID: u8 = 2;
    pub const TYPE_PARAMETERS: u8 = 3;
    pub const PARAMS: u8 = 4;
    pub const RETURN_TYPE: u8 = 5;
    pub const BODY: u8 = 6;
    pub const LEFT: u8 = 7;
    pub const RIGHT: u8 = 8;
    pub const ARGUMENT: u8 = 9;
    pub const CALLEE: u8 = 10;
    pub const TYPE_ARGUMENTS: u8 = 11;
    pub const ARGUMENTS: u8 = 12;
    pub const EXPRESSION: u8 = 13;
    pub const DECORATORS: u8 = 14;
    pub const SUPER_CLASS: u8 = 15;
    pub const SUPER_TYPE_ARGUMENTS: u8 = 16;
    pub const IMPLEMENTS: u8 = 17;
    pub const TEST: u8 = 18;
    pub const CONSEQUENT: u8 = 19;
    pub const ALTERNATE: u8 = 20;
    pub const TYPE_ANNOTATION: u8 = 21;
    pub const NAME: u8 = 22;
    pub const SOURCE: u8 = 23;
    pub const OPTIONS: u8 = 24;
    pub const OPENING_ELEMENT: u8 = 25;
    pub const CHILDREN: u8 = 26;
    pub const CLOSING_ELEMENT: u8 = 27;
    pub const OPENING_FRAGMENT: u8 = 28;
    pub const CLOSING_FRAGMENT: u8 = 29;
    pub const VALUE: u8 = 30;
    pub const OBJECT: u8 = 31;
    pub const PROPERTY: u8 = 32;
    pub const META: u8 = 33;
    pub const PROPERTIES: u8 = 34;
    pub const EXPRESSIONS: u8 = 35;
    pub const TAG: u8 = 36;
    pub const QUASI: u8 = 37;
    pub const QUASIS: u8 = 38;
    pub const LABEL: u8 = 39;
    pub const EXPORTED: u8 = 40;
    pub const ATTRIBUTES: u8 = 41;
    pub const DECLARATION: u8 = 42;
    pub const SPECIFIERS: u8 = 43;
    pub const INIT: u8 = 44;
    pub const UPDATE: u8 = 45;
    pub const DISCRIMINANT: u8 = 46;
    pub const CASES: u8 = 47;
    pub const BLOCK: u8 = 48;
    pub const HANDLER: u8 = 49;
    pub const FINALIZER: u8 = 50;
    pub const MODULE_REFERENCE: u8 = 51;
    pub const EXTENDS: u8 = 52;
    pub const DECLARATIONS: u8 = 53;
    pub const ELEMENT_TYPE: u8 = 54;
    pub const CHECK_TYPE: u8 = 55;
    pub const EXTENDS_TYPE: u8 = 56;
    pub const TRUE_TYPE: u8 = 57;
    pub const FALSE_TYPE: u8 = 58;
    pub const QUALIFIER: u8 = 59;
    pub const OBJECT_TYPE: u8 = 60;
    pub const INDEX_TYPE: u8 = 61;
    pub const TYPE_PARAMETER: u8 = 62;
    pub const TYPES: u8 = 63;
    pub const LITERAL: u8 = 64;
    pub const KEY: u8 = 65;
    pub const CONSTRAINT: u8 = 66;
    pub const NAME_TYPE: u8 = 67;
    pub const ELEMENT_TYPES: u8 = 68;
    pub const MEMBERS: u8 = 69;
    pub const PARAMETER_NAME: u8 = 70;
    pub const EXPR_NAME: u8 = 71;
    pub const TYPE_NAME: u8 = 72;
    pub const PARAMETERS: u8 = 73;
    pub const PARAM: u8 = 74;
    pub const LOCAL: u8 = 75;
    pub const IMPORTED: u8 = 76;
    pub const NAMESPACE: u8 = 77;
    pub const INITIALIZER: u8 = 78;
    pub const PARAMETER: u8 = 79;
    pub const DEFAULT: u8 = 80;
}

pub mod flag {
    pub const ASYNC: u16 = 32;
    pub const GENERATOR: u16 = 64;
    pub const DECLARE: u16 = 128;
    pub const OPTIONAL: u16 = 32;
    pub const ABSTRACT: u16 = 32;
    pub const COMPUTED: u16 = 64;
    pub const PREFIX: u16 = 32;
    pub const DELEGATE: u16 = 32;
    pub const AWAIT: u16 = 32;
    pub const CONST: u16 = 32;
    pub const READONLY: u16 = 256;
    pub const EXACT: u16 = 32;
    pub const ASSERTS: u16 = 32;
    pub const STATIC: u16 = 512;
    pub const OVERRIDE: u16 = 1024;
    pub const DEFINITE: u16 = 2048;
    pub const SELF_CLOSING: u16 = 32;
    pub const METHOD: u16 = 32;
    pub const SHORTHAND: u16 = 128;
    pub const TAIL: u16 = 32;
    pub const IN: u16 = 64;
    pub const OUT: u16 = 128;
}

pub mod assignment_expression_operator {
    pub const EQ: u16 = 0;
    pub const PLUS_EQ: u16 = 1;
    pub const MINUS_EQ: u16 = 2;
    pub const STAR_EQ: u16 = 3;
    pub const SLASH_EQ: u16 = 4;
    pub const PERCENT_EQ: u16 = 5;
    pub const STAR_STAR_EQ: u16 = 6;
    pub const LT_LT_EQ: u16 = 7;
    pub const GT_GT_EQ: u16 = 8;
    pub const GT_GT_GT_EQ: u16 = 9;
    pub const PIPE_EQ: u16 = 10;
    pub const CARET_EQ: u16 = 11;
    pub const AMP_EQ: u16 = 12;
    pub const PIPE_PIPE_EQ: u16 = 13;
    pub const AMP_AMP_EQ: u16 = 14;
    pub const QUESTION_QUESTION_EQ: u16 = 15;
}

pub mod binary_expression_operator {
    pub const EQ_EQ: u16 = 0;
    pub const BANG_EQ: u16 = 1;
    pub const EQ_EQ_EQ: u16 = 2;
    pub const BANG_EQ_EQ: u16 = 3;
    pub const LT: u16 = 4;
    pub const LT_EQ: u16 = 5;
    pub const GT: u16 = 6;
    pub const GT_EQ: u16 = 7;
    pub const LT_LT: u16 = 8;
    pub const GT_GT: u16 = 9;
    pub const GT_GT_GT: u16 = 10;
    pub const PLUS: u16 = 11;
    pub const MINUS: u16 = 12;
    pub const STAR: u16 = 13;
    pub const SLASH: u16 = 14;
    pub const PERCENT: u16 = 15;
    pub const STAR_STAR: u16 = 16;
    pub const PIPE: u16 = 17;
    pub const CARET: u16 = 18;
    pub const AMP: u16 = 19;
    pub const IN: u16 = 20;
    pub const INSTANCEOF: u16 = 21;
}

pub mod literal_kind {
    pub const STRING: u16 = 0;
    pub const NUMBER: u16 = 1;
    pub const BOOLEAN: u16 = 2;
    pub const NULL: u16 = 3;
    pub const REGEX: u16 = 4;
    pub const BIGINT: u16 = 5;
}

pub mod logical_expression_operator {
    pub const AMP_AMP: u16 = 0;
    pub const PIPE_PIPE: u16 = 1;
    pub const QUESTION_QUESTION: u16 = 2;
}

pub mod unary_expression_operator {
    pub const MINUS: u16 = 0;
    pub const PLUS: u16 = 1;
    pub const BANG: u16 = 2;
    pub const TILDE: u16 = 3;
    pub const TYPEOF: u16 = 4;
    pub const VOID: u16 = 5;
    pub const DELETE: u16 = 6;
}

pub mod update_expression_operator {
    pub const PLUS_PLUS: u16 = 0;
    pub const MINUS_MINUS: u16 = 1;
}

pub mod export_all_declaration_export_kind {
    pub const VALUE: u16 = 0;
    pub const TYPE: u16 = 1;
}

pub mod export_named_declaration_export_kind {
    pub const VALUE: u16 = 0;
    pub const TYPE: u16 = 1;
}

pub mod import_declaration_import_kind {
    pub const VALUE: u16 = 0;
    pub const TYPE: u16 = 1;
}

pub mod ts_import_equals_declaration_import_kind {
    pub const VALUE: u16 = 0;
    pub const TYPE: u16 = 1;
}

pub mod ts_module_declaration_kind {
    pub const NAMESPACE: u16 = 0;
    pub const MODULE: u16 = 1;
    pub const GLOBAL: u16 = 2;
}

pub mod variable_declaration_kind {
    pub const VAR: u16 = 0;
    pub const LET: u16 = 1;
    pub const CONST: u16 = 2;
    pub const USING: u16 = 3;
    pub const AWAIT_USING: u16 = 4;
}

pub mod ts_mapped_type_optional {
    pub const FALSE: u16 = 0;
    pub const TRUE: u16 = 1;
    pub const PLUS: u16 = 2;
    pub const MINUS: u16 = 3;
}

pub mod ts_mapped_type_readonly {
    pub const FALSE: u16 = 0;
    pub const TRUE: u16 = 4;
    pub const PLUS: u16 = 8;
    pub const MINUS: u16 = 12;
}

pub mod ts_type_operator_operator {
    pub const KEYOF: u16 = 0;
    pub const UNIQUE: u16 = 1;
    pub const READONLY: u16 = 2;
}

pub mod ts_method_signature_kind {
    pub const METHOD: u16 = 0;
    pub const GET: u16 = 1;
    pub const SET: u16 = 2;
}

pub mod accessor_property_accessibility {
    pub const NULL: u16 = 0;
    pub const PUBLIC: u16 = 1;
    pub const PROTECTED: u16 = 2;
    pub const PRIVATE: u16 = 3;
}

pub mod method_definition_accessibility {
    pub const NULL: u16 = 0;
    pub const PUBLIC: u16 = 1;
    pub const PROTECTED: u16 = 2;
    pub const PRIVATE: u16 = 3;
}

pub mod method_definition_kind {
    pub const METHOD: u16 = 0;
    pub const CONSTRUCTOR: u16 = 4;
    pub const GET: u16 = 8;
    pub const SET: u16 = 12;
}

pub mod property_definition_accessibility {
    pub const NULL: u16 = 0;
    pub const PUBLIC: u16 = 1;
    pub const PROTECTED: u16 = 2;
    pub const PRIVATE: u16 = 3;
}

pub mod ts_abstract_accessor_property_accessibility {
    pub const NULL: u16 = 0;
    pub const PUBLIC: u16 = 1;
    pub const PROTECTED: u16 = 2;
    pub const PRIVATE: u16 = 3;
}

pub mod ts_abstract_method_definition_accessibility {
    pub const NULL: u16 = 0;
    pub const PUBLIC: u16 = 1;
    pub const PROTECTED: u16 = 2;
    pub const PRIVATE: u16 = 3;
}

pub mod ts_abstract_method_definition_kind {
    pub const METHOD: u16 = 0;
    pub const CONSTRUCTOR: u16 = 4;
    pub const GET: u16 = 8;
    pub const SET: u16 = 12;
}

pub mod ts_abstract_property_definition_accessibility {
    pub const NULL: u16 = 0;
    pub const PUBLIC: u16 = 1;
    pub const PROTECTED: u16 = 2;
    pub const PRIVATE: u16 = 3;
}

pub mod export_specifier_export_kind {
    pub const VALUE: u16 = 0;
    pub const TYPE: u16 = 1;
}

pub mod import_specifier_import_kind {
    pub const VALUE: u16 = 0;
    pub const TYPE: u16 = 1;
}

pub mod property_kind {
    pub const INIT: u16 = 0;
    pub const GET: u16 = 1;
    pub const SET: u16 = 2;
}

pub mod ts_parameter_property_accessibility {
    pub const NULL: u16 = 0;
    pub const PUBLIC: u16 = 1;
    pub const PROTECTED: u16 = 2;
    pub const PRIVATE: u16 = 3;
}
