//! Interned identifiers and selectors.

use std::{fmt, sync::LazyLock};

use lasso::{Spur, ThreadedRodeo};
use rustc_hash::FxBuildHasher;
use text_size::TextRange;

/// An identifier or selector that is cheap to copy, compare and hash.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(Spur);

/// A name and where it is written, without any `#` or quotes around it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Ident {
    pub name: Name,
    pub range: TextRange,
}

static NAMES: LazyLock<ThreadedRodeo<Spur, FxBuildHasher>> =
    LazyLock::new(|| ThreadedRodeo::with_hasher(FxBuildHasher));

impl Name {
    pub fn new(text: &str) -> Name {
        Name(NAMES.get_or_intern(text))
    }

    /// Names are never freed, so text that running code makes up is only looked up.
    pub fn existing(text: &str) -> Option<Name> {
        NAMES.get(text).map(Name)
    }

    /// An arbitrary number that differs from run to run, for sorting and searching by name.
    pub fn id(self) -> u32 {
        self.0.into_inner().get()
    }

    pub fn as_str(self) -> &'static str {
        NAMES.resolve(&self.0)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{self}")
    }
}
