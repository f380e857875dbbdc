//! A getter and a setter for an instance variable.

use super::{
    ActionKind, CodeAction, Site,
    writing::{self, NewMethod},
};
use crate::{
    model::{Behavior, Binding},
    syntax::{Name, outline::Side},
};

pub fn actions(site: &Site<'_>) -> Vec<CodeAction> {
    let mut actions = Vec::new();
    let used = site.code.resolution.variables().find_map(|(expr, binding)| match binding {
        Binding::Instance { owner, name }
            if site.code.body[expr].range.contains_range(site.range) =>
        {
            Some((owner, name))
        }
        _ => None,
    });
    actions.extend(used.and_then(|(owner, name)| for_variable(site, owner, name)));
    for definition in &site.source.outline.classes {
        let class = site.model.class_or_placeholder(definition.name.name, site.source.origin);
        for (side, variables) in [
            (Side::Instance, &definition.instance_variables),
            (Side::Class, &definition.class_instance_variables),
        ] {
            let pointed_at = variables.iter().find(|it| it.range.contains_range(site.range));
            let action = pointed_at.and_then(|it| for_variable(site, class.on(side), it.name));
            let is_only_one = action.is_some() && variables.len() == 1;
            actions.extend(action);
            if definition.range.contains_range(site.range) && !is_only_one {
                let names: Vec<Name> = variables.iter().map(|it| it.name).collect();
                let title = format!("Generate accessors for all variables of {}", class.on(side));
                actions.extend(generate(site, class.on(side), &names, title));
            }
        }
    }
    actions
}

fn for_variable(site: &Site<'_>, owner: Behavior, name: Name) -> Option<CodeAction> {
    generate(site, owner, &[name], format!("Generate accessors for `{name}`"))
}

/// Only those that the class lacks.
fn generate(site: &Site<'_>, owner: Behavior, names: &[Name], title: String) -> Option<CodeAction> {
    let lacks = |selector: &str| {
        Name::existing(selector).is_none_or(|it| site.model.local_method(owner, it).is_none())
    };
    let accessor = |pattern, body| NewMethod { pattern, protocol: Some("accessing"), body };
    let mut methods = Vec::new();
    for name in names {
        if lacks(name.as_str()) {
            methods.push(accessor(name.to_string(), format!("\t^ {name}")));
        }
        if lacks(&format!("{name}:")) {
            let value = if name.as_str() == "anObject" { "aValue" } else { "anObject" };
            methods.push(accessor(format!("{name}: {value}"), format!("\t{name} := {value}")));
        }
    }
    let edit =
        writing::add_methods(site.model, owner, None, &methods).filter(|_| !methods.is_empty())?;
    Some(CodeAction::new(ActionKind::Generate, title, [edit].into_iter().collect()))
}
