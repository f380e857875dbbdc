//! The methods that one send may reach. For `super`, `self` and a class, the model's lookup says;
//! for any other receiver, inference ranks the implementors.

use rustc_hash::FxHashSet;

use super::{Frame, Inference, Type, overriding::providers_below, ranking::Target};
use crate::{
    ide::Code,
    model::{Behavior, Binding, ClassId, FileId, Found, MethodId},
    syntax::{
        Name,
        ast::{ExprId, ExprKind},
    },
};

/// More than anyone reads in a list. "Go to implementations" has them all.
pub const MAX_TARGETS: usize = 100;

#[derive(Debug, Clone)]
pub struct Dispatch {
    pub receiver: Receiver,
    /// Best first.
    pub targets: Vec<Target>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Receiver {
    /// `super`, in a method of this behavior.
    Super(Behavior),
    /// `self`, in a method of this behavior.
    Own(Behavior),
    Class(ClassId),
    /// The code shows every class that it may be of.
    Inferred,
    Guessed,
    Unknown,
}

impl Dispatch {
    pub fn methods(&self) -> Vec<MethodId> {
        self.targets.iter().map(|target| target.found.method).collect()
    }
}

impl Inference<'_> {
    pub fn dispatch(&self, code: &Code, send: ExprId) -> Dispatch {
        let Some((receiver, message)) = code.send(send) else {
            return Dispatch { receiver: Receiver::Unknown, targets: Vec::new() };
        };
        let (receiver, selector) = (code.written_receiver(receiver), message.selector);
        let frame = Frame::new(code, 0);
        let written = (&code.body[receiver].kind, frame.holder, code.resolution.variable(receiver));
        let (receiver, mut targets) = match written {
            (ExprKind::Super, Some(holder), _) => {
                let targets = self.super_targets(holder, selector, &frame.receiver);
                let start = self.model.superclass(holder);
                (
                    Receiver::Super(holder),
                    self.or_missed(targets, holder, start, selector, code.file),
                )
            }
            (ExprKind::SelfRef, Some(own), _) => {
                let targets = self.self_targets(own, selector);
                (Receiver::Own(own), self.or_missed(targets, own, Some(own), selector, code.file))
            }
            (_, _, Some(Binding::Class(class))) => {
                let start = class.class_side();
                let targets = Vec::from_iter(self.looked_up(start, selector));
                (
                    Receiver::Class(class),
                    self.or_missed(targets, start, Some(start), selector, code.file),
                )
            }
            _ => {
                let value = self.type_of(&frame, receiver);
                self.inferred(value, is_made_in_place(code, receiver), selector, code.file)
            }
        };
        let mut seen = FxHashSet::default();
        targets.retain(|target| seen.insert(target.found.method));
        targets.truncate(MAX_TARGETS);
        Dispatch { receiver, targets }
    }

    /// The implementors of a selector whose receiver nothing is known of, best first.
    pub fn plausible_implementors(&self, file: FileId, selector: Name) -> Vec<MethodId> {
        let targets = self.targets(&Type::unknown(), selector, file).into_iter();
        targets.map(|target| target.found.method).take(MAX_TARGETS).collect()
    }

    /// One method, unless `holder` is a trait: then one for each class that uses it.
    pub(super) fn super_targets(
        &self,
        holder: Behavior,
        selector: Name,
        receiver: &Type,
    ) -> Vec<Target> {
        let starts = self.holders(holder).into_iter().filter_map(|it| self.model.superclass(it));
        starts
            .filter_map(|it| Some(Target::certain(self.lookup(it, selector)?, it, receiver)))
            .collect()
    }

    /// The classes that hold the methods written in a behavior.
    pub(super) fn holders(&self, behavior: Behavior) -> Vec<Behavior> {
        if !self.model.is_trait(behavior.class) {
            return vec![behavior];
        }
        let users = self.model.all_trait_users(behavior.class).into_iter();
        users.filter(|&it| !self.model.is_trait(it)).map(|it| it.on(behavior.side)).collect()
    }

    fn self_targets(&self, own: Behavior, selector: Name) -> Vec<Target> {
        let mut starts = vec![own];
        starts.extend(self.holders(own));
        starts.extend(providers_below(self.model, own, &self.providers(selector)));
        starts.into_iter().filter_map(|start| self.looked_up(start, selector)).collect()
    }

    fn inferred(
        &self,
        value: Type,
        is_made_in_place: bool,
        selector: Name,
        file: FileId,
    ) -> (Receiver, Vec<Target>) {
        let targets = self.targets(&value, selector, file);
        if let Some(best) = targets.first() {
            let is_suggested = |it: &super::Candidate| self.inherits_from(best.start, it.behavior);
            let receiver = match value.is_open {
                false => Receiver::Inferred,
                true if value.candidates.iter().any(is_suggested) => Receiver::Guessed,
                true => Receiver::Unknown,
            };
            return (receiver, targets);
        }
        let is_evident = is_made_in_place
            && !value.is_open
            && value.candidates.iter().all(|it| self.model.gap(it.behavior.class).is_none());
        let handlers =
            value.candidates.iter().filter_map(|it| self.handler_of_unknown(it.behavior));
        match handlers.collect::<Vec<_>>() {
            handlers if is_evident || !handlers.is_empty() => (Receiver::Inferred, handlers),
            // The classes that were inferred cannot answer, so they may well be wrong.
            _ => (Receiver::Unknown, self.targets(&value.open_if(true), selector, file)),
        }
    }

    /// Where lookup finds nothing: the class's own `doesNotUnderstand:`, or, if some of the
    /// hierarchy is not loaded, what it would inherit from Object or any implementor.
    fn or_missed(
        &self,
        targets: Vec<Target>,
        behavior: Behavior,
        start: Option<Behavior>,
        selector: Name,
        file: FileId,
    ) -> Vec<Target> {
        let model = self.model;
        let is_partial = model.gap(behavior.class).is_some() || model.is_trait(behavior.class);
        let object = self.well_known("Object").map(|it| it.class.on(behavior.side));
        match object.filter(|_| is_partial).and_then(|object| self.looked_up(object, selector)) {
            _ if !targets.is_empty() => targets,
            Some(inherited) => vec![inherited],
            None if is_partial => self.targets(&Type::unknown(), selector, file),
            None => Vec::from_iter(start.and_then(|start| self.handler_of_unknown(start))),
        }
    }

    fn handler_of_unknown(&self, start: Behavior) -> Option<Target> {
        let is_default =
            |it: Found| matches!(it.holder.class.name.as_str(), "Object" | "ProtoObject");
        self.looked_up(start, Name::new("doesNotUnderstand:")).filter(|it| !is_default(it.found))
    }

    fn looked_up(&self, start: Behavior, selector: Name) -> Option<Target> {
        Some(Target::certain(self.lookup(start, selector)?, start, &Type::default()))
    }
}

/// A literal, or what a class answers: no assignment that inference missed can change its class.
fn is_made_in_place(code: &Code, expr: ExprId) -> bool {
    match code.body[expr].kind {
        ExprKind::Literal(_) | ExprKind::Block(_) | ExprKind::Brace(_) => true,
        ExprKind::Send { receiver, .. } => {
            matches!(code.resolution.variable(receiver), Some(Binding::Class(_)))
        }
        _ => false,
    }
}
