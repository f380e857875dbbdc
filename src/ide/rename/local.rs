//! Renaming an argument, a temporary or a script's variable.

use super::{Refusal, Renaming, check_unbound, refuse, unread};
use crate::{
    ide::{Code, SourceChange, nesting::declaring_block, reflection::foreign_call_names},
    model::{Binding, resolve_free_name},
    syntax::{TextRange, TextSize, ast::LocalId},
};

pub fn rename(
    renaming: &Renaming<'_>,
    code: &Code,
    binding: Binding,
) -> Result<SourceChange, Refusal> {
    let &Renaming { model, old, new, .. } = renaming;
    let body = &code.body;
    let everywhere = TextRange::up_to(TextSize::of(&*model.file(code.file).text));
    let scope_of =
        |local: LocalId| declaring_block(body, local).map_or(everywhere, |it| body[it].range);
    let (scope, declaration) = match binding {
        Binding::Local(local) => (scope_of(local), Some(body[local].ident.range)),
        _ => (everywhere, None),
    };
    // Scopes nest, so two that overlap have one inside the other.
    let overlaps = |other: TextRange| scope.contains_range(other) || other.contains_range(scope);
    if let Some((_, rival)) =
        body.locals.iter().find(|(id, it)| it.ident.name == new && overlaps(scope_of(*id)))
    {
        let place = renaming.place(code.file, rival.ident.range.start());
        refuse!("`{new}` is already declared at {place}, and one would hide the other");
    }
    check_unbound(new, resolve_free_name(model, new, code.context))?;
    for (expr, other) in code.resolution.variables() {
        let range = body[expr].range;
        if other == Binding::Playground(new)
            || other == Binding::Global(new) && scope.contains_range(range)
        {
            let place = renaming.place(code.file, range.start());
            refuse!("another `{new}` is used at {place}, and would become this one");
        }
    }
    unread::check_code(renaming, code)?;

    let uses = code.resolution.variables().filter(|&(_, it)| it == binding);
    let in_foreign_calls =
        foreign_call_names(code).filter(|it| it.name == old && scope.contains_range(it.range));
    let ranges = uses.map(|(expr, _)| body[expr].range).chain(in_foreign_calls.map(|it| it.range));
    Ok(ranges.chain(declaration).map(|range| renaming.replace(code.file, range)).collect())
}
