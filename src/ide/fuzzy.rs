//! Scoring names against what the user typed.

use nucleo_matcher::{
    Config, Matcher, Utf32Str,
    pattern::{Atom, AtomKind, CaseMatching, Normalization},
};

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
        if name.len() < self.typed.len() {
            return None;
        }
        let points = self.atom.score(Utf32Str::new(name, &mut self.buffer), &mut self.matcher)?;
        let fit = match name.get(..self.typed.len()) {
            _ if name == self.typed => Fit::Exact,
            Some(start) if start.eq_ignore_ascii_case(&self.typed) => Fit::Prefix,
            _ => Fit::Scattered,
        };
        Some(Score { fit, points })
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
