//! Definitions that are written as messages: fluid (`Object << #Foo slots: { #x }`) and classic
//! (`Object subclass: #Foo instanceVariableNames: 'x'`).

use super::{Reader, empty_class, layout_named, traits};
use crate::syntax::{
    Ident, Name, SyntaxError, TextRange,
    ast::{Body, ExprId, ExprKind, Literal},
    lower::Lowering,
    outline::{ClassDef, ClassKind, Side, SpecialVariable},
    text::{is_identifier, unquoted, words},
    tree::{Node, children},
};

impl<'t> Reader<'_, 't> {
    pub(super) fn class_definition(&mut self, node: Node<'t>, comment: Option<TextRange>) {
        let mut lowering = Lowering::new(self.source, node);
        lowering.script(&children(node, &mut self.cursor));
        let mut body = lowering.finish();
        self.outline.errors.append(&mut body.errors);

        let (text, range) = (self.source.text, self.source.range(node));
        let messages = Messages::read(text, &body);
        let Some((class, side)) = messages.as_ref().and_then(|messages| messages.subject(range))
        else {
            let error = SyntaxError::malformed(
                range,
                "expected a class's name, such as `#Shape`, in this definition",
            );
            return self.outline.errors.push(error);
        };
        let place = match (side, self.class_places.get(&class.name.name)) {
            (Side::Class, Some(&place)) => place,
            _ => self.add_class(ClassDef { comment, ..class }),
        };
        if let Some(messages) = messages {
            messages.fill(&mut self.outline.classes[place], side);
        }
    }
}

/// A definition as its first receiver and all that is sent to it or to the results.
struct Messages<'a> {
    text: &'a str,
    body: &'a Body,
    receiver: Option<Ident>,
    /// Each keyword or operator with its argument, in source order.
    parts: Vec<(&'a str, ExprId)>,
}

impl<'a> Messages<'a> {
    fn read(text: &'a str, body: &'a Body) -> Option<Self> {
        let mut messages = Messages { text, body, receiver: None, parts: Vec::new() };
        let mut pending = vec![*body.sequence.statements.first()?];
        while let Some(id) = pending.pop() {
            match &body[id].kind {
                ExprKind::Cascade { receiver, parts } => {
                    pending.extend([receiver].into_iter().chain(parts))
                }
                ExprKind::Send { receiver, message } => {
                    let keywords = message.parts.iter().map(|&part| &text[part]);
                    messages.parts.extend(keywords.zip(message.arguments.iter().copied()));
                    pending.push(*receiver);
                }
                ExprKind::Variable(name) => {
                    messages.receiver = Some(Ident { name: *name, range: body[id].range })
                }
                _ => {}
            }
        }
        messages.parts.sort_by_key(|&(_, argument)| body[argument].range.start());
        Some(messages)
    }

    /// The class that is defined, or whose class side is.
    fn subject(&self, range: TextRange) -> Option<(ClassDef, Side)> {
        let &(keyword, argument) = self.parts.first()?;
        let class_side = |name| Some((empty_class(ClassKind::Extension, name, range), Side::Class));
        if matches!(keyword, "instanceVariableNames:" | "uses:" | "slots:") {
            return class_side(self.receiver?);
        }
        let name = self.first_name(argument).filter(|name| is_identifier(name.name.as_str()))?;
        if !matches!(self.body[argument].kind, ExprKind::Literal(_)) && keyword == "<<" {
            return class_side(name);
        }
        let is_trait = self.receiver.is_some_and(|receiver| receiver.name.as_str() == "Trait")
            && matches!(keyword, "<<" | "named:");
        let kind = if is_trait { ClassKind::Trait } else { ClassKind::Class };
        let superclass = self.receiver.filter(|_| !is_trait);
        Some((
            ClassDef {
                superclass,
                layout: layout_named(keyword),
                ..empty_class(kind, name, range)
            },
            Side::Instance,
        ))
    }

    fn fill(&self, class: &mut ClassDef, side: Side) {
        for &(keyword, argument) in &self.parts {
            class.special_variables.extend(self.special_variables(argument));
            match (keyword, side) {
                ("slots:" | "instanceVariableNames:", Side::Instance) => {
                    class.instance_variables = self.names(argument)
                }
                (
                    "slots:"
                    | "instanceVariableNames:"
                    | "classSlots:"
                    | "classInstanceVariableNames:",
                    _,
                ) => {
                    class.class_instance_variables = self.names(argument);
                }
                ("traits:" | "trait:" | "uses:", Side::Instance) => {
                    class.traits = traits::composition(self.body, argument)
                }
                ("traits:" | "trait:" | "uses:" | "classTraits:", _) => {
                    class.class_traits = traits::unless_implied(
                        traits::composition(self.body, argument),
                        &class.traits,
                    );
                }
                ("sharedVariables:" | "classVariables:" | "classVariableNames:", _) => {
                    class.class_variables = self.names(argument);
                }
                ("sharedPools:" | "poolDictionaries:", _) => class.pools = self.names(argument),
                ("superclass:", _) => class.superclass = self.first_name(argument),
                ("layout:", _) => {
                    class.layout = layout_named(&self.text[self.body[argument].range])
                }
                ("package:" | "category:", _) => class.package = Some(self.unquoted(argument)),
                ("tag:", _) => class.tag = Some(self.unquoted(argument)),
                _ => {}
            }
        }
    }

    /// Of `'a b'`, `#(a b)` or `{ #a . #b => WeakSlot }`.
    fn names(&self, id: ExprId) -> Vec<Ident> {
        match &self.body[id].kind {
            ExprKind::Literal(Literal::String(_)) => {
                words(self.text, self.body[id].range).collect()
            }
            ExprKind::Literal(literal) => traits::literal_symbols(literal).collect(),
            ExprKind::Brace(elements) => {
                elements.iter().filter_map(|&element| self.slot_name(element)).collect()
            }
            _ => self.first_name(id).into_iter().collect(),
        }
    }

    fn special_variables(&self, id: ExprId) -> impl Iterator<Item = SpecialVariable> {
        let elements = match &self.body[id].kind {
            ExprKind::Brace(elements) => &elements[..],
            _ => &[],
        };
        elements.iter().filter_map(|&element| {
            let written = &self.text[self.body[element].range];
            let is_special = written.contains("=>") || written.contains("named:");
            let ident = self.slot_name(element).filter(|_| is_special)?;
            Some(SpecialVariable { ident, definition: Name::new(written) })
        })
    }

    fn unquoted(&self, id: ExprId) -> Name {
        Name::new(&self.text[unquoted(self.text, self.body[id].range)])
    }

    fn slot_name(&self, id: ExprId) -> Option<Ident> {
        match &self.body[id].kind {
            ExprKind::Send { message, .. } if message.selector.as_str().starts_with("named:") => {
                self.first_name(*message.arguments.first()?)
            }
            _ => self.first_name(id),
        }
    }

    /// The name that an expression starts with, however it is quoted.
    fn first_name(&self, id: ExprId) -> Option<Ident> {
        words(self.text, self.body[id].range).next().filter(|word| word.name.as_str() != "nil")
    }
}
