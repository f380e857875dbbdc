//! Go to definition, to type definition and to implementations.

use super::{
    Code, FilePosition, NavigationTarget, Symbol, SymbolAt, SymbolKind,
    infer::{self, Inference},
    symbol_at,
    target::file_order,
};
use crate::{
    model::{Binding, ClassId, Context, MethodId, Model, resolve_free_name},
    syntax::{Ident, Name, TextRange},
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Navigation {
    /// The name under the cursor.
    pub origin: TextRange,
    /// Best first, and never empty.
    pub targets: Vec<NavigationTarget>,
}

pub fn definition(model: &Model, position: FilePosition) -> Option<Navigation> {
    let model = &model.seen_from(position.file);
    let at = symbol_at(model, position)?;
    if let Some(class) = at.class(model) {
        return Navigation::to_classes(model, &at, [class]);
    }
    match at.symbol {
        Symbol::Variable(binding) => Navigation::new(&at, declarations(model, &at, binding)),
        Symbol::Receiver => type_definition(model, position),
        Symbol::Selector(selector) => {
            let methods = match (at.send(), at.defined_method()) {
                (Some((code, send)), _) => Inference::new(model).dispatch(code, send).methods(),
                (_, Some(method)) => vec![method],
                _ => Inference::new(model).plausible_implementors(position.file, selector),
            };
            Navigation::to_methods(model, &at, methods)
        }
    }
}

/// The classes that a variable, or the answer of a send, is inferred to be an instance of.
pub fn type_definition(model: &Model, position: FilePosition) -> Option<Navigation> {
    let model = &model.seen_from(position.file);
    let at = symbol_at(model, position)?;
    let classes = Inference::new(model).classes_at(&at, position.file)?.behaviors;
    Navigation::to_classes(model, &at, classes.into_iter().map(|behavior| behavior.class))
}

/// Every implementor of a selector, the subclasses of a class, or the users of a trait.
pub fn implementations(model: &Model, position: FilePosition) -> Option<Navigation> {
    let model = &model.seen_from(position.file);
    let at = symbol_at(model, position)?;
    if let Some(class) = at.class(model) {
        let below = [model.all_subclasses(class), model.all_trait_users(class)];
        return Navigation::to_classes(model, &at, below.concat());
    }
    let Symbol::Selector(selector) = at.symbol else { return None };
    let mut methods: Vec<MethodId> = model.implementors(selector).collect();
    methods.retain(|&method| !model.is_replaced(model.behavior_of(method).class));
    methods.sort_by_key(|method| (file_order(model, method.file), method.index));
    Navigation::to_methods(model, &at, methods)
}

/// What a name that a trait's method leaves undeclared means in the classes that use the trait.
pub(super) fn bindings_in_users(model: &Model, code: &Code, name: Name) -> Vec<Binding> {
    let Some(behavior) = code.context.behavior else { return Vec::new() };
    let mut found = Vec::new();
    for user in model.all_trait_users(behavior.class) {
        let context = Context { behavior: Some(user.on(behavior.side)), ..code.context };
        let binding = resolve_free_name(model, name, context);
        if binding != Binding::Global(name) && !found.contains(&binding) {
            found.push(binding);
        }
    }
    found
}

impl Navigation {
    fn new(at: &SymbolAt, targets: Vec<NavigationTarget>) -> Option<Navigation> {
        (!targets.is_empty()).then_some(Navigation { origin: at.range, targets })
    }

    fn to_methods(model: &Model, at: &SymbolAt, methods: Vec<MethodId>) -> Option<Navigation> {
        Navigation::new(
            at,
            methods.into_iter().map(|it| NavigationTarget::method(model, it)).collect(),
        )
    }

    fn to_classes(
        model: &Model,
        at: &SymbolAt,
        classes: impl IntoIterator<Item = ClassId>,
    ) -> Option<Navigation> {
        let targets = classes.into_iter().filter_map(|it| NavigationTarget::class(model, it));
        Navigation::new(at, targets.collect())
    }
}

fn declarations(model: &Model, at: &SymbolAt, binding: Binding) -> Vec<NavigationTarget> {
    let declared = |kind| model.declaration(binding).map(|it| NavigationTarget::declared(it, kind));
    let target = match (binding, &at.code) {
        (Binding::Instance { .. }, _) => declared(SymbolKind::InstanceVariable),
        (Binding::Shared { .. }, _) => declared(SymbolKind::ClassVariable),
        (Binding::Class(class), _) => NavigationTarget::class(model, class),
        (Binding::Local(local), Some(code)) => {
            let local = code.body[local];
            Some(NavigationTarget::variable(code.file, local.ident, SymbolKind::of_local(local)))
        }
        (Binding::Playground(name), Some(code)) => {
            let assignments =
                code.assignments_to(binding).map(|(target, _)| code.body[target].range);
            assignments.min_by_key(|range| range.start()).map(|range| {
                NavigationTarget::variable(code.file, Ident { name, range }, SymbolKind::Temporary)
            })
        }
        (Binding::Global(name), Some(code)) => {
            let known =
                infer::class_of_global(model, name, code.context.origin).map(Binding::Class);
            let bindings = known.into_iter().chain(bindings_in_users(model, code, name));
            return bindings.flat_map(|binding| declarations(model, at, binding)).collect();
        }
        (_, None) => None,
    };
    Vec::from_iter(target)
}
