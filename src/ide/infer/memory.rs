//! What the model has said during one question. Ranking asks it the same things many times over.

use std::{cell::RefCell, hash::Hash, rc::Rc};

use rustc_hash::FxHashMap;

use super::Inference;
use crate::{
    model::{Behavior, Found},
    syntax::Name,
};

#[derive(Default)]
pub(super) struct Memory {
    chains: Memo<Behavior, Rc<[Behavior]>>,
    lookups: Memo<(Behavior, Name), Option<Found>>,
    providers: Memo<Name, Rc<[Behavior]>>,
    /// By class, whether it is exactly that one, and selector.
    pub understood: Memo<(Behavior, bool, Name), bool>,
}

pub(super) struct Memo<K, V>(RefCell<FxHashMap<K, V>>);

impl Inference<'_> {
    /// The behavior itself, and then its superclasses.
    pub(super) fn chain(&self, behavior: Behavior) -> Rc<[Behavior]> {
        self.memory.chains.get(behavior, || self.model.chain(behavior).collect())
    }

    pub(super) fn inherits_from(&self, behavior: Behavior, ancestor: Behavior) -> bool {
        self.chain(behavior).contains(&ancestor)
    }

    pub(super) fn lookup(&self, start: Behavior, selector: Name) -> Option<Found> {
        self.memory.lookups.get((start, selector), || self.model.lookup(start, selector))
    }

    pub(super) fn providers(&self, selector: Name) -> Rc<[Behavior]> {
        self.memory.providers.get(selector, || {
            let providers = self.model.providers(selector).into_iter();
            providers.filter(|it| !self.model.is_replaced(it.class)).collect()
        })
    }
}

impl<K: Hash + Eq, V: Clone> Memo<K, V> {
    pub fn get(&self, key: K, compute: impl FnOnce() -> V) -> V {
        if let Some(known) = self.0.borrow().get(&key) {
            return known.clone();
        }
        let value = compute();
        self.0.borrow_mut().insert(key, value.clone());
        value
    }
}

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo(RefCell::default())
    }
}
