//! The classes and traits above and below a class.

use super::{FilePosition, NavigationTarget, infer::Inference, symbol_at};
use crate::model::{ClassId, Model};

/// The class that is named at the position, or inferred there, or that holds the method there.
pub fn prepare_type_hierarchy(model: &Model, position: FilePosition) -> Vec<NavigationTarget> {
    related(model, position, |_, class| vec![class])
}

/// The superclass, and then the traits.
pub fn supertypes(model: &Model, position: FilePosition) -> Vec<NavigationTarget> {
    related(model, position, |model, class| {
        let superclass = model.superclass(class.instance_side()).map(|it| it.class);
        superclass.into_iter().chain(model.traits(class.instance_side()).map(|it| it.0)).collect()
    })
}

/// The direct subclasses, or the direct users of a trait.
pub fn subtypes(model: &Model, position: FilePosition) -> Vec<NavigationTarget> {
    related(model, position, |model, class| {
        [model.subclasses(class), model.trait_users(class)].concat()
    })
}

fn related(
    model: &Model,
    position: FilePosition,
    relation: impl Fn(&Model, ClassId) -> Vec<ClassId>,
) -> Vec<NavigationTarget> {
    let model = &model.seen_from(position.file);
    let classes = class_at(model, position).into_iter().flat_map(|class| relation(model, class));
    classes.filter_map(|class| NavigationTarget::class(model, class)).collect()
}

fn class_at(model: &Model, position: FilePosition) -> Option<ClassId> {
    let at = symbol_at(model, position);
    let inferred =
        |at| Some(Inference::new(model).classes_at(at, position.file)?.behaviors.first()?.class);
    let named = at.as_ref().and_then(|at| at.class(model).or_else(|| inferred(at)));
    named
        .or_else(|| Some(model.behavior_of(model.method_at(position.file, position.offset)?).class))
}
