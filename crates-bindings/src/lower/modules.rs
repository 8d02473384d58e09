//! Imports and exports.

use super::*;

lower_plainly! {
    ImportDeclaration => IMPORT_DECLARATION [import_kind] {
        SPECIFIERS: specifiers, SOURCE: source, ATTRIBUTES: attributes
    }
    ImportSpecifier => IMPORT_SPECIFIER [import_kind] { IMPORTED: imported, LOCAL: local }
    ImportDefaultSpecifier => IMPORT_DEFAULT_SPECIFIER { LOCAL: local }
    ImportNamespaceSpecifier => IMPORT_NAMESPACE_SPECIFIER { LOCAL: local }
    ImportAttribute => IMPORT_ATTRIBUTE { KEY: key, VALUE: value }

    ExportNamedDeclaration => EXPORT_NAMED_DECLARATION [export_kind] {
        DECLARATION: declaration, SPECIFIERS: specifiers, SOURCE: source, ATTRIBUTES: attributes
    }
    ExportDefaultDeclaration => EXPORT_DEFAULT_DECLARATION { DECLARATION: declaration }
    ExportAllDeclaration => EXPORT_ALL_DECLARATION [export_kind] {
        EXPORTED: exported, SOURCE: source, ATTRIBUTES: attributes
    }
    ExportSpecifier => EXPORT_SPECIFIER [export_kind] { LOCAL: local, EXPORTED: exported }

    TsImportEqualsDeclaration => TS_IMPORT_EQUALS_DECLARATION [import_kind] {
        ID: id, MODULE_REFERENCE: module_reference
    }
    TsExternalModuleReference => TS_EXTERNAL_MODULE_REFERENCE { EXPRESSION: expression }
    TsExportAssignment => TS_EXPORT_ASSIGNMENT { EXPRESSION: expression }
    TsNamespaceExportDeclaration => TS_NAMESPACE_EXPORT_DECLARATION { ID: id }
}
