//! Compiles translated patterns and finds their matches.

use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use regex_automata::{Anchored, Input, MatchKind, meta};
use rustc_hash::FxHashMap;

use super::translate::Translation;

/// Beyond this many compiled patterns, the cache starts afresh.
const CACHED_PATTERNS: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Whole,
    Prefix,
    First,
    All,
}

pub struct Search {
    pub pattern: Translation,
    pub ignores_case: bool,
    pub scope: Scope,
    pub text: String,
}

/// For each match in turn, the character offsets at which it and each group start and end.
pub type Bounds = Vec<Option<u32>>;

impl Search {
    /// Stops early, with what it has, once `goes_on` says no to the number of bounds so far.
    pub fn run(&self, goes_on: impl Fn(usize) -> bool) -> Result<Bounds, String> {
        let engine = self.engine()?;
        let mut bounds = Bounds::new();
        let mut next = Some(0);
        while let Some(from) = next.filter(|_| goes_on(bounds.len())) {
            let found = engine.find(&self.text, from)?;
            let [Some(start), Some(end), ..] = found[..] else { break };
            let counts =
                start < end || self.scope == Scope::Prefix || self.allows_empty_match_at(end);
            if counts {
                bounds.extend(found.iter().map(|offset| offset.map(|it| it as u32)));
            }
            next = match self.scope {
                Scope::Whole | Scope::Prefix => None,
                Scope::First if counts => None,
                _ if start < end => Some(end),
                _ => self.text[end..].chars().next().map(|it| end + it.len_utf8()),
            };
        }
        if !self.text.is_ascii() {
            let starts: Vec<u32> = self.text.char_indices().map(|(at, _)| at as u32).collect();
            for offset in bounds.iter_mut().flatten() {
                *offset = starts.partition_point(|start| start < offset) as u32;
            }
        }
        Ok(bounds)
    }

    /// In Pharo, a search for the likes of `a*` finds nothing empty before the end of a line.
    fn allows_empty_match_at(&self, offset: usize) -> bool {
        let asks_about_places = self.pattern.has_edges || self.pattern.has_look_around;
        asks_about_places || matches!(self.text.as_bytes().get(offset), None | Some(b'\r' | b'\n'))
    }

    fn engine(&self) -> Result<Arc<Engine>, String> {
        static CACHE: LazyLock<Mutex<FxHashMap<String, Arc<Engine>>>> =
            LazyLock::new(Mutex::default);
        let cache = || CACHE.lock().unwrap_or_else(PoisonError::into_inner);
        let (before, after) = match self.scope {
            Scope::Whole => (r"\A", r"\z"),
            Scope::Prefix => (r"\A", ""),
            Scope::First | Scope::All => ("", ""),
        };
        let flags = if self.ignores_case { "i" } else { "" };
        let source = format!("{before}(?{flags}:{}){after}", self.pattern.source);
        if let Some(engine) = cache().get(&source) {
            return Ok(engine.clone());
        }
        let engine = Arc::new(self.compile(&source)?);
        let mut cache = cache();
        if cache.len() >= CACHED_PATTERNS {
            cache.clear();
        }
        cache.insert(source, engine.clone());
        Ok(engine)
    }

    fn compile(&self, source: &str) -> Result<Engine, String> {
        if self.pattern.has_look_around {
            let regex = fancy_regex::Regex::new(source).map_err(|_| {
                "the regular expression is too large, or has a look-behind of varying length"
                    .to_owned()
            })?;
            return Ok(Engine::Backtracking(regex));
        }
        let build = |kind| {
            let regex =
                meta::Builder::new().configure(meta::Config::new().match_kind(kind)).build(source);
            regex.map_err(|_| "the regular expression is too large".to_owned())
        };
        let has_choice_of_ends = self.pattern.has_alternatives && self.scope != Scope::Whole;
        Ok(Engine::Automaton {
            leftmost: build(MatchKind::LeftmostFirst)?,
            longest: has_choice_of_ends.then(|| build(MatchKind::All)).transpose()?,
        })
    }
}

enum Engine {
    /// Takes linear time. Pharo prefers the longest alternative, which `longest` finds from the
    /// start that `leftmost` found.
    Automaton { leftmost: meta::Regex, longest: Option<meta::Regex> },
    /// Only look-around needs it. It gives up after a million retreats.
    Backtracking(fancy_regex::Regex),
}

impl Engine {
    /// The byte offsets of the first match at or after `from`, all `None` or absent without one.
    fn find(&self, text: &str, from: usize) -> Result<Vec<Option<usize>>, String> {
        match self {
            Engine::Automaton { leftmost, longest } => {
                let mut captures = leftmost.create_captures();
                leftmost.search_captures(&Input::new(text).range(from..), &mut captures);
                if let (Some(longest), Some(found)) = (longest, captures.get_match()) {
                    let rest = Input::new(text).range(found.start()..).anchored(Anchored::Yes);
                    if let Some(end) =
                        longest.search_half(&rest).filter(|it| it.offset() > found.end())
                    {
                        captures = longest.create_captures();
                        longest.search_captures(
                            &rest.range(found.start()..end.offset()),
                            &mut captures,
                        );
                    }
                }
                Ok(captures
                    .iter()
                    .flat_map(|span| [span.map(|it| it.start), span.map(|it| it.end)])
                    .collect())
            }
            Engine::Backtracking(regex) => {
                let captures = regex
                    .captures_from_pos(text, from)
                    .map_err(|_| "the search needs too much backtracking".to_owned())?;
                let groups = captures.iter().flat_map(|it| it.iter());
                Ok(groups
                    .flat_map(|group| [group.map(|it| it.start()), group.map(|it| it.end())])
                    .collect())
            }
        }
    }
}
