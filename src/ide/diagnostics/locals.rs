//! Arguments and temporaries that are unused, never assigned, wrongly assigned or shadowing.

use la_arena::ArenaMap;

use super::{Report, Rule, Severity};
use crate::{
    ide::{
        Code,
        nesting::{Nesting, sequences},
    },
    model::Binding,
    syntax::{
        Ident, TextRange,
        ast::{ExprId, ExprKind, LocalId, LocalKind},
    },
};

pub fn check(report: &mut Report<'_>, code: &Code, nesting: &Nesting<'_>) {
    let body = &code.body;
    let mut uses: ArenaMap<LocalId, Uses> = ArenaMap::default();
    for (expr, binding) in code.resolution.variables() {
        let Binding::Local(local) = binding else { continue };
        let uses = uses.entry(local).or_default();
        if nesting.assignment_to(expr).is_none() {
            uses.first_read.get_or_insert(expr);
        } else if body[local].kind == LocalKind::Argument {
            let Ident { name, range } = body[local].ident;
            let message = format!("`{name}` is an argument, which cannot be assigned");
            report.add(Rule::ArgumentAssignment, Severity::Error, body[expr].range, message).note(
                code.file,
                range,
                "declared here",
            );
        } else {
            uses.is_assigned = true;
        }
    }
    body.locals.iter().for_each(|(local, _)| check_shadowing(report, code, local));
    // Such code can reach its temporaries by name.
    if body.exprs.values().any(|it| matches!(it.kind, ExprKind::ThisContext)) {
        return;
    }
    let is_idle = |local: &LocalId| !uses.contains_idx(*local) && !is_primitive_error(code, *local);
    for sequence in sequences(body) {
        sequence
            .temporaries
            .split(|it| !is_idle(it))
            .for_each(|run| report_idle(report, code, run));
    }
    for (local, &uses) in uses.iter() {
        if body[local].kind == LocalKind::Temporary && !is_primitive_error(code, local) {
            check_temporary(report, code, body[local].ident, uses);
        }
    }
}

/// Neighbours share one diagnostic, and so one quick fix.
fn report_idle(report: &mut Report<'_>, code: &Code, run: &[LocalId]) {
    let idents = run.iter().map(|&local| code.body[local].ident);
    let Some(range) = idents.clone().map(|it| it.range).reduce(TextRange::cover) else { return };
    let names: Vec<String> = idents.map(|it| format!("`{}`", it.name)).collect();
    let verb = if names.len() == 1 { "is" } else { "are" };
    report.warn(Rule::UnusedVariable, range, format!("{} {verb} never used", names.join(", ")));
}

#[derive(Default, Clone, Copy)]
struct Uses {
    first_read: Option<ExprId>,
    is_assigned: bool,
}

fn check_temporary(report: &mut Report<'_>, code: &Code, Ident { name, range }: Ident, uses: Uses) {
    match (uses.first_read, uses.is_assigned) {
        // A variable may be there to keep its value alive, or to show it in a debugger.
        (None, _) => {
            let message = format!("`{name}` is assigned but never read");
            report.add(Rule::UnusedVariable, Severity::Hint, range, message);
        }
        (Some(read), false) => {
            let message = format!("`{name}` is never assigned, so it is always nil");
            report.warn(Rule::UnassignedVariable, code.body[read].range, message).note(
                code.file,
                range,
                "declared here",
            );
        }
        (Some(_), true) => {}
    }
}

/// `<primitive: 1 error: code> | code |` declares one variable twice over.
fn is_primitive_error(code: &Code, local: LocalId) -> bool {
    let hidden = code.resolution.shadowed_by(local);
    hidden.is_some_and(|it| code.body[it].kind == LocalKind::PrimitiveError)
}

fn check_shadowing(report: &mut Report<'_>, code: &Code, local: LocalId) {
    let (model, body) = (report.model, &code.body);
    let Ident { name, range } = body[local].ident;
    // By custom `_` names whatever is of no interest, however many there are.
    if name.as_str() == "_" || is_primitive_error(code, local) {
        return;
    }
    if let Some(hidden) = code.resolution.shadowed_by(local) {
        let message = match body[hidden].kind {
            LocalKind::Argument => format!("`{name}` shadows an argument"),
            _ => format!("`{name}` shadows a temporary"),
        };
        let diagnostic = report.warn(Rule::ShadowedVariable, range, message);
        return diagnostic.note(code.file, body[hidden].ident.range, "first declared here");
    }
    let binding = report.free_names.resolve(model, name, code.context);
    // A built-in class's variables need not be those that it has in Pharo.
    let Some(hidden) = model.declaration(binding).filter(|it| !it.class.built_in) else { return };
    let message = match binding {
        Binding::Instance { owner, .. } => {
            format!("`{name}` shadows an instance variable of {owner}")
        }
        Binding::Shared { owner, .. } => format!("`{name}` shadows a class variable of {owner}"),
        _ => format!("`{name}` shadows a class"),
    };
    let diagnostic = report.warn(Rule::ShadowedVariable, range, message);
    diagnostic.note(hidden.file, hidden.ident.range, "first declared here");
}
