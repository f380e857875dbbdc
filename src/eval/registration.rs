//! Class-side `initialize` methods whose effect lies outside their own class.
//!
//! An image runs every one as it loads, and a run only those of the classes that it uses. That
//! would miss a platform or plug-in class which nobody names, because it registers itself with
//! another. So the first use of a class that has state also initialises those that may write to it.

use rustc_hash::FxHashSet;

use super::Vm;
use crate::{
    model::{ClassId, MethodId, Model, Origin},
    syntax::{
        Name,
        ast::{ExprKind, Literal},
        outline::Side,
    },
};

/// A loaded class with a class-side `initialize`.
pub struct Initializer {
    class: ClassId,
    /// The variables and symbols in that method, and in those of the class that it sends to.
    mentions: FxHashSet<Name>,
}

impl Vm {
    /// The classes, not yet initialised, that may register themselves with this one.
    pub(super) fn registrants_of(&mut self, host: ClassId) -> Vec<ClassId> {
        let has_state = self.model.class_def(host).is_some_and(|it| {
            !it.class_variables.is_empty()
                || !self.model.instance_variables(host.class_side()).is_empty()
        });
        if !has_state || host.built_in {
            return Vec::new();
        }
        // A workspace may bring its own collections, which nearly every class mentions.
        let is_common = self.model.class_named(host.name, Origin::Kernel).is_some();
        self.waiting_initializers(|model, it| {
            let is_subclass = model.inherits_from(it.class.instance_side(), host.instance_side());
            let mentions = |name| it.mentions.contains(&name);
            it.class != host
                && match is_common {
                    true => {
                        is_subclass && model.class_variables(host).any(|it| mentions(it.ident.name))
                    }
                    false => is_subclass || mentions(host.name),
                }
        })
    }

    /// The classes, not yet initialised, that may define this global.
    pub(super) fn definers_of(&mut self, global: Name) -> Vec<ClassId> {
        let smalltalk = Name::new("Smalltalk");
        self.waiting_initializers(|_, it| {
            it.mentions.contains(&global) && it.mentions.contains(&smalltalk)
        })
    }

    fn waiting_initializers(
        &mut self,
        is_wanted: impl Fn(&Model, &Initializer) -> bool,
    ) -> Vec<ClassId> {
        let all = self.initializers.get_or_insert_with(|| initializers(&self.model));
        let waiting = all.iter().filter(|it| !self.classes.initialized.contains(&it.class));
        waiting.filter(|it| is_wanted(&self.model, it)).map(|it| it.class).collect()
    }
}

/// By name, which is the order in which an image loads a package.
fn initializers(model: &Model) -> Vec<Initializer> {
    let methods = model
        .implementors(Name::new("initialize"))
        .filter(|it| model.method_def(*it).side == Side::Class);
    let methods =
        methods.filter(|it| model.is_in_effect(*it)).map(|it| (model.behavior_of(it).class, it));
    let loaded = methods.filter(|(class, _)| {
        !class.built_in && model.class_def(*class).is_some() && !model.is_trait(*class)
    });
    let mut all: Vec<Initializer> = loaded
        .map(|(class, method)| Initializer { class, mentions: mentions(model, class, method) })
        .collect();
    all.sort_by_key(|it| it.class.name.as_str());
    all
}

fn mentions(model: &Model, class: ClassId, initialize: MethodId) -> FxHashSet<Name> {
    let (mut names, mut seen, mut pending) =
        (FxHashSet::default(), FxHashSet::default(), vec![initialize]);
    while let Some(method) = pending.pop() {
        if model.file(method.file).origin == Origin::Kernel || !seen.insert(method) {
            continue;
        }
        for expr in model.body(method).exprs.values() {
            match &expr.kind {
                ExprKind::Variable(name) => _ = names.insert(*name),
                ExprKind::Literal(Literal::Symbol(symbol)) => _ = names.insert(symbol.name),
                ExprKind::Send { message, .. } => {
                    pending.extend(
                        model.lookup(class.class_side(), message.selector).map(|it| it.method),
                    );
                }
                _ => {}
            }
        }
    }
    names
}
