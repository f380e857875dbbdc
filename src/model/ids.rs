//! Small copyable handles into a model.

use std::fmt;

use crate::syntax::{Name, outline::Side};

/// Stays with its path through edits and removals.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(pub(super) u32);

/// A class or trait. A workspace class and a built-in one may share a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ClassId {
    pub name: Name,
    pub built_in: bool,
}

/// A class or its metaclass: something that holds methods.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Behavior {
    pub class: ClassId,
    pub side: Side,
}

/// A position in a file's outline, so it holds only until that file is replaced.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct MethodId {
    pub file: FileId,
    pub index: u32,
}

impl ClassId {
    pub fn on(self, side: Side) -> Behavior {
        Behavior { class: self, side }
    }

    pub fn instance_side(self) -> Behavior {
        self.on(Side::Instance)
    }

    pub fn class_side(self) -> Behavior {
        self.on(Side::Class)
    }

    pub(super) fn sort_key(&self) -> (&'static str, bool) {
        (self.name.as_str(), self.built_in)
    }
}

impl fmt::Display for ClassId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name.fmt(f)
    }
}

impl fmt::Display for Behavior {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.side {
            Side::Instance => write!(f, "{}", self.class),
            Side::Class => write!(f, "{} class", self.class),
        }
    }
}
