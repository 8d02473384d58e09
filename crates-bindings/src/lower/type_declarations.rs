//! TypeScript's aliases, interfaces, enums and namespaces, and the members of object types.

use super::*;

lower_plainly! {
    TsTypeAliasDeclaration => TS_TYPE_ALIAS_DECLARATION [declare: DECLARE] {
        ID: id, TYPE_PARAMETERS: type_parameters, TYPE_ANNOTATION: type_annotation
    }
    TsInterfaceDeclaration => TS_INTERFACE_DECLARATION [declare: DECLARE] {
        ID: id, TYPE_PARAMETERS: type_parameters, EXTENDS: extends, BODY: body
    }
    TsInterfaceHeritage => TS_INTERFACE_HERITAGE { EXPRESSION: expression, TYPE_ARGUMENTS: type_arguments }
    TsInterfaceBody => TS_INTERFACE_BODY { BODY: body }
    TsEnumDeclaration => TS_ENUM_DECLARATION [is_const: CONST, declare: DECLARE] { ID: id, BODY: body }
    TsEnumBody => TS_ENUM_BODY { MEMBERS: members }
    TsEnumMember => TS_ENUM_MEMBER { ID: id, INITIALIZER: initializer }
    TsModuleDeclaration => TS_MODULE_DECLARATION [kind, declare: DECLARE] { ID: id, BODY: body }
    TsModuleBlock => TS_MODULE_BLOCK { BODY: directives, BODY: body }

    TsPropertySignature => TS_PROPERTY_SIGNATURE [computed: COMPUTED, optional: OPTIONAL, readonly: READONLY] {
        KEY: key, TYPE_ANNOTATION: type_annotation
    }
    TsMethodSignature => TS_METHOD_SIGNATURE [kind, computed: COMPUTED, optional: OPTIONAL] {
        KEY: key, TYPE_PARAMETERS: type_parameters, PARAMS: this_param, PARAMS: params, RETURN_TYPE: return_type
    }
    TsCallSignatureDeclaration => TS_CALL_SIGNATURE_DECLARATION {
        TYPE_PARAMETERS: type_parameters, PARAMS: this_param, PARAMS: params, RETURN_TYPE: return_type
    }
    TsConstructSignatureDeclaration => TS_CONSTRUCT_SIGNATURE_DECLARATION {
        TYPE_PARAMETERS: type_parameters, PARAMS: params, RETURN_TYPE: return_type
    }
    TsIndexSignature => TS_INDEX_SIGNATURE [readonly: READONLY, r#static: STATIC] {
        PARAMETERS: parameters, TYPE_ANNOTATION: type_annotation
    }
    TsIndexSignatureParameter => IDENTIFIER { TYPE_ANNOTATION: type_annotation }
}

impl Lower for TsGlobalDeclaration {
    fn lower(self, to: &mut Lowering, role: u8) {
        let flags = ts_module_declaration_kind::GLOBAL | when(self.declare(to.ast), flag::DECLARE);
        to.open(kind::TS_MODULE_DECLARATION, role, flags, self.span(to.ast));
        children!(to, self, ID: id, BODY: body);
        to.close();
    }
}
