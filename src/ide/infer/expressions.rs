//! The type of each kind of expression.

use num_traits::ToPrimitive;

use super::{Frame, Inference, Type};
use crate::{
    model::Binding,
    syntax::{
        ast::{ExprId, ExprKind, Literal},
        deep,
    },
};

/// The elements of a literal or brace array that stand for all of them.
const SAMPLED_ELEMENTS: usize = 4;
/// Literal arrays nest, and so do their types.
const SAMPLED_NESTING: u32 = 3;
const SMALL_INTEGERS: std::ops::Range<i64> = -(1 << 60)..1 << 60;

impl Inference<'_> {
    pub(super) fn type_of(&self, frame: &Frame, expr: ExprId) -> Type {
        if !self.spend(1, frame.depth) {
            return Type::unknown();
        }
        deep(|| match &frame.code.body[expr].kind {
            ExprKind::Literal(literal) => self.literal(literal, SAMPLED_NESTING),
            ExprKind::Variable(_) => self.variable(frame, frame.code.resolution.binding(expr)),
            ExprKind::SelfRef | ExprKind::Super => frame.receiver.clone(),
            ExprKind::ThisContext => self.exactly("Context"),
            ExprKind::ThisProcess => self.exactly("Process"),
            ExprKind::Assign { value, .. } | ExprKind::CascadeReceiver(value) => {
                self.type_of(frame, *value)
            }
            ExprKind::Return(_) => Type::default(),
            ExprKind::Send { receiver, message } => self.result_of_send(frame, *receiver, message),
            ExprKind::Cascade { parts, .. } => {
                parts.last().map_or_else(Type::unknown, |&last| self.type_of(frame, last))
            }
            ExprKind::Block(_) => self.exactly("BlockClosure"),
            ExprKind::Brace(elements) => {
                let sample = elements.iter().take(SAMPLED_ELEMENTS);
                self.exactly("Array")
                    .holding(Type::any_of(sample.map(|&it| self.type_of(frame, it))))
            }
            ExprKind::Missing => Type::unknown(),
        })
    }

    /// What the expression answers when it is evaluated as a block.
    pub(super) fn block_value(&self, frame: &Frame, block: ExprId) -> Type {
        let code = frame.code;
        match (&code.body[block].kind, code.resolution.variable(block)) {
            (ExprKind::Block(block), _) => match block.sequence.statements.last() {
                Some(&last) => self.type_of(frame, last),
                None => Type::nil(),
            },
            (_, Some(variable @ Binding::Local(local))) => {
                if let Some((caller, argument)) = frame.passed_as(local) {
                    return self.block_value(caller, argument);
                }
                let values = code.assignments_to(variable).map(|(_, value)| value);
                let mut blocks =
                    values.filter(|&it| matches!(code.body[it].kind, ExprKind::Block(_)));
                blocks
                    .next()
                    .map_or_else(Type::unknown, |it| self.block_value(frame, it).open_if(true))
            }
            _ => Type::unknown(),
        }
    }

    /// What a collection or stream of this type yields. Anything may have been put into one, so
    /// this is a guess for all but strings.
    pub(super) fn element_of(&self, collection: &Type) -> Type {
        if let Some(element) = &collection.element {
            return Type::clone(element).guessed(0.9);
        }
        let implied = collection.candidates.iter().map(|candidate| {
            let is_a = |name| {
                self.well_known(name)
                    .is_some_and(|it| self.model.inherits_from(candidate.behavior, it))
            };
            let element = match () {
                () if is_a("String") => self.exactly("Character"),
                () if is_a("Interval") || is_a("ByteArray") => self.kind_of("Integer").guessed(1.0),
                () => Type::unknown(),
            };
            element.weighted(candidate.weight)
        });
        Type::any_of(implied).open_if(collection.is_open || collection.candidates.is_empty())
    }

    fn literal(&self, literal: &Literal, nesting: u32) -> Type {
        let is_wide = |text: &str| text.chars().any(|c| u32::from(c) > 255);
        self.exactly(match literal {
            Literal::Nil => return Type::nil(),
            Literal::True => "True",
            Literal::False => "False",
            Literal::Integer(it) => match it.to_i64() {
                Some(small) if SMALL_INTEGERS.contains(&small) => "SmallInteger",
                _ if it.sign() == num_bigint::Sign::Minus => "LargeNegativeInteger",
                _ => "LargePositiveInteger",
            },
            Literal::Float(_) => return self.kind_of("Float"),
            Literal::ScaledDecimal { .. } => "ScaledDecimal",
            Literal::Character(_) => "Character",
            Literal::String(text) if is_wide(text) => "WideString",
            Literal::String(_) => "ByteString",
            Literal::Symbol(symbol) if is_wide(symbol.name.as_str()) => "WideSymbol",
            Literal::Symbol(_) => "ByteSymbol",
            Literal::ByteArray(_) => "ByteArray",
            Literal::Array(elements) => {
                let sample = elements.iter().take(if nesting == 0 { 0 } else { SAMPLED_ELEMENTS });
                let element = Type::any_of(sample.map(|it| self.literal(it, nesting - 1)));
                return self.exactly("Array").holding(element);
            }
        })
    }
}
