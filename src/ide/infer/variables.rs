//! What a variable holds: what is assigned to it, and failing that what its name suggests.

use memchr::memmem;

use super::{Frame, Inference, Type, class_of_global, conventions};
use crate::{
    model::{Binding, ClassId, MethodId},
    syntax::{Name, ast::LocalKind, outline::Side},
};

/// A field of a class with more classes below it may be assigned where inference does not look.
const MAX_SEARCHED_CLASSES: usize = 12;
const MAX_ASSIGNING_METHODS: usize = 8;
/// Methods that are read only for the messages that they send to a field.
const MAX_USING_METHODS: usize = 6;
/// Sends that are read for what they put into a collection.
const MAX_STORES: usize = 3;

impl Inference<'_> {
    pub(super) fn variable(&self, frame: &Frame, binding: Binding) -> Type {
        let value = match binding {
            Binding::Class(class) => return Type::exactly(class.class_side()),
            Binding::Local(_) | Binding::Playground(_) => self.local(frame, binding),
            Binding::Instance { .. } | Binding::Shared { .. } => self.field(binding, frame.depth),
            Binding::Global(name) => {
                match class_of_global(self.model, name, frame.code.context.origin) {
                    Some(class) => Type::exactly(class.instance_side()),
                    None => self.by_name(frame, name.as_str()),
                }
            }
        };
        value.receiving(frame.code.messages_to(binding).map(|message| message.selector))
    }

    /// An instance or class variable, from the methods that can see it.
    pub(super) fn field(&self, binding: Binding, depth: u32) -> Type {
        let (class, side, name) = match binding {
            Binding::Instance { owner, name } => (owner.class, Some(owner.side), name),
            Binding::Shared { owner, name } => (owner, None, name),
            _ => return Type::unknown(),
        };
        if let Some(known) = self.fields.borrow().get(&binding) {
            return known.clone();
        }
        self.fields.borrow_mut().insert(binding, Type::unknown());

        let (classes, has_more_classes) = self.classes_that_see(class);
        let (assigning, using) = self.methods_naming(&classes, side, name);
        let mut value = Type::nil().open_if(has_more_classes || assigning.is_empty());
        let mut read = |method: MethodId, is_needed: bool| {
            let Some(code) = self.code(method, depth + 1) else {
                return value.is_open |= is_needed;
            };
            let frame = Frame::new(&code, depth + 1);
            // In a trait's own method the variable is bound to the trait, not to the using class.
            let is_same =
                |it: &Binding| self.model.declaration(*it) == self.model.declaration(binding);
            if let Some(own) = code.resolution.variables().map(|(_, it)| it).find(is_same) {
                let messages = code.messages_to(own).map(|message| message.selector);
                let found = self.assigned(&frame, own).holding(self.stored(&frame, own));
                value = std::mem::take(&mut value).or(found).receiving(messages);
            }
        };
        assigning.iter().take(MAX_ASSIGNING_METHODS).for_each(|&method| read(method, true));
        using
            .iter()
            .take(if depth < 2 { MAX_USING_METHODS } else { 0 })
            .for_each(|&it| read(it, false));
        let value = value.open_if(assigning.len() > MAX_ASSIGNING_METHODS);
        let value = self.with_name_hint(value, Some(class), name.as_str());
        self.fields.borrow_mut().insert(binding, value.clone());
        value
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
        for (_, assigned) in code.assignments_to(binding) {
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
        let value = remember(value.open_if(!is_assigned));
        let value = value.holding(self.stored(frame, binding));
        remember(self.with_name_hint(value, frame.holder.map(|it| it.class), name.as_str()))
    }

    fn is_integer(&self, value: &Type) -> bool {
        value.candidates.iter().all(|it| Some(it.behavior) == self.well_known("Integer"))
    }

    fn assigned(&self, frame: &Frame, variable: Binding) -> Type {
        Type::any_of(frame.code.assignments_to(variable).map(|(_, it)| self.type_of(frame, it)))
    }

    /// What the body puts into the collection that the variable holds.
    fn stored(&self, frame: &Frame, variable: Binding) -> Type {
        let arguments = frame.code.messages_to(variable).filter_map(|message| {
            message.arguments.get(conventions::stored_argument(message.selector.as_str())?)
        });
        Type::any_of(
            arguments.take(MAX_STORES).map(|&it| self.type_of(frame, it).without_elements()),
        )
    }

    /// The class, its traits and the classes below it, and whether some were left out.
    fn classes_that_see(&self, owner: ClassId) -> (Vec<ClassId>, bool) {
        let mut classes = vec![owner];
        let mut next = 0;
        while let Some(&class) = classes.get(next).filter(|_| classes.len() <= MAX_SEARCHED_CLASSES)
        {
            classes.extend(self.model.subclasses(class));
            next += 1;
        }
        let has_more = classes.len() > MAX_SEARCHED_CLASSES || self.model.is_trait(owner);
        classes.truncate(MAX_SEARCHED_CLASSES);
        classes.extend(self.model.all_traits(owner.instance_side()));
        (classes, has_more)
    }

    /// The methods whose text assigns to the name, and those whose text only holds it.
    fn methods_naming(
        &self,
        classes: &[ClassId],
        side: Option<Side>,
        name: Name,
    ) -> (Vec<MethodId>, Vec<MethodId>) {
        let finder = memmem::Finder::new(name.as_str());
        let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
        let (mut assigning, mut using) = (Vec::new(), Vec::new());
        for method in classes.iter().flat_map(|&class| self.model.written_methods(class)) {
            let definition = self.model.method_def(method);
            if side.is_some_and(|side| side != definition.side) {
                continue;
            }
            let text = &self.model.file(method.file).text[definition.body];
            let words =
                finder.find_iter(text.as_bytes()).filter(|&at| !text[..at].ends_with(is_in_word));
            let rests = words.map(|at| &text[at + finder.needle().len()..]);
            let rests = rests.filter(|rest| !rest.starts_with(is_in_word)).map(str::trim_start);
            let is_receiver =
                |rest: &str| !rest.is_empty() && !rest.starts_with(['.', ']', ')', ':']);
            match rests.map(|rest| (rest.starts_with(":="), is_receiver(rest))).max() {
                Some((true, _)) => assigning.push(method),
                Some((_, true)) => using.push(method),
                _ => {}
            }
        }
        (assigning, using)
    }
}
