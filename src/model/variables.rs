//! The variables that classes, traits and pools declare.

use std::iter;

use super::{Behavior, Binding, ClassId, FileId, Model};
use crate::syntax::{Ident, Name, outline::Side};

/// A name inside a class definition.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Declaration {
    /// For a variable of a stateful trait, the trait.
    pub class: ClassId,
    pub file: FileId,
    pub ident: Ident,
}

impl Model {
    /// The behavior's own variables and then its traits', without inherited ones.
    pub fn instance_variables(&self, behavior: Behavior) -> Vec<Name> {
        let mut names = Vec::new();
        for declaration in self.instance_variable_declarations(behavior) {
            if !names.contains(&declaration.ident.name) {
                names.push(declaration.ident.name);
            }
        }
        names
    }

    pub fn instance_variable_declarations(
        &self,
        behavior: Behavior,
    ) -> impl Iterator<Item = Declaration> {
        let declarers = iter::once(behavior.class).chain(self.all_traits(behavior));
        declarers.flat_map(move |class| self.declared_slots(class.on(behavior.side)))
    }

    /// The class variables that the class itself declares.
    pub fn class_variables(&self, class: ClassId) -> impl Iterator<Item = Declaration> {
        self.class_source(class).into_iter().flat_map(move |(file, definition)| {
            definition.class_variables.iter().map(move |&ident| Declaration { class, file, ident })
        })
    }

    /// The classes whose class variables the methods of `class` see, innermost first: for each
    /// class up the chain, itself, its traits, and its pools with what those see in turn.
    pub fn shared_scopes(&self, class: ClassId) -> Vec<ClassId> {
        let mut scopes = Vec::new();
        let mut pending = vec![class];
        while let Some(scope) = pending.pop() {
            if scopes.contains(&scope) {
                continue;
            }
            scopes.push(scope);
            pending.extend(self.superclass(scope.instance_side()).map(|it| it.class));
            let Some(definition) = self.class_def(scope) else { continue };
            let traits = definition.traits.iter().map(|used| &used.name);
            let nearer = traits.chain(&definition.pools).rev();
            pending.extend(nearer.filter_map(|it| self.class_named(it.name, scope.viewpoint())));
        }
        scopes
    }

    /// Where a class definition declares the bound name. Other bindings have no such place.
    pub fn declaration(&self, binding: Binding) -> Option<Declaration> {
        match binding {
            Binding::Instance { owner, name } => {
                self.instance_variable_declarations(owner).find(|it| it.ident.name == name)
            }
            Binding::Shared { owner, name } => {
                self.class_variables(owner).find(|it| it.ident.name == name)
            }
            Binding::Class(class) => {
                let (file, definition) = self.class_source(class)?;
                Some(Declaration { class, file, ident: definition.name })
            }
            Binding::Local(_) | Binding::Playground(_) | Binding::Global(_) => None,
        }
    }

    /// The expression for the object that reads and writes the variable, unless it is a plain one.
    pub fn special_definition(&self, declaration: Declaration) -> Option<Name> {
        let classes = &self.file(declaration.file).outline.classes;
        let mut special = classes.iter().flat_map(|it| &it.special_variables);
        special.find(|it| it.ident == declaration.ident).map(|it| it.definition)
    }

    fn declared_slots(&self, behavior: Behavior) -> impl Iterator<Item = Declaration> {
        let class = behavior.class;
        let slots = self.class_source(class).map(|(file, definition)| match behavior.side {
            Side::Instance => (file, &definition.instance_variables),
            Side::Class if definition.class_instance_variables.is_empty() => {
                let apart = self.classes.get(&class.name).and_then(|it| it.class_side_definition());
                let (file, it) = apart.map_or((file, definition), |(part, it)| (part.file, it));
                (file, &it.class_instance_variables)
            }
            Side::Class => (file, &definition.class_instance_variables),
        });
        slots.into_iter().flat_map(move |(file, idents)| {
            idents.iter().map(move |&ident| Declaration { class, file, ident })
        })
    }
}
