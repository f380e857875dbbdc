//! The methods above and below a method in the hierarchy.

use rustc_hash::FxHashSet;

use crate::model::{Behavior, MethodId, Model};

/// The method that the class would have without this one: its trait's, or an inherited one.
pub fn overridden(model: &Model, method: MethodId) -> Option<MethodId> {
    let (behavior, selector) = (model.behavior_of(method), model.method_def(method).selector);
    let inherited = || Some(model.lookup_above(behavior, selector)?.method);
    model.trait_method(behavior, selector).or_else(inherited).filter(|&it| it != method)
}

/// The methods that take this one's place in subclasses and in the users of a trait, nearest first.
pub fn overrides(model: &Model, method: MethodId) -> Vec<MethodId> {
    let (behavior, selector) = (model.behavior_of(method), model.method_def(method).selector);
    let below = providers_below(model, behavior, &model.providers(selector)).into_iter();
    let mut seen = FxHashSet::from_iter([method]);
    below.filter_map(|it| model.local_method(it, selector)).filter(|&it| seen.insert(it)).collect()
}

/// Quick for a class that nothing inherits from, which most are.
pub fn has_overrides(model: &Model, method: MethodId) -> bool {
    let behavior = model.behavior_of(method);
    // Every metaclass inherits from Class without naming it.
    let has_heirs =
        model.dependent_count(behavior.class) > 0 || behavior.class.name.as_str() == "Class";
    has_heirs && {
        let (tops, selector) =
            (with_trait_users(model, behavior), model.method_def(method).selector);
        model.providers(selector).into_iter().any(|it| {
            it != behavior
                && model.chain(it).any(|link| tops.contains(&link))
                && model.local_method(it, selector).is_some_and(|other| other != method)
        })
    }
}

/// Those of `providers` that inherit from `top` or use it as a trait, nearest first.
pub(super) fn providers_below(
    model: &Model,
    top: Behavior,
    providers: &[Behavior],
) -> Vec<Behavior> {
    let tops = with_trait_users(model, top);
    let distance =
        |&it: &Behavior| Some((model.chain(it).position(|link| tops.contains(&link))?, it));
    let mut below: Vec<_> =
        providers.iter().filter(|&&it| it != top).filter_map(distance).collect();
    below.sort_by_cached_key(|&(distance, it)| {
        (it.class.built_in, distance, it.class.name.as_str(), it.side as u8)
    });
    below.into_iter().map(|(_, behavior)| behavior).collect()
}

fn with_trait_users(model: &Model, top: Behavior) -> FxHashSet<Behavior> {
    let users = model.all_trait_users(top.class).into_iter().map(|user| user.on(top.side));
    users.chain([top]).collect()
}
