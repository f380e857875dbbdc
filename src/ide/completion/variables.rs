//! Variables in the order of the scope chain, then reserved names, then classes.

use std::{cmp::Reverse, path::Path};

use rustc_hash::FxHashSet;

use super::{Completion, MAX_COMPLETIONS, PLACEHOLDER, Request};
use crate::{
    ide::{
        Code, NavigationTarget, SymbolKind,
        fuzzy::{Fit, keep_best},
    },
    model::{Binding, Origin, visible_locals},
};

const RESERVED: [&str; 7] = ["self", "super", "true", "false", "nil", "thisContext", "thisProcess"];
const GLOBALS: [&str; 3] = ["Transcript", "Smalltalk", "Processor"];

impl Request<'_> {
    pub(super) fn add_variables(&mut self, code: &Code) {
        let mut seen = FxHashSet::from_iter([PLACEHOLDER.to_owned()]);
        for item in self.in_scope(code) {
            if seen.insert(item.label.clone()) && self.query.score_anchored(&item.label).is_some() {
                self.items.push(item);
            }
        }
        if self.typed.is_empty() {
            self.is_incomplete = true;
            return;
        }
        self.add_classes();
        self.items.retain(|it| it.documented.is_none() || !seen.contains(&it.label));
        // What starts exactly as typed goes first; the sort keeps the scopes' order otherwise.
        let (typed, query) = (self.typed, &mut self.query);
        self.items.sort_by_cached_key(|it| {
            let is_scattered = query.score(&it.label).is_none_or(|it| it.fit == Fit::Scattered);
            (it.label.chars().next() != typed.chars().next(), is_scattered)
        });
    }

    pub(super) fn add_classes(&mut self) {
        let model = self.model;
        let here = model.file(self.position.file);
        let mut matches: Vec<_> = model
            .class_names()
            .starting_like(self.typed)
            .filter_map(|(name, text)| {
                let score = self.query.score(text)?;
                let class = model.class_named(name, here.origin)?;
                let folder = model.file(model.class_source(class)?.0).path.parent();
                let is_far = folder.map(Path::as_os_str) != here.path.parent().map(Path::as_os_str);
                let is_unusual = model.class_named(class.name, Origin::Kernel).is_none();
                Some((
                    (Reverse(score.fit), is_far, is_unusual, Reverse(score), text.len(), text),
                    class,
                ))
            })
            .collect();
        self.is_incomplete |= keep_best(&mut matches, MAX_COMPLETIONS, |&(order, _)| order);
        let targets = matches.into_iter().filter_map(|(_, it)| NavigationTarget::class(model, it));
        self.items.extend(targets.map(|target| Completion {
            documented: Some(target.position()),
            ..Completion::plain(&target.name, target.kind, target.container.unwrap_or_default())
        }));
    }

    fn in_scope(&self, code: &Code) -> Vec<Completion> {
        let model = self.model;
        let mut items = Vec::new();
        let mut add =
            |name: &str, kind, detail: String| items.push(Completion::plain(name, kind, detail));
        for local in visible_locals(&code.body, self.word.start()) {
            let kind = SymbolKind::of_local(code.body[local]);
            let detail = if kind == SymbolKind::Argument { "argument" } else { "temporary" };
            add(code.body[local].ident.name.as_str(), kind, detail.to_owned());
        }
        for (_, binding) in code.resolution.variables() {
            if let Binding::Playground(name) = binding {
                add(name.as_str(), SymbolKind::Temporary, "script variable".to_owned());
            }
        }
        if let Some(behavior) = code.context.behavior {
            // What every class inherits from Class is in scope too, but is rarely meant.
            for owner in model.chain(behavior).filter(|owner| owner.side == behavior.side) {
                for name in model.instance_variables(owner) {
                    let detail = format!("instance variable of {owner}");
                    add(name.as_str(), SymbolKind::InstanceVariable, detail);
                }
            }
            for owner in model.shared_scopes(behavior.class) {
                for it in model.class_variables(owner) {
                    let detail = format!("class variable of {owner}");
                    add(it.ident.name.as_str(), SymbolKind::ClassVariable, detail);
                }
            }
        }
        RESERVED.iter().for_each(|name| add(name, SymbolKind::Keyword, String::new()));
        GLOBALS.iter().for_each(|name| add(name, SymbolKind::ClassVariable, "global".to_owned()));
        items
    }
}
