//! JSX.

use super::*;

lower_plainly! {
    JsxElement => JSX_ELEMENT { OPENING_ELEMENT: opening_element, CHILDREN: children, CLOSING_ELEMENT: closing_element }
    JsxOpeningElement => JSX_OPENING_ELEMENT [self_closing: SELF_CLOSING] {
        NAME: name, TYPE_ARGUMENTS: type_arguments, ATTRIBUTES: attributes
    }
    JsxClosingElement => JSX_CLOSING_ELEMENT { NAME: name }
    JsxFragment => JSX_FRAGMENT {
        OPENING_FRAGMENT: opening_fragment, CHILDREN: children, CLOSING_FRAGMENT: closing_fragment
    }
    JsxOpeningFragment => JSX_OPENING_FRAGMENT {}
    JsxClosingFragment => JSX_CLOSING_FRAGMENT {}

    JsxIdentifier => JSX_IDENTIFIER {}
    JsxNamespacedName => JSX_NAMESPACED_NAME { NAMESPACE: namespace, NAME: name }
    JsxMemberExpression => JSX_MEMBER_EXPRESSION { OBJECT: object, PROPERTY: property }

    JsxAttribute => JSX_ATTRIBUTE { NAME: name, VALUE: value }
    JsxSpreadAttribute => JSX_SPREAD_ATTRIBUTE { ARGUMENT: argument }
    JsxExpressionContainer => JSX_EXPRESSION_CONTAINER { EXPRESSION: expression }
    JsxEmptyExpression => JSX_EMPTY_EXPRESSION {}
    JsxSpreadChild => JSX_SPREAD_CHILD { EXPRESSION: expression }
    JsxText => JSX_TEXT {}
}
