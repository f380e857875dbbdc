//! Interned identifiers and selectors.

use std::{fmt, num::NonZeroU32, sync::LazyLock};

use dashmap::{DashMap, Entry};
use rustc_hash::FxBuildHasher;
use text_size::TextRange;

/// An identifier or selector that is cheap to copy, compare and hash.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(NonZeroU32);

/// A name and where it is written, without any `#` or quotes around it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Ident {
    pub name: Name,
    pub range: TextRange,
}

static NAMES: LazyLock<DashMap<&'static str, Name, FxBuildHasher>> =
    LazyLock::new(DashMap::default);
/// By id, less one. Reading takes no lock and no hashing, which every analysis leans on.
static TEXTS: boxcar::Vec<&'static str> = boxcar::Vec::new();

impl Name {
    pub fn new(text: &str) -> Name {
        Name::existing(text).unwrap_or_else(|| match NAMES.entry(Box::leak(text.into())) {
            Entry::Occupied(by_another_thread) => *by_another_thread.get(),
            Entry::Vacant(entry) => {
                let index = TEXTS.push(entry.key());
                *entry.insert(Name(NonZeroU32::MIN.saturating_add(index as u32)))
            }
        })
    }

    /// Names are never freed, so text that running code makes up is only looked up.
    pub fn existing(text: &str) -> Option<Name> {
        NAMES.get(text).map(|name| *name)
    }

    /// An arbitrary number that differs from run to run, for sorting and searching by name.
    pub fn id(self) -> u32 {
        self.0.get()
    }

    pub fn as_str(self) -> &'static str {
        TEXTS[self.id() as usize - 1]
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
