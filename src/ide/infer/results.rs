//! What a send answers: by convention for the class library, and by reading any other method.

use std::cell::RefCell;

use super::{
    Candidate, Frame, Inference, Type,
    conventions::{self, Answer},
    ranking::Target,
};
use crate::{
    model::{Behavior, Origin},
    syntax::{
        ast::{ExprId, ExprKind, Message},
        outline::Side,
    },
};

/// How many of a send's possible targets are read.
const READ_TARGETS: usize = 3;
/// A target this much less likely than the best is not worth reading.
const NEGLIGIBLE: f32 = 0.02;

impl Inference<'_> {
    pub(super) fn result_of_send(
        &self,
        frame: &Frame,
        receiver: ExprId,
        message: &Message,
    ) -> Type {
        let value = self.type_of(frame, receiver);
        let targets = match frame.holder.filter(|_| frame.code.body.is_super(receiver)) {
            Some(holder) => self.super_targets(holder, message.selector, &value),
            None => self.targets_within_budget(frame, &value, message.selector),
        };
        let selector = message.selector.as_str();
        let by_convention = |answer| self.by_convention(frame, answer, (receiver, &value), message);
        let convention = conventions::answer(selector);
        let is_class =
            |it: &Target| it.start.side == Side::Class && it.found.holder.side == Side::Class;
        let follows_convention =
            |it: &Target| self.is_library_class(it.found.holder) && !is_class(it);
        if let Some(answer) = convention.filter(|_| targets.first().is_none_or(follows_convention))
        {
            return by_convention(answer);
        }

        let result = self.by_reading(frame, &value, &targets, message);
        if !result.is_unknown() {
            return self.with_listed_elements(frame, result, message);
        }
        let guess = match convention {
            Some(answer) if !targets.first().is_some_and(is_class) => by_convention(answer),
            // Most messages to a class make an instance of it.
            _ => instances_of(&value).guessed(0.4).or(self.by_name(frame, selector).weighted(0.8)),
        };
        self.with_listed_elements(frame, result.or(guess), message)
    }

    fn by_reading(
        &self,
        frame: &Frame,
        value: &Type,
        targets: &[Target],
        message: &Message,
    ) -> Type {
        let Some(best) = targets.first() else { return Type::unknown() };
        let worth_reading = targets.iter().take_while(|it| it.weight >= best.weight * NEGLIGIBLE);
        let results = worth_reading.take(READ_TARGETS).map(|target| {
            let receiver =
                Type { element: value.element.clone(), ..Type::of(target.receivers.clone()) };
            let result = self.result_of_method(frame, target, receiver, message);
            result.weighted(target.weight / best.weight * best.weight.clamp(0.05, 1.0))
        });
        let results: Vec<Type> = results.collect();
        let has_unread = results.len() < targets.len();
        Type::any_of(results).open_if(value.is_open || has_unread)
    }

    fn result_of_method(
        &self,
        caller: &Frame,
        target: &Target,
        receiver: Type,
        message: &Message,
    ) -> Type {
        let selector = message.selector.as_str();
        let is_allocation = matches!(selector, "new" | "new:" | "basicNew" | "basicNew:");
        if is_allocation && target.found.holder.side == Side::Instance {
            return instances_of(&receiver);
        }
        let Some(code) = self.code(target.found.method, caller.depth + 1) else {
            return Type::unknown();
        };
        let frame = Frame {
            code: &code,
            receiver,
            holder: Some(target.found.holder),
            caller: Some((caller, &message.arguments)),
            depth: caller.depth + 1,
            locals: RefCell::default(),
        };
        let body = &code.body;
        if body.pragmas.iter().any(|it| it.selector.as_str().starts_with("primitive:")) {
            return if is_allocation { instances_of(&frame.receiver) } else { Type::unknown() };
        }
        let returned = body.exprs.values().filter_map(|expr| match expr.kind {
            ExprKind::Return(value) => Some(self.type_of(&frame, value)),
            _ => None,
        });
        let result = Type::any_of(returned);
        let falls_through =
            body.sequence.statements.last().is_none_or(|&last| match &body[last].kind {
                ExprKind::Return(_) => false,
                ExprKind::Send { message, .. } => {
                    conventions::answer(message.selector.as_str()) != Some(Answer::Never)
                }
                _ => true,
            });
        if falls_through { result.or(frame.receiver.clone()) } else { result }
    }

    fn by_convention(
        &self,
        frame: &Frame,
        answer: Answer,
        (receiver, value): (ExprId, &Type),
        message: &Message,
    ) -> Type {
        let arguments = message.arguments.as_slice();
        let typed =
            |it: Option<&ExprId>| it.map_or_else(Type::default, |&it| self.type_of(frame, it));
        let last_block =
            || arguments.last().map_or_else(Type::unknown, |&it| self.block_value(frame, it));
        let branches = || Type::any_of(arguments.iter().map(|&it| self.block_value(frame, it)));
        let evaluated = || self.block_value(frame, frame.code.written_receiver(receiver));
        let pieces_of = |whole: Type| self.kind_of("SequenceableCollection").holding(whole);
        match answer {
            Answer::KindOf(class) => self.kind_of(class),
            Answer::Fresh(class) => self.exactly(class),
            Answer::Converted(class) => self.exactly(class).holding(self.element_of(value)),
            Answer::Receiver => value.clone(),
            Answer::Subset => self.like(value).holding(self.element_of(value)),
            Answer::Mapped => self.like(value).holding(last_block()),
            Answer::Pieces => pieces_of(value.clone().or(self.kind_of("String").guessed(0.5))),
            Answer::PiecesOfArgument => pieces_of(typed(arguments.first())),
            Answer::Element => self.element_of(value),
            Answer::ElementOrElse => self.element_of(value).or(last_block()),
            Answer::LastArgument => typed(arguments.last()).open_if(value.is_open),
            Answer::Branches => branches(),
            Answer::BranchOrNil => branches().or(Type::nil()),
            Answer::BranchOrReceiver => value.clone().without_nil().or(branches()),
            Answer::Evaluated => evaluated(),
            Answer::EvaluatedOrElse => evaluated().or(last_block().weighted(0.3)).open_if(true),
            Answer::Accumulated => typed(arguments.first()).or(last_block()),
            Answer::Arithmetic => self.arithmetic(value, &typed(arguments.first())),
            Answer::Quotient => {
                self.arithmetic(value, &typed(arguments.first())).or(self.kind_of("Fraction"))
            }
            Answer::Interval if self.is_character(value) => {
                self.exactly("Array").holding(value.clone())
            }
            Answer::Interval => self.exactly("Interval").open_if(value.is_open),
            Answer::ClassOfReceiver => self.classes_of(value),
            Answer::Never => Type::default(),
        }
    }

    /// The type of a copy with other elements, which for an interval or a symbol is another class.
    fn like(&self, collection: &Type) -> Type {
        if collection.candidates.is_empty() {
            return self.kind_of("Collection").guessed(0.3);
        }
        let species =
            collection.candidates.iter().map(|it| match it.behavior.class.name.as_str() {
                "Interval" => self.exactly("Array").weighted(it.weight),
                "Symbol" | "ByteSymbol" | "WideSymbol" => {
                    self.kind_of("String").weighted(it.weight)
                }
                _ => Type::of([*it]),
            });
        Type::any_of(species).open_if(collection.is_open)
    }

    fn arithmetic(&self, left: &Type, right: &Type) -> Type {
        let is_a = |it: &Candidate, class| {
            self.well_known(class).is_some_and(|class| self.inherits_from(it.behavior, class))
        };
        let widened = |it: &Candidate| match is_a(it, "Integer") {
            true => self.kind_of("Integer").weighted(it.weight),
            false => Type::of([*it]),
        };
        let result = match left.candidates.is_empty() {
            true => self.kind_of("Number").guessed(0.4),
            false => Type::any_of(left.candidates.iter().map(widened)),
        };
        // An integer takes on the class of the other operand: `2 * 0.5`, `2 * (1 @ 1)`.
        let yields = left.candidates.iter().all(|it| is_a(it, "Number"));
        let wider = right.candidates.iter().filter(|it| yields && !is_a(it, "Integer"));
        let wider = wider.map(|it| Candidate { weight: it.weight * 1.1, ..*it });
        result.or(Type::of(wider)).open_if(left.is_open || yields && right.is_open)
    }

    fn is_character(&self, value: &Type) -> bool {
        value.candidates.first().is_some_and(|it| Some(it.behavior) == self.well_known("Character"))
    }

    fn classes_of(&self, value: &Type) -> Type {
        let class_of = |it: &Candidate| match it.behavior.side {
            Side::Instance => {
                Type::of([Candidate { behavior: it.behavior.class.class_side(), ..*it }])
            }
            Side::Class => self.exactly("Metaclass").weighted(it.weight),
        };
        let others =
            if value.is_open { self.kind_of("Class").guessed(0.3) } else { Type::default() };
        Type::any_of(value.candidates.iter().map(class_of)).or(others)
    }

    /// `Array with: 1 with: 2` holds integers.
    fn with_listed_elements(&self, frame: &Frame, result: Type, message: &Message) -> Type {
        let element = match (message.selector.as_str(), message.arguments.as_slice()) {
            (it, [first, ..]) if conventions::lists_elements(it) => self.type_of(frame, *first),
            ("new:withAll:", [_, filler]) => self.type_of(frame, *filler),
            ("withAll:" | "newFrom:" | "on:", [all]) => self.element_of(&self.type_of(frame, *all)),
            _ => return result,
        };
        result.holding(element)
    }

    /// Also true for a loaded class with a built-in's name, as in Pharo's own source.
    fn is_library_class(&self, behavior: Behavior) -> bool {
        self.model.class_named(behavior.class.name, Origin::Kernel).is_some()
    }
}

pub(super) fn instances_of(classes: &Type) -> Type {
    let instance = |it: &Candidate| match it.behavior.side {
        Side::Class => Type::of([Candidate { behavior: it.behavior.class.instance_side(), ..*it }]),
        Side::Instance => Type::unknown(),
    };
    Type::any_of(classes.candidates.iter().map(instance)).open_if(classes.is_open)
}
