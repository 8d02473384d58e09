//! SWC's booleans and enumerations as the flags of a record.

use super::*;

pub fn when(condition: bool, flags: u16) -> u16 {
    if condition { flags } else { 0 }
}

pub trait Flags {
    fn flags(self) -> u16;
}

macro_rules! enumerations {
    ($($enumeration:ident => $values:ident { $($variant:ident: $value:ident),+ })+) => {$(
        impl Flags for $enumeration {
            fn flags(self) -> u16 {
                match self {
                    $(Self::$variant => $values::$value,)+
                }
            }
        }
    )+};
}

// Kinds that share an enumeration of SWC's store it alike, so one kind's values stand for all.
enumerations! {
    AssignmentOperator => assignment_expression_operator {
        Assign: EQ, AddAssign: PLUS_EQ, SubtractAssign: MINUS_EQ, MultiplyAssign: STAR_EQ, DivideAssign: SLASH_EQ,
        ModuloAssign: PERCENT_EQ, ExponentAssign: STAR_STAR_EQ, LeftShiftAssign: LT_LT_EQ, RightShiftAssign: GT_GT_EQ,
        UnsignedRightShiftAssign: GT_GT_GT_EQ, BitwiseOrAssign: PIPE_EQ, BitwiseXorAssign: CARET_EQ,
        BitwiseAndAssign: AMP_EQ, LogicalOrAssign: PIPE_PIPE_EQ, LogicalAndAssign: AMP_AMP_EQ,
        NullishAssign: QUESTION_QUESTION_EQ
    }
    BinaryOperator => binary_expression_operator {
        Equal: EQ_EQ, NotEqual: BANG_EQ, StrictEqual: EQ_EQ_EQ, StrictNotEqual: BANG_EQ_EQ, LessThan: LT,
        LessThanOrEqual: LT_EQ, GreaterThan: GT, GreaterThanOrEqual: GT_EQ, Add: PLUS, Subtract: MINUS, Multiply: STAR,
        Divide: SLASH, Modulo: PERCENT, Exponent: STAR_STAR, BitwiseOr: PIPE, BitwiseXor: CARET, BitwiseAnd: AMP,
        LeftShift: LT_LT, RightShift: GT_GT, UnsignedRightShift: GT_GT_GT, In: IN, Instanceof: INSTANCEOF
    }
    LogicalOperator => logical_expression_operator {
        And: AMP_AMP, Or: PIPE_PIPE, NullishCoalescing: QUESTION_QUESTION
    }
    UnaryOperator => unary_expression_operator {
        Negate: MINUS, Positive: PLUS, LogicalNot: BANG, BitwiseNot: TILDE, Typeof: TYPEOF, Void: VOID, Delete: DELETE
    }
    UpdateOperator => update_expression_operator {
        Increment: PLUS_PLUS, Decrement: MINUS_MINUS
    }
    VariableKind => variable_declaration_kind {
        Var: VAR, Let: LET, Const: CONST, Using: USING, AwaitUsing: AWAIT_USING
    }
    PropertyKind => property_kind {
        Init: INIT, Get: GET, Set: SET
    }
    MethodDefinitionKind => method_definition_kind {
        Method: METHOD, Constructor: CONSTRUCTOR, Get: GET, Set: SET
    }
    Accessibility => method_definition_accessibility {
        None: NULL, Public: PUBLIC, Protected: PROTECTED, Private: PRIVATE
    }
    ImportOrExportKind => import_declaration_import_kind {
        Value: VALUE, Type: TYPE
    }
    TsMethodSignatureKind => ts_method_signature_kind {
        Method: METHOD, Get: GET, Set: SET
    }
    TsModuleDeclarationKind => ts_module_declaration_kind {
        Namespace: NAMESPACE, Module: MODULE
    }
    TsTypeOperatorKind => ts_type_operator_operator {
        Keyof: KEYOF, Unique: UNIQUE, Readonly: READONLY
    }
}
