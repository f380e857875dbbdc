//! After `Square >>`, the methods that the class may override.

use std::cmp::Reverse;

use super::{Completion, MAX_COMPLETIONS, Request, escape_snippet, understood};
use crate::{
    ide::{
        NavigationTarget, SymbolKind, describe,
        fuzzy::{Fit, keep_best},
    },
    model::{Behavior, MethodId},
    syntax::{
        Name,
        outline::{Form, Side},
    },
};

impl Request<'_> {
    /// Reads the line's text, since a header without its selector defines nothing yet.
    pub(super) fn behavior_in_header(&self, text: &str) -> Option<Behavior> {
        let line = text[..usize::from(self.word.start())].rsplit(['\n', '\r']).next()?;
        let owner =
            line.trim_end().strip_suffix(">>").filter(|it| !it.starts_with(char::is_whitespace))?;
        let (name, side) = match owner.split_whitespace().collect::<Vec<_>>()[..] {
            [name] => (name, Side::Instance),
            [name, "class" | "classSide"] => (name, Side::Class),
            _ => return None,
        };
        let origin = self.model.file(self.position.file).origin;
        Some(self.model.class_named(Name::existing(name)?, origin)?.on(side))
    }

    pub(super) fn add_overrides(&mut self, behavior: Behavior, text: &str) {
        let model = self.model;
        let being_typed = model.method_at(self.position.file, self.position.offset);
        let mut sources: Vec<Behavior> =
            model.traits(behavior).map(|it| it.0.on(behavior.side)).collect();
        sources.extend(model.superclass(behavior));
        let mut matches = Vec::new();
        for it in understood(model, &sources, |_| true) {
            let own = model.own_method(behavior, it.selector);
            let selector = model.method_def(it.method).selector.as_str();
            if let Some(score) =
                self.query.score_anchored(selector).filter(|_| own.is_none() || own == being_typed)
            {
                let is_optional = !model.is_abstract(it.method);
                let order = (
                    score.fit == Fit::Scattered,
                    is_optional,
                    it.distance,
                    Reverse(score),
                    selector,
                );
                matches.push((order, it.method));
            }
        }
        self.is_incomplete |= keep_best(&mut matches, MAX_COMPLETIONS, |&(order, _)| order);

        let after = &text[usize::from(self.position.offset)..];
        let next_lines = after.trim_start_matches([' ', '\t']);
        let has_body = next_lines.trim_start_matches(['\n', '\r']).starts_with([' ', '\t', '[']);
        let wants_body =
            !has_body && (next_lines.is_empty() || next_lines.starts_with(['\n', '\r']));
        for (_, method) in matches {
            let item = self.override_item(behavior, method, wants_body);
            self.items.push(item);
        }
    }

    fn override_item(&self, behavior: Behavior, method: MethodId, wants_body: bool) -> Completion {
        let model = self.model;
        let definition = model.method_def(method);
        let pattern = describe::pattern_text(model, method);
        let is_inherited =
            model.lookup_above(behavior, definition.selector).is_some_and(|it| it.method == method);
        let answers = model.file(method.file).text[definition.body].contains('^');
        let (open, close) = if self.file_uses_brackets() { (" [", "\n]") } else { ("", "") };
        let whole = |pattern: &str, cursor: &str| match () {
            () if !wants_body => pattern.to_owned(),
            () if !is_inherited || model.is_abstract(method) => {
                format!("{pattern}{open}\n\n\t{cursor}{close}")
            }
            () if answers => format!("{pattern}{open}\n\n\t^ super {pattern}{cursor}{close}"),
            () => format!("{pattern}{open}\n\n\tsuper {pattern}.\n\t{cursor}{close}"),
        };
        let verb = if model.is_abstract(method) { "implement" } else { "override" };
        let detail = format!("{verb} {}", model.method_label(method));
        Completion {
            insert: whole(&pattern, ""),
            snippet: wants_body.then(|| whole(&escape_snippet(&pattern), "$0")),
            documented: Some(NavigationTarget::method(model, method).position()),
            ..Completion::plain(definition.selector.as_str(), SymbolKind::Method, detail)
        }
    }

    fn file_uses_brackets(&self) -> bool {
        let outline = &self.model.file(self.position.file).outline;
        outline.form == Form::Tonel
            || outline.methods.iter().any(|it| it.body.end() < it.range.end())
    }
}
