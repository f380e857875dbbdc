//! What an instance or class variable holds, from the methods that can assign to it.

use memchr::memmem;

use super::{Candidate, Frame, Inference, Type, conventions};
use crate::{
    model::{Behavior, Binding, ClassId, MethodId},
    syntax::{Name, is_word_character, outline::Side},
};

/// With more classes below, a field may be assigned where inference does not look.
const MAX_SEARCHED_SUBCLASSES: usize = 10;

/// What a method's text does with a field, in the order in which such methods are read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Use {
    Assigns,
    /// Puts something into the collection that the field holds.
    Stores,
    Sends,
}

/// A field in the instances of one class, and whether subclasses count.
pub(super) type FieldKey = (Binding, Behavior, bool);

impl Inference<'_> {
    /// `receiver` is the object that has the field. Only its own classes' methods can assign it.
    pub(super) fn field(&self, binding: Binding, receiver: &Type, depth: u32) -> Type {
        let (owner, side, name) = match binding {
            Binding::Instance { owner, name } => (owner, Some(owner.side), name),
            Binding::Shared { owner, name } => (owner.instance_side(), None, name),
            _ => return Type::unknown(),
        };
        let object = match receiver.candidates[..] {
            [only] if side.is_some() && self.inherits_from(only.behavior, owner) => only,
            _ => Candidate { behavior: owner, is_exact: false, weight: 1.0 },
        };
        let key = (binding, object.behavior, object.is_exact);
        if let Some(known) = self.fields.borrow().get(&key) {
            return known.clone();
        }
        self.fields.borrow_mut().insert(key, Type::unknown());

        let (classes, has_more_classes) = self.classes_of_object(object, owner);
        let uses = self.methods_naming(&classes, side, name);
        let count = |wanted| uses.iter().filter(|(it, _)| *it == wanted).count();
        let is_seen_whole = (1..=Use::Assigns.most(depth)).contains(&count(Use::Assigns));
        let mut value = Type::nil().open_if(has_more_classes || !is_seen_whole);
        for same_use in uses.chunk_by(|a, b| a.0 == b.0) {
            let (usage, nearest) = same_use[0];
            for &(_, method) in same_use.iter().take(usage.most(depth)) {
                // A class that assigns a field mostly does so after, and instead of, its superclass.
                let is_nearest = self.model.behavior_of(method) == self.model.behavior_of(nearest);
                value = match self.field_in_method(binding, method, object, depth + 1) {
                    Some(found) => value.or(found.weighted(if is_nearest { 1.0 } else { 0.5 })),
                    None => value.open_if(usage == Use::Assigns),
                };
            }
        }
        let value = self.with_name_hint(value, Some(owner.class), name.as_str());
        self.fields.borrow_mut().insert(key, value.clone());
        value
    }

    /// What one method assigns to the field, stores in it, and sends to it.
    fn field_in_method(
        &self,
        field: Binding,
        method: MethodId,
        object: Candidate,
        depth: u32,
    ) -> Option<Type> {
        let code = self.code(method, depth)?;
        let mut frame = Frame::new(&code, depth);
        if frame.holder.is_some_and(|it| self.inherits_from(object.behavior, it)) {
            frame.receiver = Type::of([Candidate { weight: 1.0, ..object }]);
        }
        // In a trait's own method the variable is bound to the trait, not to the using class.
        let declaration = self.model.declaration(field);
        let mut bindings = code.resolution.variables().map(|(_, binding)| binding);
        let Some(own) =
            bindings.find(|&it| it == field || self.model.declaration(it) == declaration)
        else {
            return Some(Type::default());
        };
        let assigned = code.assignments_to(own).map(|(_, value)| self.type_of(&frame, value));
        let value = Type::any_of(assigned).holding(self.stored(&frame, own));
        Some(value.receiving(code.messages_to(own).map(|message| message.selector)))
    }

    /// The object's class and superclasses up to `owner` with their traits, then the subclasses
    /// that it may be of, and whether some of those were left out.
    fn classes_of_object(&self, object: Candidate, owner: Behavior) -> (Vec<ClassId>, bool) {
        let model = self.model;
        let mut classes = Vec::new();
        for link in model.chain(object.behavior).take_while(|&it| it != owner).chain([owner]) {
            classes.push(link.class);
            classes.extend(model.all_traits(link));
        }
        let mut below = vec![object.behavior.class];
        let mut next = 0;
        while !object.is_exact && next < below.len() && below.len() <= MAX_SEARCHED_SUBCLASSES {
            if model.dependent_count(below[next]) > MAX_SEARCHED_SUBCLASSES {
                return (classes, true);
            }
            below.extend(model.subclasses(below[next]));
            next += 1;
        }
        classes.extend(below.iter().skip(1).take(MAX_SEARCHED_SUBCLASSES));
        (classes, below.len() > MAX_SEARCHED_SUBCLASSES || model.is_trait(owner.class))
    }

    /// The methods whose text uses the name, by use and then in the order of `classes`.
    fn methods_naming(
        &self,
        classes: &[ClassId],
        side: Option<Side>,
        name: Name,
    ) -> Vec<(Use, MethodId)> {
        let finder = memmem::Finder::new(name.as_str());
        let mut found = Vec::new();
        for &class in classes {
            for (method, definition, text) in self.model.written_methods_with_text(class) {
                if side.is_some_and(|side| side != definition.side) {
                    continue;
                }
                let text = &text[definition.body];
                let starts = finder.find_iter(text.as_bytes());
                let starts = starts.filter(|&at| !text[..at].ends_with(is_word_character));
                let uses = starts.filter_map(|at| Use::before(&text[at + finder.needle().len()..]));
                found.extend(uses.min().map(|usage| (usage, method)));
            }
        }
        found.sort_by_key(|&(usage, _)| usage);
        found
    }
}

impl Use {
    /// Judges by the text that follows the name. Parsing the method then tells for sure.
    fn before(rest: &str) -> Option<Use> {
        let next = rest.trim_start();
        let keyword = next.split_inclusive(':').next().unwrap_or_default();
        let statement = || next.split('.').next().unwrap_or_default();
        match keyword {
            _ if rest.starts_with(is_word_character) => None,
            _ if next.starts_with(":=") => Some(Use::Assigns),
            _ if next.is_empty() || next.starts_with(['.', ']', ')', ':']) => None,
            "at:" if statement().contains("put:") || statement().contains("Put:") => {
                Some(Use::Stores)
            }
            _ if conventions::stored_argument(keyword).is_some() => Some(Use::Stores),
            _ => Some(Use::Sends),
        }
    }

    /// How many such methods are read.
    fn most(self, depth: u32) -> usize {
        match self {
            Use::Assigns => 8,
            Use::Stores => 3,
            Use::Sends if depth < 2 => 5,
            Use::Sends => 0,
        }
    }
}
