//! Destructuring, and the annotations that SWC keeps beside a pattern and ESTree inside it.

use super::*;

lower_plainly! {
    ArrayPattern => ARRAY_PATTERN { ELEMENTS: elements, ELEMENTS: rest }
    ObjectPattern => OBJECT_PATTERN { PROPERTIES: properties, PROPERTIES: rest }
    BindingProperty => PROPERTY [computed: COMPUTED, shorthand: SHORTHAND] { KEY: key, VALUE: value }
    AssignmentPattern => ASSIGNMENT_PATTERN { LEFT: left, RIGHT: right }
    BindingRestElement => REST_ELEMENT { ARGUMENT: argument }
}

/// What is written around a name or a destructuring pattern.
pub struct Trimmings {
    pub decorators: SubRange<Decorator>,
    pub optional: bool,
    pub annotation: Option<TsTypeAnnotation>,
    /// Where the pattern ends with its `?` and its annotation.
    pub end: u32,
}

impl Lowering<'_> {
    pub(super) fn annotated(&mut self, role: u8, pattern: BindingPattern, annotation: Option<TsTypeAnnotation>) {
        let Some(end) = annotation.map(|annotation| annotation.span(self.ast).end) else {
            return self.add(role, pattern);
        };
        self.trimmed(role, pattern, Trimmings { decorators: SubRange::empty(), optional: false, annotation, end });
    }

    /// The range leaves out the decorators, though they are children.
    #[inline(never)]
    pub(super) fn trimmed(&mut self, role: u8, pattern: BindingPattern, trimmings: Trimmings) {
        let data = self.ast.binding_pattern_data(pattern);
        let kind = match data {
            BindingPatternData::ArrayPattern(_) => kind::ARRAY_PATTERN,
            BindingPatternData::ObjectPattern(_) => kind::OBJECT_PATTERN,
            _ => kind::IDENTIFIER,
        };
        let span = Span::new(pattern.span(self.ast).start, trimmings.end);
        self.open(kind, role, when(trimmings.optional, flag::OPTIONAL), span);
        self.add(role::DECORATORS, trimmings.decorators);
        match data {
            BindingPatternData::ArrayPattern(array) => {
                children!(self, array, ELEMENTS: elements, ELEMENTS: rest);
            }
            BindingPatternData::ObjectPattern(object) => {
                children!(self, object, PROPERTIES: properties, PROPERTIES: rest);
            }
            _ => {}
        }
        self.add(role::TYPE_ANNOTATION, trimmings.annotation);
        self.close();
    }
}
