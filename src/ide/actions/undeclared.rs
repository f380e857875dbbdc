//! For a name that nothing declares: correct it, declare it, or create its class.

use super::{
    CodeAction, MAX_CORRECTIONS, Site,
    writing::{self, VariableKind},
};
use crate::{
    ide::{
        TextEdit,
        spelling::{self, is_capitalized},
    },
    model::Binding,
    syntax::{Ident, ast::ExprId},
};

pub fn actions(site: &Site<'_>) -> Vec<CodeAction> {
    let code = site.code;
    let mut actions = Vec::new();
    let mut seen = Vec::new();
    for (expr, binding) in code.resolution.variables() {
        let range = code.body[expr].range;
        if let Binding::Global(name) = binding
            && site.is_about(range)
            && !seen.contains(&name)
        {
            seen.push(name);
            actions.extend(corrections(site, Ident { name, range }));
            actions.extend(declarations(site, expr, Ident { name, range }));
        }
    }
    for class in &site.source.outline.classes {
        let is_missing = |it: &Ident| site.model.class_named(it.name, site.source.origin).is_none();
        if let Some(superclass) =
            class.superclass.filter(|it| site.is_about(it.range) && is_missing(it))
        {
            actions.extend(corrections(site, superclass));
            actions.extend(new_class(site, superclass));
        }
    }
    actions
}

fn corrections(site: &Site<'_>, Ident { name, range }: Ident) -> impl Iterator<Item = CodeAction> {
    let meant = spelling::variable_corrections(site.model, site.code, name, range.start());
    meant.into_iter().take(MAX_CORRECTIONS).map(move |meant| {
        let change = site.edit([TextEdit::replace(range, meant.as_str())]);
        site.fix(range, format!("Change to `{meant}`"), change)
    })
}

fn declarations(site: &Site<'_>, expr: ExprId, ident: Ident) -> Vec<CodeAction> {
    let Ident { name, range } = ident;
    let field = |kind: VariableKind| {
        let class = site.code.context.behavior?.class;
        let change = writing::declare_variable(site.model, class, kind, name)?;
        Some(site.fix(range, format!("Declare {} `{name}` in {class}", kind.describe()), change))
    };
    if is_capitalized(name) {
        let class = new_class(site, ident).filter(|_| site.nesting.assignment_to(expr).is_none());
        return class.into_iter().chain(field(VariableKind::Shared)).collect();
    }
    let temporary = writing::declare_temporary(site.text, &site.code.body, None, name.as_str())
        .map(|edit| site.fix(range, format!("Declare temporary `{name}`"), site.edit([edit])));
    let slot = site.code.context.behavior.and_then(|it| field(VariableKind::Instance(it.side)));
    // A temporary that nothing assigns is of no use.
    let is_assigned = site.code.assignments_to(Binding::Global(name)).next().is_some();
    if is_assigned { [temporary, slot] } else { [slot, temporary] }.into_iter().flatten().collect()
}

fn new_class(site: &Site<'_>, Ident { name, range }: Ident) -> Option<CodeAction> {
    let change = writing::create_class(site.model, site.code.file, range.start(), name)?;
    Some(site.fix(range, format!("Create class `{name}`"), change))
}
