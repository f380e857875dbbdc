//! The model as a run sees and changes it.

use std::{
    iter,
    sync::{Arc, LazyLock},
};

use rustc_hash::FxHashSet;

use super::{Behavior, ClassId, Model, Origin};
use crate::syntax::Name;

/// The classes whose instances the evaluator makes or takes apart itself, with their superclasses.
/// Their exceptions count too, so that handlers catch what they signal.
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
        let running = self.for_running();
        // The kernel's files come first, and reading only them keeps this quick in any workspace.
        let kernel = self.files().take_while(|(_, file)| file.origin == Origin::Kernel);
        let built_ins = kernel.flat_map(|(_, file)| &file.outline.classes);
        let mut names: Vec<Name> = built_ins.map(|class| class.name.name).collect();
        names.retain(|&name| {
            self.classes.get(&name).is_some_and(|it| it.defines(false))
                && running.stays_built_in(name)
        });
        names.sort_by_cached_key(|name| name.as_str());
        names.dedup();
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
            self.remove_entry(class.name);
        } else if let Some(entry) = self.classes.get_mut(&class.name) {
            Arc::make_mut(entry).remove_loaded_parts();
        }
        self.find_cycles(iter::empty());
    }

    pub(super) fn stays_built_in(&self, name: Name) -> bool {
        self.is_running && (FOUNDATION_NAMES.contains(&name) || self.is_foundation_exception(name))
    }

    /// One that the foundations signal or catch, which the kernel keeps in the same folders. An
    /// exception of another built-in library is replaced along with that library.
    fn is_foundation_exception(&self, name: Name) -> bool {
        let built_in = |name| ClassId { name, built_in: true };
        let folder = |name| self.file(self.class_source(built_in(name))?.0).path.parent();
        let exception = built_in(Name::new("Exception")).instance_side();
        let own_folder = folder(name);
        self.inherits_from(built_in(name).instance_side(), exception)
            && FOUNDATION_NAMES.iter().any(|&foundation| folder(foundation) == own_folder)
    }
}
