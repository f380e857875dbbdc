//! What a variable holds: what is assigned to it, and failing that what its name suggests.

use super::{Frame, Inference, Type, class_of_global, conventions};
use crate::{model::Binding, syntax::ast::LocalKind};

/// A variable that is assigned more often than this may hold anything.
const MAX_ASSIGNMENTS: usize = 16;
/// Sends that are read for what they put into a collection.
const MAX_STORES: usize = 3;

impl Inference<'_> {
    pub(super) fn variable(&self, frame: &Frame, binding: Binding) -> Type {
        let value = match binding {
            Binding::Class(class) => return Type::exactly(class.class_side()),
            Binding::Local(_) | Binding::Playground(_) => self.local(frame, binding),
            Binding::Instance { .. } | Binding::Shared { .. } => {
                self.field(binding, &frame.receiver, frame.depth)
            }
            Binding::Global(name) => {
                match class_of_global(self.model, name, frame.code.context.origin) {
                    Some(class) => Type::exactly(class.instance_side()),
                    None => self.by_name(frame, name.as_str()),
                }
            }
        };
        value.receiving(frame.code.messages_to(binding).map(|message| message.selector))
    }

    fn local(&self, frame: &Frame, binding: Binding) -> Type {
        if let Some(known) = frame.locals.borrow().get(&binding) {
            return known.clone();
        }
        let code = frame.code;
        let (name, passed) = match binding {
            Binding::Local(id) => (
                code.body[id].ident.name,
                Some(id).filter(|&it| code.body[it].kind != LocalKind::Temporary),
            ),
            Binding::Playground(name) => (name, None),
            _ => return Type::unknown(),
        };
        let remember = |value: Type| {
            frame.locals.borrow_mut().insert(binding, value.clone());
            value
        };
        // Each assignment sees those before it, which settles `sum := 0. sum := sum + 1`.
        let mut value = passed.map_or_else(Type::default, |local| {
            remember(Type::unknown());
            self.argument(frame, local)
        });
        let mut is_assigned = passed.is_some();
        let mut assignments = code.assignments_to(binding);
        for (_, assigned) in assignments.by_ref().take(MAX_ASSIGNMENTS) {
            let so_far = remember(value.clone().open_if(value.candidates.is_empty()));
            let is_widened = |new: &Type| {
                new.candidates
                    .iter()
                    .any(|it| so_far.candidates.iter().all(|old| old.behavior != it.behavior))
            };
            let new = self.type_of(frame, assigned);
            // A loop may feed the new classes back in, and that round is not followed.
            let feeds_back = code.messages_to(binding).any(|message| {
                message
                    .parts
                    .first()
                    .is_some_and(|&it| code.body[assigned].range.contains_range(it))
            });
            let is_unsettled = feeds_back && is_widened(&new) && !self.is_integer(&new);
            value = value.or(new).open_if(is_unsettled);
            is_assigned = true;
        }
        let value = remember(value.open_if(!is_assigned || assignments.next().is_some()));
        let value = value.holding(self.stored(frame, binding));
        remember(self.with_name_hint(value, frame.holder.map(|it| it.class), name.as_str()))
    }

    fn is_integer(&self, value: &Type) -> bool {
        value.candidates.iter().all(|it| Some(it.behavior) == self.well_known("Integer"))
    }

    /// What the body puts into the collection that the variable holds.
    pub(super) fn stored(&self, frame: &Frame, variable: Binding) -> Type {
        let stored = frame.code.messages_to(variable).filter_map(|message| {
            let selector = message.selector.as_str();
            let argument = *message.arguments.get(conventions::stored_argument(selector)?)?;
            Some(match selector {
                "at:ifAbsentPut:" => self.block_value(frame, argument),
                "addAll:" => self.element_of(&self.type_of(frame, argument)),
                _ => self.type_of(frame, argument),
            })
        });
        Type::any_of(stored.take(MAX_STORES))
    }
}
