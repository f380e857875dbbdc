//! Classes by name, and what inherits from what.

use std::{iter, sync::Arc};

use rustc_hash::FxHashSet;

use super::{Behavior, ClassId, FileId, MethodId, Model, Origin, Vocabulary};
use crate::syntax::{
    Ident, Name,
    outline::{ClassDef, ClassKind, Layout, Side, TraitUse},
};

/// Why the model does not know all that a class inherits.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    /// No loaded file defines this superclass, or the extended class itself.
    MissingClass(Name),
    MissingTrait(Name),
    /// This class inherits from itself.
    Cycle(ClassId),
}

impl Model {
    /// Kernel code sees only kernel classes; for other code a loaded class wins over a built-in.
    pub fn class_named(&self, name: Name, seen_from: Origin) -> Option<ClassId> {
        let entry = self.classes.get(&name)?;
        let has_built_in = entry.defines(true);
        let sees_loaded = seen_from != Origin::Kernel
            && entry.defines(false)
            && !(has_built_in && self.stays_built_in(name));
        (sees_loaded || has_built_in).then_some(ClassId { name, built_in: !sees_loaded })
    }

    /// `None` for a class that is extended but not loaded.
    pub fn class_def(&self, class: ClassId) -> Option<&ClassDef> {
        self.class_source(class).map(|(_, definition)| definition)
    }

    pub fn class_source(&self, class: ClassId) -> Option<(FileId, &ClassDef)> {
        let (part, definition) = self.classes.get(&class.name)?.definition(class.built_in)?;
        Some((part.file, definition))
    }

    /// Each file's definition of a class with this name, strongest first.
    pub fn definitions_named(&self, name: Name) -> impl Iterator<Item = (FileId, &ClassDef)> {
        let entry = self.classes.get(&name).into_iter();
        entry.flat_map(|entry| entry.definitions()).map(|(part, class)| (part.file, class))
    }

    /// The class that a definition or a method in a file of this origin is about, loaded or not.
    pub fn class_or_placeholder(&self, name: Name, origin: Origin) -> ClassId {
        let placeholder = ClassId { name, built_in: origin == Origin::Kernel };
        self.class_named(name, origin).unwrap_or(placeholder)
    }

    /// The class or trait that the method is written in.
    pub fn behavior_of(&self, method: MethodId) -> Behavior {
        let definition = self.method_def(method);
        let origin = self.file(method.file).origin;
        self.class_or_placeholder(definition.class.name, origin).on(definition.side)
    }

    /// The classes and traits that workspace code can name, in no particular order.
    pub fn classes(&self) -> impl Iterator<Item = ClassId> {
        self.classes.keys().filter_map(|&name| self.class_named(name, Origin::Workspace))
    }

    /// The names of the classes that are defined or extended.
    pub fn class_names(&self) -> &Vocabulary {
        &self.class_names
    }

    /// Whether this is a built-in class that workspace code cannot name, since it has its own.
    pub fn is_replaced(&self, class: ClassId) -> bool {
        class.built_in && self.class_named(class.name, Origin::Workspace) != Some(class)
    }

    pub fn is_trait(&self, class: ClassId) -> bool {
        self.class_def(class).is_some_and(|class| class.kind == ClassKind::Trait)
    }

    /// Where lookup goes next. A chain ends at a root, a missing class or the first class of a
    /// cycle; on the class side it then goes on at `Class`, or for a trait at `Trait`.
    pub fn superclass(&self, behavior: Behavior) -> Option<Behavior> {
        let class = behavior.class;
        let declared = self.class_def(class).and_then(|definition| definition.superclass);
        let superclass = declared
            .filter(|_| !self.is_cyclic(class))
            .and_then(|superclass| self.class_named(superclass.name, class.viewpoint()));
        if superclass.is_some() || behavior.side == Side::Instance {
            return superclass.map(|superclass| superclass.on(behavior.side));
        }
        let named = |name| self.class_named(Name::new(name), class.viewpoint());
        let above_trait = if self.is_trait(class) { named("Trait") } else { None };
        above_trait.or_else(|| named("Class")).map(ClassId::instance_side)
    }

    /// The behavior itself, and then its superclasses.
    pub fn chain(&self, behavior: Behavior) -> impl Iterator<Item = Behavior> {
        iter::successors(Some(behavior), |&behavior| self.superclass(behavior))
    }

    /// Also true for the behavior itself.
    pub fn inherits_from(&self, behavior: Behavior, ancestor: Behavior) -> bool {
        self.chain(behavior).any(|link| link == ancestor)
    }

    /// The direct subclasses, by name.
    pub fn subclasses(&self, class: ClassId) -> Vec<ClassId> {
        let parent = Some(class.instance_side());
        self.dependents(class, |child| self.superclass(child.instance_side()) == parent)
    }

    /// How many files name this class as a superclass or as a trait.
    pub fn dependent_count(&self, class: ClassId) -> usize {
        self.depending.files(class.name).len()
    }

    /// Every class below this one, nearest first.
    pub fn all_subclasses(&self, class: ClassId) -> Vec<ClassId> {
        let mut found = self.subclasses(class);
        let mut next = 0;
        while let Some(&subclass) = found.get(next) {
            found.extend(self.subclasses(subclass));
            next += 1;
        }
        found
    }

    /// The loaded traits of a behavior's own composition.
    pub fn traits(&self, behavior: Behavior) -> impl Iterator<Item = (ClassId, &TraitUse)> {
        let viewpoint = behavior.class.viewpoint();
        let composition = self.composition(behavior).iter();
        composition.filter_map(move |it| Some((self.class_named(it.name.name, viewpoint)?, it)))
    }

    /// The traits that a behavior uses directly or through other traits, in composition order.
    pub fn all_traits(&self, behavior: Behavior) -> Vec<ClassId> {
        let mut found = Vec::new();
        let mut pending: Vec<ClassId> = self.traits(behavior).map(|(used, _)| used).collect();
        pending.reverse();
        while let Some(used) = pending.pop() {
            if used != behavior.class && !found.contains(&used) {
                found.push(used);
                let start = pending.len();
                pending.extend(self.traits(used.on(behavior.side)).map(|(inner, _)| inner));
                pending[start..].reverse();
            }
        }
        found
    }

    /// The classes and traits that name this trait in their composition, by name.
    pub fn trait_users(&self, used: ClassId) -> Vec<ClassId> {
        let uses = |behavior| self.traits(behavior).any(|(it, _)| it == used);
        self.dependents(used, |user| uses(user.instance_side()) || uses(user.class_side()))
    }

    /// The classes and traits that use this trait directly or through other traits.
    pub fn all_trait_users(&self, used: ClassId) -> Vec<ClassId> {
        let mut found = vec![used];
        let mut seen = FxHashSet::from_iter([used]);
        let mut next = 0;
        while let Some(&current) = found.get(next) {
            if self.is_trait(current) {
                found.extend(self.trait_users(current).into_iter().filter(|&it| seen.insert(it)));
            }
            next += 1;
        }
        found.split_off(1)
    }

    /// The class's own layout, or the nearest one that it inherits.
    pub fn layout(&self, class: ClassId) -> Layout {
        let definitions =
            self.chain(class.instance_side()).filter_map(|it| self.class_def(it.class));
        definitions.map(|it| it.layout).find(|&it| it != Layout::Fixed).unwrap_or_default()
    }

    pub fn is_cyclic(&self, class: ClassId) -> bool {
        self.cyclic.contains(&class.name) && self.cycle_candidate(class.name) == Some(class)
    }

    /// `None` when every superclass and trait of the class is loaded.
    pub fn gap(&self, class: ClassId) -> Option<Gap> {
        let chain = || self.chain(class.instance_side());
        self.gap_above(chain().last()?.class)
            .or_else(|| chain().find_map(|link| self.missing_trait(link.class)))
    }

    /// Keeps `cyclic` true after the definitions of `touched` changed: a new cycle must pass
    /// through one of them.
    pub(super) fn find_cycles(&mut self, touched: impl Iterator<Item = Name>) {
        let mut cyclic = FxHashSet::default();
        let mut seen = FxHashSet::default();
        let mut path = Vec::new();
        for start in touched.chain(self.cyclic.iter().copied()) {
            // Nothing can lead back to a class that nothing inherits from.
            let mut next = Some(start).filter(|&it| !self.depending.files(it).is_empty());
            path.clear();
            while let Some(name) = next {
                if !seen.insert(name) {
                    cyclic.extend(path.iter().copied().skip_while(|&it| it != name));
                    break;
                }
                path.push(name);
                next = self.declared_superclass(name).map(|superclass| superclass.name);
            }
        }
        if cyclic != *self.cyclic {
            self.cyclic = Arc::new(cyclic);
        }
    }

    /// A built-in class has built-in superclasses, so only a loaded class can be in a cycle.
    fn cycle_candidate(&self, name: Name) -> Option<ClassId> {
        self.classes.get(&name)?.defines(false).then_some(ClassId { name, built_in: false })
    }

    fn declared_superclass(&self, name: Name) -> Option<Ident> {
        self.class_def(self.cycle_candidate(name)?)?.superclass
    }

    fn gap_above(&self, top: ClassId) -> Option<Gap> {
        match self.class_def(top) {
            None => Some(Gap::MissingClass(top.name)),
            Some(_) if self.is_cyclic(top) => Some(Gap::Cycle(top)),
            Some(definition) => definition.superclass.map(|it| Gap::MissingClass(it.name)),
        }
    }

    fn missing_trait(&self, class: ClassId) -> Option<Gap> {
        let users = iter::once(class).chain(self.all_traits(class.instance_side()));
        users.filter_map(|user| Some((user, self.class_def(user)?))).find_map(
            |(user, definition)| {
                let used = definition.traits.iter().chain(&definition.class_traits);
                let mut names = used.map(|used| used.name.name);
                names
                    .find(|&it| self.class_named(it, user.viewpoint()).is_none())
                    .map(Gap::MissingTrait)
            },
        )
    }

    fn composition(&self, behavior: Behavior) -> &[TraitUse] {
        match self.class_def(behavior.class) {
            Some(it) if behavior.side == Side::Class && !it.class_traits.is_empty() => {
                &it.class_traits
            }
            Some(it) => &it.traits,
            None => &[],
        }
    }

    fn dependents(&self, class: ClassId, accept: impl Fn(ClassId) -> bool) -> Vec<ClassId> {
        let files = self.depending.files(class.name).iter().map(|&file| self.file(file));
        let mut found: Vec<ClassId> = files
            .flat_map(|file| {
                let classes = file.outline.classes.iter();
                let naming = classes.filter(|it| dependencies(it).any(|name| name == class.name));
                let names = naming.map(|it| it.name.name);
                names.filter_map(|name| self.class_named(name, file.origin))
            })
            .filter(|&candidate| accept(candidate))
            .collect();
        found.sort_by_cached_key(ClassId::sort_key);
        found.dedup();
        found
    }
}

/// The superclass and the traits that a definition names.
pub(super) fn dependencies(class: &ClassDef) -> impl Iterator<Item = Name> {
    let traits = class.traits.iter().chain(&class.class_traits).map(|used| used.name);
    class.superclass.into_iter().chain(traits).map(|ident| ident.name)
}

impl ClassId {
    /// The origin from which the names in this class's definition are resolved.
    pub fn viewpoint(self) -> Origin {
        if self.built_in { Origin::Kernel } else { Origin::Workspace }
    }
}
