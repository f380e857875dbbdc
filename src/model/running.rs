//! The model as a run sees and changes it.

use std::{
    iter,
    sync::{Arc, LazyLock},
};

use rustc_hash::FxHashSet;

use super::{Behavior, ClassId, Model};
use crate::syntax::Name;

/// The classes whose instances the evaluator makes or takes apart itself, with their superclasses.
/// The built-in exceptions count too, so that handlers catch what the kernel signals.
const FOUNDATIONS: &str = "\
    ProtoObject Object UndefinedObject Boolean True False \
    Behavior ClassDescription Class Metaclass Trait \
    Magnitude Character Number Integer SmallInteger LargeInteger LargePositiveInteger \
    LargeNegativeInteger Float SmallFloat64 BoxedFloat64 Fraction ScaledDecimal \
    Collection SequenceableCollection ArrayedCollection Array ByteArray \
    String ByteString WideString Symbol ByteSymbol WideSymbol \
    BlockClosure Context CompiledCode CompiledMethod Message Pragma \
    Process ProcessorScheduler Semaphore Delay SmalltalkImage \
    Exception TestAsserter TestCase TestResource TestSuite TestResult";

static FOUNDATION_NAMES: LazyLock<FxHashSet<Name>> =
    LazyLock::new(|| FOUNDATIONS.split_whitespace().map(Name::new).collect());

impl Model {
    /// The same model and lookup, except that the classes that the evaluator rests on stay built
    /// in: a redefinition of one only adds the selectors that the built-in class cannot answer.
    pub fn for_running(&self) -> Model {
        Model { is_running: true, ..self.clone() }
    }

    /// The loaded classes that a run replaces by built-in ones, sorted.
    pub fn pinned_redefinitions(&self) -> Vec<Name> {
        let exception = ClassId { name: Name::new("Exception"), built_in: true };
        let mut exceptions = vec![exception];
        let mut names: Vec<Name> = FOUNDATION_NAMES.iter().copied().collect();
        while let Some(class) = exceptions.pop() {
            let below = self.subclasses(class).into_iter().filter(|it| it.built_in);
            let start = exceptions.len();
            exceptions.extend(below);
            names.extend(exceptions[start..].iter().map(|it| it.name));
        }
        names.retain(|name| {
            self.classes.get(name).is_some_and(|it| it.defines(true) && it.defines(false))
        });
        names.sort_by_cached_key(|name| name.as_str());
        names
    }

    /// Hides the behavior's own method until a file defines it anew.
    pub fn remove_method(&mut self, behavior: Behavior, selector: Name) {
        while let Some(method) = self.own_method(behavior, selector)
            && let Some(entry) = self.classes.get_mut(&behavior.class.name)
        {
            Arc::make_mut(entry).hide(method);
        }
    }

    /// Hides the class and its methods until a file defines it anew.
    pub fn remove_class(&mut self, class: ClassId) {
        if class.built_in {
            self.classes.remove(&class.name);
        } else if let Some(entry) = self.classes.get_mut(&class.name) {
            Arc::make_mut(entry).remove_loaded_parts();
        }
        self.find_cycles(iter::empty());
    }

    pub(super) fn stays_built_in(&self, name: Name) -> bool {
        self.is_running && (FOUNDATION_NAMES.contains(&name) || self.is_built_in_exception(name))
    }

    fn is_built_in_exception(&self, name: Name) -> bool {
        let exception = ClassId { name: Name::new("Exception"), built_in: true };
        let class = ClassId { name, built_in: true };
        self.inherits_from(class.instance_side(), exception.instance_side())
    }
}
