//! Selectors, ranked by the receiver: what it defines, what it inherits, then any other selector.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::{Completion, MAX_COMPLETIONS, PLACEHOLDER, Request, escape_snippet};
use crate::{
    ide::{
        Code, NavigationTarget, SymbolKind, describe,
        fuzzy::{Fit, Score, keep_best},
        infer::Inference,
        probe::probe,
        target::file_order,
    },
    model::{Behavior, MethodId, Model},
    syntax::{Name, ast::ExprId, is_operator},
};

/// A selector that a receiver answers.
pub struct Understood {
    pub selector: Name,
    pub method: MethodId,
    /// Less is nearer to the receiver.
    pub distance: (Tier, usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tier {
    /// The next keyword of the message being written.
    Continuation,
    Specific,
    /// What every object or every class answers.
    General,
    Private,
    /// Implemented somewhere, for a receiver that is not fully known.
    Elsewhere,
}

/// Each selector that is `wanted` and that one of the behaviors answers, once.
pub fn understood(
    model: &Model,
    behaviors: &[Behavior],
    mut wanted: impl FnMut(&str) -> bool,
) -> Vec<Understood> {
    let (mut links, mut selectors) = (FxHashSet::default(), FxHashSet::default());
    let mut found = Vec::new();
    let chains = behaviors.iter().flat_map(|&it| model.chain(it).map(move |link| (it, link)));
    for (step, (receiver, link)) in chains.filter(|&(_, link)| links.insert(link)).enumerate() {
        let is_root = matches!(link.class.name.as_str(), "Object" | "ProtoObject");
        let tier =
            if is_root || link.side != receiver.side { Tier::General } else { Tier::Specific };
        for selector in model.mentioned_selectors(link).into_iter().filter(|it| wanted(it.as_str()))
        {
            let Some(method) =
                model.local_method(link, selector).filter(|_| selectors.insert(selector))
            else {
                continue;
            };
            let protocol = model.method_def(method).protocol;
            let is_private = link != receiver || link.class.built_in;
            let is_private =
                is_private && protocol.is_some_and(|it| it.as_str().starts_with("private"));
            let tier = match selector.as_str() {
                "new" if link.side != receiver.side => Tier::Specific,
                _ if is_private => Tier::Private,
                _ => tier,
            };
            found.push(Understood { selector, method, distance: (tier, step) });
        }
    }
    found
}

struct Match<'a> {
    selector: Name,
    /// The part of the selector that is still to be written.
    rest: &'a str,
    method: Option<MethodId>,
    score: Score,
    distance: (Tier, usize),
}

impl<'a> Request<'a> {
    /// A unary or binary message goes to `operand`. A keyword goes to the whole expression before
    /// it or continues a message, which parsing the word as a keyword tells.
    pub(super) fn add_messages(&mut self, code: &Code, operand: ExprId) {
        let offers_operators = self.typed.is_empty();
        let operand_range = code.body[operand].range;
        let inference = Inference::brief(self.model);
        let of_operand = inference.receivers(code, operand);
        let mut matches = self.matches(code, of_operand.clone(), "", |it| {
            !it.ends_with(':') && (offers_operators || !it.starts_with(is_operator))
        });

        let code = probe(self.model, self.position, self.word, &format!("{PLACEHOLDER}: nil "));
        for (_, receiver, message) in code.sends() {
            let Some(index) = message.parts.iter().position(|it| it.start() == self.word.start())
            else {
                continue;
            };
            let written: String =
                message.selector.as_str().split_inclusive(':').take(index).collect();
            let receivers = match code.body[receiver].range == operand_range {
                true => of_operand.clone(),
                false => {
                    inference.renew_budget();
                    inference.receivers(&code, receiver)
                }
            };
            let mut keywords = self.matches(&code, receivers, &written, |it| it.ends_with(':'));
            if index > 0 {
                let known = keywords.iter_mut().filter(|it| it.distance.0 != Tier::Elsewhere);
                known.for_each(|it| it.distance.0 = Tier::Continuation);
            }
            matches.extend(keywords);
        }
        let model = self.model;
        let items = self.best(matches).into_iter().filter_map(|it| message_item(model, &it));
        self.items.extend(items);
    }

    pub(super) fn add_symbols(&mut self) {
        let mut matches = Vec::new();
        self.add_any_selector(&mut matches, "", |_| true);
        for found in self.best(matches) {
            self.items.push(Completion::plain(found.rest, SymbolKind::Method, String::new()));
        }
        if self.typed.starts_with(char::is_uppercase) {
            self.items.clear();
            self.add_classes();
        }
    }

    /// The selectors for a receiver that begin with `written` and go on as typed.
    fn matches(
        &mut self,
        code: &Code,
        (mut behaviors, is_open): (Vec<Behavior>, bool),
        written: &str,
        accept: impl Fn(&str) -> bool,
    ) -> Vec<Match<'a>> {
        let is_partial = behaviors
            .iter()
            .any(|it| self.model.gap(it.class).is_some() || self.model.is_trait(it.class));
        if is_open || is_partial || behaviors.is_empty() {
            let object = self.model.class_named(Name::new("Object"), code.context.origin);
            behaviors.extend(object.map(|it| it.instance_side()));
        }
        let mut matches = Vec::new();
        let query = &mut self.query;
        let mut score = |rest: &str| accept(rest).then(|| query.score_anchored(rest))?;
        let wanted = |selector: &str| selector.strip_prefix(written).and_then(&mut score).is_some();
        for Understood { selector, method, distance } in understood(self.model, &behaviors, wanted)
        {
            let rest = &selector.as_str()[written.len()..];
            if let Some(score) = score(rest) {
                matches.push(Match { selector, rest, method: Some(method), score, distance });
            }
        }
        if is_open || is_partial {
            self.add_any_selector(&mut matches, written, accept);
        }
        matches
    }

    fn add_any_selector(
        &mut self,
        matches: &mut Vec<Match<'a>>,
        written: &str,
        accept: impl Fn(&str) -> bool,
    ) {
        // With nothing to go by, every selector there is would only bury the useful ones.
        if self.typed.is_empty() && written.is_empty() {
            self.is_incomplete = true;
            return;
        }
        let known: FxHashSet<Name> = matches.iter().map(|it| it.selector).collect();
        let start = if written.is_empty() { self.typed } else { written };
        for (selector, text) in self.model.all_selectors().starting_like(start) {
            // Nobody sends a test, and a large project has tens of thousands.
            let is_test = text.starts_with("test") && !text.ends_with(':');
            let rest = if written.is_empty() { Some(text) } else { text.strip_prefix(written) };
            if let Some(rest) = rest.filter(|it| !is_test && accept(it))
                && let Some(score) = self.query.score_anchored(rest)
                && !known.contains(&selector)
            {
                let files = self.model.implementing_files(selector);
                let is_here = files.len() < 64 && files.contains(&self.position.file);
                let rarity = if is_here { 0 } else { usize::MAX - files.len() };
                let distance = (Tier::Elsewhere, rarity);
                matches.push(Match { selector, rest, method: None, score, distance });
            }
        }
    }

    fn best(&mut self, mut matches: Vec<Match<'a>>) -> Vec<Match<'a>> {
        self.is_incomplete |= keep_best(&mut matches, MAX_COMPLETIONS, |it| {
            let is_scattered = it.score.fit == Fit::Scattered;
            let is_operator = it.rest.starts_with(is_operator);
            let (tier, step) = it.distance;
            (is_scattered, tier, Reverse(it.score), is_operator, step, it.rest)
        });
        matches
    }
}

fn message_item(model: &Model, found: &Match) -> Option<Completion> {
    let method = found.method.or_else(|| {
        let few = model.implementing_file_count(found.selector) <= 16;
        let mut implementors = model.implementors(found.selector);
        if few {
            implementors.min_by_key(|it| (file_order(model, it.file), it.index))
        } else {
            implementors.next()
        }
    })?;
    let parts: Vec<&str> = found.rest.split_inclusive(':').collect();
    let parameters: Vec<&str> =
        describe::pattern(model, method).iter().filter_map(|it| it.1).collect();
    let parameters = &parameters[parameters.len().saturating_sub(parts.len())..];
    let stops = parts.iter().zip(parameters).zip(1..).map(|((part, parameter), number)| {
        format!("{} ${{{number}:{}}}", escape_snippet(part), escape_snippet(parameter))
    });
    let snippet = stops.collect::<Vec<_>>().join(" ");
    let detail = match model.implementing_file_count(found.selector) {
        count if found.method.is_none() && count > 1 => describe::counted(count, "implementor"),
        _ => model.behavior_of(method).to_string(),
    };
    Some(Completion {
        insert: if snippet.is_empty() { found.rest.to_owned() } else { parts.join("  ") + " " },
        snippet: Some(snippet).filter(|it| !it.is_empty()),
        documented: Some(NavigationTarget::method(model, method).position()),
        ..Completion::plain(found.rest, SymbolKind::Method, detail)
    })
}
