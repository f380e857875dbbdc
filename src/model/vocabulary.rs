//! A set of names laid out for searching by text.
//!
//! Completion and symbol search read tens of thousands of names for each keystroke. Here they lie
//! side by side in memory and by their first letter, where a hash map would scatter them.

use std::sync::Arc;

use super::Map;
use crate::syntax::Name;

/// An edit copies the one page that it changes.
const NAMES_PER_PAGE: usize = 256;

#[derive(Clone, Default)]
pub struct Vocabulary {
    /// By first byte, in lower case.
    pages: Map<u8, Vec<Arc<Page>>>,
}

#[derive(Clone, Default)]
struct Page {
    text: String,
    /// Each name with its length in `text`.
    names: Vec<(Name, u32)>,
}

impl Vocabulary {
    /// In no particular order.
    pub fn iter(&self) -> impl Iterator<Item = (Name, &str)> {
        self.pages.values().flatten().flat_map(|page| page.iter())
    }

    /// The names with the same first letter as `text`, in either case. All, if `text` is empty.
    pub fn starting_like(&self, text: &str) -> impl Iterator<Item = (Name, &str)> + use<'_> {
        let initial = initial(text);
        let groups = self.pages.iter().filter(move |(it, _)| initial == 0 || **it == initial);
        groups.flat_map(|(_, pages)| pages).flat_map(|page| page.iter())
    }

    /// The name must not be in the set.
    pub(super) fn insert(&mut self, name: Name) {
        let text = name.as_str();
        let pages = self.pages.entry(initial(text)).or_default();
        if pages.last().is_none_or(|last| last.names.len() == NAMES_PER_PAGE) {
            pages.push(Arc::default());
        }
        if let Some(page) = pages.last_mut() {
            Arc::make_mut(page).push(name, text);
        }
    }

    pub(super) fn remove(&mut self, name: Name) {
        let Some(pages) = self.pages.get_mut(&initial(name.as_str())) else { return };
        let holds_it = |page: &&mut Arc<Page>| page.names.iter().any(|it| it.0 == name);
        if let Some(page) = pages.iter_mut().rev().find(holds_it) {
            let mut rest = Page::default();
            page.iter().filter(|it| it.0 != name).for_each(|(name, text)| rest.push(name, text));
            *page = Arc::new(rest);
        }
        pages.retain(|page| !page.names.is_empty());
    }
}

impl Page {
    fn iter(&self) -> impl Iterator<Item = (Name, &str)> {
        self.names.iter().scan(self.text.as_str(), |rest, &(name, length)| {
            let text;
            (text, *rest) = rest.split_at(length as usize);
            Some((name, text))
        })
    }

    fn push(&mut self, name: Name, text: &str) {
        self.text.push_str(text);
        self.names.push((name, text.len() as u32));
    }
}

fn initial(text: &str) -> u8 {
    text.bytes().next().unwrap_or(0).to_ascii_lowercase()
}
