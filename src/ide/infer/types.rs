//! What is known about a value.

use std::rc::Rc;

use crate::{model::Behavior, syntax::Name};

/// Beyond this many, the least likely classes are dropped and the type is open.
const MAX_CANDIDATES: usize = 12;
/// Further messages add little to what these tell.
const MAX_MESSAGES: usize = 16;

/// The default is the type of an expression that never answers, such as a return.
#[derive(Debug, Default, Clone)]
pub struct Type {
    pub candidates: Vec<Candidate>,
    /// Whether the value may be of some class that is not among the candidates.
    pub is_open: bool,
    pub may_be_nil: bool,
    /// What a collection or stream holds.
    pub element: Option<Rc<Type>>,
    /// The selectors that the variable holding the value is sent.
    pub messages: Vec<Name>,
}

#[derive(Debug, Clone, Copy)]
pub struct Candidate {
    pub behavior: Behavior,
    /// False when it may as well be a subclass.
    pub is_exact: bool,
    /// One for what the code shows, less for a guess.
    pub weight: f32,
}

impl Type {
    pub fn unknown() -> Type {
        Type { is_open: true, ..Type::default() }
    }

    pub fn nil() -> Type {
        Type { may_be_nil: true, ..Type::default() }
    }

    pub fn exactly(behavior: Behavior) -> Type {
        Type::of([Candidate { behavior, is_exact: true, weight: 1.0 }])
    }

    pub fn kind_of(behavior: Behavior) -> Type {
        Type::of([Candidate { behavior, is_exact: false, weight: 1.0 }])
    }

    pub fn of(candidates: impl IntoIterator<Item = Candidate>) -> Type {
        Type::default().or(Type { candidates: Vec::from_iter(candidates), ..Type::default() })
    }

    pub fn any_of(types: impl IntoIterator<Item = Type>) -> Type {
        types.into_iter().fold(Type::default(), Type::or)
    }

    pub fn or(mut self, other: Type) -> Type {
        for new in other.candidates {
            let is_same =
                |it: &&mut Candidate| (it.behavior, it.is_exact) == (new.behavior, new.is_exact);
            match self.candidates.iter_mut().find(is_same) {
                Some(old) => old.weight = old.weight.max(new.weight),
                None => self.candidates.push(new),
            }
        }
        self.is_open |= other.is_open || self.candidates.len() > MAX_CANDIDATES;
        self.candidates.sort_by(|a, b| b.weight.total_cmp(&a.weight));
        self.candidates.truncate(MAX_CANDIDATES);
        self.may_be_nil |= other.may_be_nil;
        self.element = match (self.element, other.element) {
            (Some(a), Some(b)) => Some(Rc::new(Rc::unwrap_or_clone(a).or(Rc::unwrap_or_clone(b)))),
            (a, b) => a.or(b),
        };
        self.receiving(other.messages)
    }

    pub fn weighted(mut self, factor: f32) -> Type {
        self.candidates.iter_mut().for_each(|it| it.weight *= factor);
        self
    }

    /// The same classes as a guess, which ranks but rules nothing out.
    pub fn guessed(self, confidence: f32) -> Type {
        Type { is_open: true, ..self.weighted(confidence) }
    }

    pub fn open_if(mut self, condition: bool) -> Type {
        self.is_open |= condition;
        self
    }

    pub fn holding(self, element: Type) -> Type {
        let is_known = !element.candidates.is_empty();
        let addition = Type { element: is_known.then(|| Rc::new(element)), ..Type::default() };
        self.or(addition)
    }

    pub fn receiving(mut self, messages: impl IntoIterator<Item = Name>) -> Type {
        for message in messages.into_iter().take(4 * MAX_MESSAGES) {
            if self.messages.len() < MAX_MESSAGES && !self.messages.contains(&message) {
                self.messages.push(message);
            }
        }
        self
    }

    pub fn without_nil(self) -> Type {
        Type { may_be_nil: false, ..self }
    }

    pub fn is_unknown(&self) -> bool {
        self.is_open && self.candidates.is_empty()
    }
}
