//! Method lookup, with traits flattened in.

use rustc_hash::FxHashSet;

use super::{Behavior, ClassId, FileId, MethodId, Model, Origin, Vocabulary};
use crate::syntax::{
    Name, deep,
    outline::{MethodDef, Side, TraitUse},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Found {
    pub method: MethodId,
    /// A `super` send in the method starts above this. For a trait's method, the using class.
    pub holder: Behavior,
}

/// A selector that several traits of one composition provide, and the user does not settle.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TraitConflict {
    pub selector: Name,
    /// Lookup takes the first.
    pub methods: Vec<MethodId>,
}

/// How much of an implementation a trait's method is, in rising order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Substance {
    /// `self explicitRequirement` yields to any other method, also an inherited one.
    Requirement,
    /// `self subclassResponsibility` yields to another trait's method.
    Abstract,
    Real,
}

impl Model {
    /// The method that a send of `selector` reaches when lookup starts at `start`.
    pub fn lookup(&self, start: Behavior, selector: Name) -> Option<Found> {
        let mut requirement = None;
        for holder in self.chain(start) {
            if let Some(method) = self.own_method(holder, selector) {
                return Some(Found { method, holder });
            }
            if let Some(method) = self.trait_method(holder, selector) {
                if self.substance(method) != Substance::Requirement {
                    return Some(Found { method, holder });
                }
                requirement = requirement.or(Some(Found { method, holder }));
            }
        }
        requirement
    }

    /// The method that a `super` send reaches from a method held by `holder`.
    pub fn lookup_above(&self, holder: Behavior, selector: Name) -> Option<Found> {
        self.lookup(self.superclass(holder)?, selector)
    }

    /// The behavior's own method, or else the one that its traits provide.
    pub fn local_method(&self, behavior: Behavior, selector: Name) -> Option<MethodId> {
        self.own_method(behavior, selector).or_else(|| self.trait_method(behavior, selector))
    }

    /// A method written in the behavior or in an extension of it.
    pub fn own_method(&self, behavior: Behavior, selector: Name) -> Option<MethodId> {
        let entry = self.classes.get(&behavior.class.name)?;
        let candidates = entry.candidates(behavior.side, selector);
        if !behavior.class.built_in {
            return candidates.loaded;
        }
        let applies = |_: &MethodId| {
            !entry.defines(false)
                || self.stays_built_in(behavior.class.name)
                    && !(candidates.is_from_redefinition && self.kernel_answers(behavior, selector))
        };
        candidates.loaded.filter(applies).or(candidates.built_in)
    }

    /// The selectors for which `local_method` answers, sorted.
    pub fn selectors(&self, behavior: Behavior) -> Vec<Name> {
        let mut selectors = Vec::from_iter(self.local_methods(behavior).map(|it| it.0));
        selectors.sort_by_cached_key(|selector| selector.as_str());
        selectors
    }

    /// The behavior's `selectors` and perhaps some that it excludes, for less work.
    pub fn mentioned_selectors(&self, behavior: Behavior) -> FxHashSet<Name> {
        let mut mentioned = FxHashSet::default();
        for class in self.all_traits(behavior).into_iter().chain([behavior.class]) {
            let entry = self.classes.get(&class.name);
            mentioned.extend(entry.iter().flat_map(|entry| entry.selectors(behavior.side)));
            let aliases = self.traits(class.on(behavior.side)).flat_map(|(_, used)| &used.aliases);
            mentioned.extend(aliases.map(|alias| alias.alias.name));
        }
        mentioned
    }

    /// In no particular order. An alias's selector differs from its method's.
    pub fn local_methods(&self, behavior: Behavior) -> impl Iterator<Item = (Name, MethodId)> {
        let mentioned = self.mentioned_selectors(behavior).into_iter();
        mentioned.filter_map(move |it| Some((it, self.local_method(behavior, it)?)))
    }

    /// Every method written for either side of the class, also replaced ones.
    pub fn written_methods(&self, class: ClassId) -> impl Iterator<Item = MethodId> {
        self.written_methods_with_text(class).map(|(method, ..)| method)
    }

    /// The same, each with its definition and its file's text.
    pub fn written_methods_with_text(
        &self,
        class: ClassId,
    ) -> impl Iterator<Item = (MethodId, &MethodDef, &str)> {
        let parts = self.classes.get(&class.name).into_iter().flat_map(|entry| entry.parts());
        let own = parts
            .filter(move |it| self.class_or_placeholder(class.name, it.source.origin) == class);
        own.flat_map(|part| part.methods().map(|(id, method)| (id, method, &*part.source.text)))
    }

    /// Every method written with this selector, also replaced ones, in no particular order.
    pub fn implementors(&self, selector: Name) -> impl Iterator<Item = MethodId> {
        self.implementing.files(selector).iter().flat_map(move |&file| {
            self.file_entry(file).methods_named(selector).map(move |index| MethodId { file, index })
        })
    }

    /// Every behavior that has a method for the selector without inheriting it: by its own
    /// definition, from a trait, or as an alias. In no particular order.
    pub fn providers(&self, selector: Name) -> Vec<Behavior> {
        let mut found: Vec<Behavior> =
            self.implementors(selector).map(|method| self.behavior_of(method)).collect();
        for &file in self.implementing.files(selector) {
            let file = self.file(file);
            for class in file.outline.classes.iter().filter(|it| !it.traits.is_empty()) {
                let class = self.class_or_placeholder(class.name.name, file.origin);
                found.extend([class.instance_side(), class.class_side()]);
            }
        }
        let mut seen = FxHashSet::default();
        found.retain(|&it| seen.insert(it) && self.local_method(it, selector).is_some());
        let traits: Vec<_> = found.iter().copied().filter(|it| self.is_trait(it.class)).collect();
        for provider in traits {
            let users = self.all_trait_users(provider.class).into_iter();
            let users = users.map(|user| user.on(provider.side));
            found.extend(
                users.filter(|&it| seen.insert(it) && self.local_method(it, selector).is_some()),
            );
        }
        found
    }

    /// The files that have a method or an alias with the selector, in no particular order.
    pub fn implementing_files(&self, selector: Name) -> &[FileId] {
        self.implementing.files(selector)
    }

    pub fn implementing_file_count(&self, selector: Name) -> usize {
        self.implementing_files(selector).len()
    }

    /// Every selector that some method or alias has.
    pub fn all_selectors(&self) -> &Vocabulary {
        &self.implementing.names
    }

    /// False for a method that another definition replaces.
    pub fn is_in_effect(&self, method: MethodId) -> bool {
        self.own_method(self.behavior_of(method), self.method_def(method).selector) == Some(method)
    }

    /// Whether the method only says that some other class must implement it.
    pub fn is_abstract(&self, method: MethodId) -> bool {
        self.substance(method) != Substance::Real
    }

    /// Whether the method only says that its class does not take the message.
    pub fn is_refusal(&self, method: MethodId) -> bool {
        self.sole_self_send(method) == Some("shouldNotImplement")
    }

    /// Sorted by selector.
    pub fn trait_conflicts(&self, behavior: Behavior) -> Vec<TraitConflict> {
        if self.traits(behavior).nth(1).is_none() {
            return Vec::new();
        }
        let conflict = |selector| {
            let mut methods = Vec::new();
            for term in self.traits(behavior) {
                let seen = &mut FxHashSet::default();
                let method = self.term_method(behavior, term, selector, seen);
                methods.extend(method.filter(|it| !self.is_abstract(*it) && !methods.contains(it)));
            }
            (methods.len() > 1).then_some(TraitConflict { selector, methods })
        };
        let selectors = self.selectors(behavior).into_iter();
        selectors
            .filter(|&it| self.own_method(behavior, it).is_none())
            .filter_map(conflict)
            .collect()
    }

    /// What the traits provide, whether or not the user has a method of its own.
    pub fn trait_method(&self, user: Behavior, selector: Name) -> Option<MethodId> {
        self.composed_method(user, selector, &mut FxHashSet::default())
    }

    /// `seen` keeps cycles and diamonds of traits from being walked twice.
    fn composed_method(
        &self,
        user: Behavior,
        selector: Name,
        seen: &mut FxHashSet<(ClassId, Name)>,
    ) -> Option<MethodId> {
        let methods = self.traits(user).filter_map(|it| self.term_method(user, it, selector, seen));
        methods.reduce(|best, it| if self.substance(it) > self.substance(best) { it } else { best })
    }

    /// What one term of a composition provides, after its aliases and exclusions.
    fn term_method(
        &self,
        user: Behavior,
        (provider, term): (ClassId, &TraitUse),
        mut selector: Name,
        seen: &mut FxHashSet<(ClassId, Name)>,
    ) -> Option<MethodId> {
        if self.has_own_composition(user) {
            match term.aliases.iter().find(|alias| alias.alias.name == selector) {
                Some(alias) => selector = alias.original.name,
                None if term.excluded.iter().any(|it| it.name == selector) => return None,
                None => {}
            }
        }
        if !seen.insert((provider, selector)) {
            return None;
        }
        let provider = provider.on(user.side);
        self.own_method(provider, selector)
            .or_else(|| deep(|| self.composed_method(provider, selector, seen)))
    }

    /// A class side that only follows the instance side takes its traits whole.
    fn has_own_composition(&self, user: Behavior) -> bool {
        user.side == Side::Instance
            || self.class_def(user.class).is_some_and(|it| !it.class_traits.is_empty())
    }

    fn kernel_answers(&self, behavior: Behavior, selector: Name) -> bool {
        let is_built_in = |method: MethodId| self.file(method.file).origin == Origin::Kernel;
        self.chain(behavior).any(|link| {
            let entry = self.classes.get(&link.class.name);
            entry.is_some_and(|it| it.candidates(link.side, selector).built_in.is_some())
                || self.trait_method(link, selector).is_some_and(is_built_in)
        })
    }

    fn substance(&self, method: MethodId) -> Substance {
        match self.sole_self_send(method) {
            Some("explicitRequirement" | "requirement") => Substance::Requirement,
            Some("subclassResponsibility") => Substance::Abstract,
            _ => Substance::Real,
        }
    }

    /// The selector of a body that is one unary send to `self`. Lookup must not pay for parsing,
    /// so this reads the text.
    fn sole_self_send(&self, method: MethodId) -> Option<&str> {
        let body = &self.file(method.file).text[self.method_def(method).body];
        let code = body.split('"').step_by(2);
        let is_gap = |c: char| c.is_whitespace() || matches!(c, '^' | '.');
        let mut words = code.flat_map(|it| it.split(is_gap)).filter(|it| !it.is_empty());
        match [words.next(), words.next(), words.next()] {
            [Some("self"), selector, None] => selector,
            _ => None,
        }
    }
}
