//! Scoring names against what the user typed.

use nucleo_matcher::{
    Config, Matcher, Utf32Str,
    pattern::{Atom, AtomKind, CaseMatching, Normalization},
};

use crate::{model::Vocabulary, syntax::Name};

pub struct Query {
    typed: String,
    atom: Atom,
    matcher: Matcher,
    buffer: Vec<char>,
}

/// Higher is better, and the fields count in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    pub fit: Fit,
    points: u16,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Scattered,
    Prefix,
    Exact,
}

impl Query {
    pub fn new(typed: &str) -> Query {
        let atom =
            Atom::new(typed, CaseMatching::Ignore, Normalization::Smart, AtomKind::Fuzzy, false);
        let matcher = Matcher::new(Config::DEFAULT);
        Query { typed: typed.to_owned(), atom, matcher, buffer: Vec::new() }
    }

    pub fn score(&mut self, name: &str) -> Option<Score> {
        self.score_prefix(name).or_else(|| {
            // Most names fail this, which is far cheaper than the matcher.
            let mut letters = name.bytes();
            let is_next = |typed: u8| letters.any(|it| it.eq_ignore_ascii_case(&typed));
            self.typed.bytes().filter(u8::is_ascii).all(is_next).then_some(())?;
            let points =
                self.atom.score(Utf32Str::new(name, &mut self.buffer), &mut self.matcher)?;
            Some(Score { fit: Fit::Scattered, points })
        })
    }

    /// As `score`, for names that begin with all that was typed.
    pub fn score_prefix(&self, name: &str) -> Option<Score> {
        let start =
            name.get(..self.typed.len()).filter(|it| it.eq_ignore_ascii_case(&self.typed))?;
        let fit = if name == self.typed { Fit::Exact } else { Fit::Prefix };
        Some(Score { fit, points: u16::from(start == self.typed) })
    }

    /// The names that begin as typed, and if those are fewer than `enough`, every other match too.
    pub fn search<'a>(
        &mut self,
        names: &'a Vocabulary,
        enough: usize,
    ) -> Vec<(Score, Name, &'a str)> {
        let alike = names.starting_like(&self.typed);
        let found: Vec<_> =
            alike.filter_map(|(name, text)| Some((self.score_prefix(text)?, name, text))).collect();
        if found.len() >= enough {
            return found;
        }
        names.iter().filter_map(|(name, text)| Some((self.score(text)?, name, text))).collect()
    }

    /// As `score`, for names that begin with the first character typed.
    pub fn score_anchored(&mut self, name: &str) -> Option<Score> {
        let first = self.typed.bytes().next();
        let begins_alike =
            |it: u8| name.bytes().next().is_some_and(|c| c.eq_ignore_ascii_case(&it));
        first.is_none_or(begins_alike).then(|| self.score(name))?
    }
}

/// Keeps the `limit` least items, sorted. Answers whether any were dropped.
pub fn keep_best<T, K: Ord>(items: &mut Vec<T>, limit: usize, key: impl Fn(&T) -> K) -> bool {
    let has_more = items.len() > limit;
    if has_more {
        items.select_nth_unstable_by_key(limit, &key);
        items.truncate(limit);
    }
    items.sort_by_key(key);
    has_more
}
