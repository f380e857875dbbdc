//! Remembers what the model said about classes, since `isKindOf:` and `respondsTo:` are hot.

use rustc_hash::FxHashMap;

use super::{Vm, classes::ClassIndex};
use crate::{model::Behavior, syntax::Name};

/// Holds until the model changes.
#[derive(Default)]
pub struct Hierarchy {
    /// By class index: the class, then its superclasses. Empty until asked for.
    chains: Vec<Vec<ClassIndex>>,
    holders: FxHashMap<(ClassIndex, Name), Option<Behavior>>,
}

impl Vm {
    /// The class itself, and then its superclasses.
    pub fn chain(&mut self, class: ClassIndex) -> &[ClassIndex] {
        let place = class.0 as usize;
        if self.hierarchy.chains.get(place).is_none_or(Vec::is_empty) {
            let ancestors: Vec<Behavior> =
                self.model.chain(self.classes[class].behavior).skip(1).collect();
            let mut chain = vec![class];
            chain.extend(ancestors.into_iter().map(|it| self.class_index(it)));
            let chains = &mut self.hierarchy.chains;
            chains.resize(chains.len().max(place + 1), Vec::new());
            chains[place] = chain;
        }
        &self.hierarchy.chains[place]
    }

    /// Where lookup from `class` finds the selector.
    pub fn holder_of(&mut self, class: ClassIndex, selector: Name) -> Option<Behavior> {
        let look_up = || Some(self.model.lookup(self.classes[class].behavior, selector)?.holder);
        *self.hierarchy.holders.entry((class, selector)).or_insert_with(look_up)
    }
}
