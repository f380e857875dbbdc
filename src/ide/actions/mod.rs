//! Quick fixes and refactorings. Each writes in the form and with the line ends of its file.

mod accessors;
mod data_flow;
mod extract_method;
mod extract_variable;
mod missing_method;
mod naming;
mod repairs;
mod selection;
#[cfg(test)]
mod tests;
mod undeclared;
mod unused_temporary;
mod writing;

use super::{
    Code, Diagnostic, FileRange, Rule, SourceChange, TextEdit, diagnostics::diagnostics_near,
    layout::trimmed, nesting::Nesting,
};
use crate::{
    model::{Model, Origin, SourceFile},
    syntax::TextRange,
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct CodeAction {
    pub title: String,
    pub kind: ActionKind,
    pub change: SourceChange,
    pub fixes: Option<Diagnostic>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ActionKind {
    /// A quick fix that is safe to apply without a look.
    PreferredFix,
    QuickFix,
    Extract,
    Generate,
}

/// The fixes come first, likeliest first. Extracting needs a selection.
pub fn code_actions(model: &Model, target: FileRange, disabled: &[Rule]) -> Vec<CodeAction> {
    let FileRange { file, range } = target;
    let model = &model.seen_from(file);
    let source = model.file(file);
    if source.origin != Origin::Workspace {
        return Vec::new();
    }
    let code = match model.method_at(file, trimmed(&source.text, range).start()) {
        Some(method) => Code::of_method(model, method),
        None => Code::of_script(model, file),
    };
    let mut diagnostics = diagnostics_near(model, &code, disabled);
    diagnostics.retain(|it| it.range.intersect(range).is_some());
    let nesting = Nesting::new(&code.body);
    let site = Site { model, source, text: &source.text, range, code: &code, nesting, diagnostics };

    let mut actions = repairs::actions(&site);
    actions.extend(undeclared::actions(&site));
    actions.extend(missing_method::actions(&site));
    actions.extend(unused_temporary::actions(&site));
    actions.extend(accessors::actions(&site));
    if let Some(selection) = selection::Selection::at(&site) {
        actions.extend(extract_variable::action(&site, &selection));
        actions.extend(extract_method::action(&site, &selection));
    }
    actions
}

/// Where actions are asked for.
struct Site<'a> {
    model: &'a Model,
    source: &'a SourceFile,
    text: &'a str,
    range: TextRange,
    /// The method or script there.
    code: &'a Code,
    nesting: Nesting<'a>,
    /// Those that touch the range.
    diagnostics: Vec<Diagnostic>,
}

impl Site<'_> {
    fn touches(&self, range: TextRange) -> bool {
        self.range.intersect(range).is_some()
    }

    /// Whether a name without a diagnostic is pointed at, and not just part of a larger selection.
    fn is_about(&self, name: TextRange) -> bool {
        name.contains_range(self.range) || self.diagnostics.iter().any(|it| it.range == name)
    }

    fn edit(&self, edits: impl IntoIterator<Item = TextEdit>) -> SourceChange {
        SourceChange::in_file(self.code.file, edits)
    }

    /// A quick fix, tied to the diagnostic at `range` if there is one.
    fn fix(&self, range: TextRange, title: String, change: SourceChange) -> CodeAction {
        let fixes = self.diagnostics.iter().find(|it| it.range == range).cloned();
        CodeAction { title, kind: ActionKind::QuickFix, change, fixes }
    }
}

impl CodeAction {
    fn new(kind: ActionKind, title: impl Into<String>, change: SourceChange) -> CodeAction {
        CodeAction { title: title.into(), kind, change, fixes: None }
    }

    fn preferred(self) -> CodeAction {
        CodeAction { kind: ActionKind::PreferredFix, ..self }
    }
}

/// How many spellings are offered for one mistyped name.
const MAX_CORRECTIONS: usize = 3;
