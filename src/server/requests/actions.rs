//! Code actions: fixes and refactorings, and then what can be run or stopped.

use serde_json::json;
use tower_lsp::lsp_types::{
    CodeAction, CodeActionKind, CodeActionOrCommand, CodeActionParams, CodeActionTriggerKind,
    Command,
};

use super::{diagnostics, edits::workspace_edit};
use crate::{
    ide::{self, ActionKind, FileRange, SourceChange},
    server::{
        commands::{self, PendingEdit, RunnableKind, command},
        context::Context,
        workspace::{Document, MarkKind, Snapshot},
    },
    syntax::TextRange,
};

pub const KINDS: [CodeActionKind; 3] =
    [CodeActionKind::QUICKFIX, CodeActionKind::REFACTOR_EXTRACT, CodeActionKind::REFACTOR_REWRITE];

const TITLE_CHARACTERS: usize = 40;

pub fn code_actions(
    snapshot: &mut Snapshot,
    (context, params): (Context, CodeActionParams),
) -> Option<Vec<CodeActionOrCommand>> {
    let document = snapshot.focus(&params.text_document.uri)?;
    document.offset(params.range.start)?;
    let (file, range) = (document.file, document.text_range(params.range));
    let only = params.context.only.filter(|kinds| !kinds.is_empty());
    let is_wanted = |kind: &CodeActionKind| {
        only.as_ref().is_none_or(|only| only.iter().any(|it| includes(it, kind)))
    };
    let found = ide::code_actions(
        &snapshot.model,
        FileRange { file, range },
        &snapshot.settings.disabled_diagnostics,
    );
    let wanted = corrections(snapshot, &document, range)
        .chain(found)
        .filter(|action| is_wanted(&kind_of(action.kind)));
    let mut actions: Vec<_> =
        wanted.filter_map(|action| editing(snapshot, &document, action)).collect();
    // Nearly everything can be run, and a light bulb on every line would mean nothing.
    let is_asked_for = params.context.trigger_kind != Some(CodeActionTriggerKind::AUTOMATIC);
    if is_asked_for && is_wanted(&CodeActionKind::EMPTY) {
        actions.extend(
            running(snapshot, &context, &document, range)
                .into_iter()
                .map(CodeActionOrCommand::Command),
        );
    }
    Some(actions)
}

fn corrections(
    snapshot: &Snapshot,
    document: &Document,
    range: TextRange,
) -> impl Iterator<Item = ide::CodeAction> {
    snapshot.marks_in(document).filter_map(move |mark| match &*mark.kind {
        MarkKind::Correction(edit) if mark.range.intersect(range).is_some() => {
            Some(ide::CodeAction {
                title: format!(
                    "Expect {} in this example",
                    commands::on_one_line(&edit.text, TITLE_CHARACTERS)
                ),
                kind: ActionKind::QuickFix,
                change: SourceChange::in_file(document.file, [edit.clone()]),
                fixes: None,
            })
        }
        _ => None,
    })
}

fn editing(
    snapshot: &Snapshot,
    document: &Document,
    action: ide::CodeAction,
) -> Option<CodeActionOrCommand> {
    let edit = workspace_edit(snapshot, action.change)?;
    if !snapshot.editor.can.take_action_literals {
        let pending = PendingEdit { uri: document.uri.clone(), version: document.version, edit };
        return snapshot
            .editor
            .can
            .apply_edits
            .then(|| command(action.title, commands::APPLY_EDIT, pending).into());
    }
    Some(CodeActionOrCommand::CodeAction(CodeAction {
        title: action.title,
        kind: Some(kind_of(action.kind)),
        diagnostics: action
            .fixes
            .map(|fixed| vec![diagnostics::convert(snapshot, document, fixed)]),
        edit: Some(edit),
        is_preferred: (action.kind == ActionKind::PreferredFix).then_some(true),
        ..CodeAction::default()
    }))
}

fn running(
    snapshot: &Snapshot,
    context: &Context,
    document: &Document,
    range: TextRange,
) -> Vec<Command> {
    let mut offered = Vec::new();
    if !context.runs.active().is_empty() {
        offered.push(command("Stop running", commands::STOP, json!({})));
    }
    let watched = context.watch.key();
    offered
        .extend(watched.is_some().then(|| command("Stop watching", commands::UNWATCH, json!({}))));
    let runnables = commands::runnables_at(&snapshot.model, document, range);
    for runnable in &runnables {
        let title = match runnable.kind {
            RunnableKind::Test => format!("Run test {}", runnable.name),
            RunnableKind::TestClass => format!("Run the tests of {}", runnable.name),
            _ if runnable.target.takes_arguments() => format!("Run {}…", runnable.name),
            _ => format!("Run {}", runnable.name),
        };
        offered.push(command(title, commands::RUN, &runnable.target));
    }
    let lasting = runnables
        .iter()
        .filter(|it| !matches!(it.kind, RunnableKind::Selection | RunnableKind::ScriptThrough));
    let unwatched = lasting.filter(|it| watched != Some(it.target.key()));
    offered.extend(
        unwatched.map(|it| command(format!("Watch {}", it.name), commands::WATCH, &it.target)),
    );
    if snapshot.marks_in(document).next().is_some() {
        offered.push(command(
            "Clear results",
            commands::CLEAR_RESULTS,
            json!({ "uri": document.uri }),
        ));
    }
    offered
}

fn kind_of(kind: ActionKind) -> CodeActionKind {
    match kind {
        ActionKind::PreferredFix | ActionKind::QuickFix => CodeActionKind::QUICKFIX,
        ActionKind::Extract => CodeActionKind::REFACTOR_EXTRACT,
        ActionKind::Generate => CodeActionKind::REFACTOR_REWRITE,
    }
}

/// Kinds form a hierarchy: `refactor` includes `refactor.extract`.
fn includes(general: &CodeActionKind, specific: &CodeActionKind) -> bool {
    let rest = specific.as_str().strip_prefix(general.as_str());
    rest.is_some_and(|rest| general.as_str().is_empty() || rest.is_empty() || rest.starts_with('.'))
}
