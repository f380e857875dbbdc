//! Code lenses. Those that run come complete; those that count are resolved when they are shown.

use serde::{Deserialize, Serialize};
use serde_json::json;
use tower_lsp::{
    jsonrpc::Result,
    lsp_types::{CodeLens, CodeLensParams, Command, Url},
};

use crate::{
    ide::{self, FilePosition, LensKind, LensKinds},
    server::{
        commands::{self, Runnable, RunnableKind, command},
        context::Context,
        errors,
        workspace::Snapshot,
    },
};

#[derive(Serialize, Deserialize)]
struct Unresolved {
    uri: Url,
    #[serde(with = "WireLensKind")]
    kind: LensKind,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "LensKind")]
enum WireLensKind {
    Overrides,
    OverriddenBy,
    Senders,
}

pub fn lenses(
    snapshot: &mut Snapshot,
    (context, params): (Context, CodeLensParams),
) -> Option<Vec<CodeLens>> {
    let document = snapshot.focus(&params.text_document.uri)?;
    let (active, watched) = (context.runs.active(), context.watch.key());
    let mut lenses = Vec::new();
    for runnable in commands::runnables(&snapshot.model, &document) {
        let key = runnable.target.key();
        let is_watched = watched.as_ref() == Some(&key);
        let mut offered = starting(snapshot, &runnable, is_watched);
        offered.extend(is_watched.then(|| command("Stop watching", commands::UNWATCH, json!({}))));
        let stops = active.iter().filter(|(_, running)| *running == key);
        offered
            .extend(stops.map(|(id, _)| command("Stop", commands::STOP, json!({ "runId": id }))));
        // A lens spans one line at most.
        let range = document.range(document.first_line_of(runnable.head));
        lenses.extend(offered.into_iter().map(|it| CodeLens {
            range,
            command: Some(it),
            data: None,
        }));
    }
    let on = snapshot.settings.lenses;
    let wanted =
        LensKinds { overrides: on.overrides, overridden_by: on.overridden_by, senders: on.senders };
    lenses.extend(ide::lenses(&snapshot.model, document.file, wanted).into_iter().map(|lens| {
        CodeLens {
            range: document.range(document.first_line_of(lens.range)),
            command: None,
            data: Some(json!(Unresolved { uri: document.uri.clone(), kind: lens.kind })),
        }
    }));
    Some(lenses)
}

pub fn resolve(snapshot: &mut Snapshot, lens: CodeLens) -> Result<CodeLens> {
    if lens.command.is_some() {
        return Ok(lens);
    }
    let command = leading(snapshot, &lens).ok_or_else(errors::content_modified)?;
    Ok(CodeLens { command: Some(command), ..lens })
}

fn starting(snapshot: &Snapshot, runnable: &Runnable, is_watched: bool) -> Vec<Command> {
    let on = snapshot.settings.lenses;
    let (is_on, title) = match runnable.kind {
        RunnableKind::Test => (on.test, "Run test"),
        RunnableKind::TestClass => (on.test, "Run tests"),
        RunnableKind::Example => (on.example, "Run example"),
        RunnableKind::Script => (on.run, "Run script"),
        _ if runnable.target.takes_arguments() => (on.run, "Run…"),
        _ => (on.run, "Run"),
    };
    let can_debug =
        on.debug && snapshot.editor.can.debug && runnable.kind != RunnableKind::TestClass;
    let offers = [
        (is_on, title, commands::RUN),
        (is_on && on.watch && !is_watched, "Watch", commands::WATCH),
        (is_on && can_debug, "Debug", commands::DEBUG),
    ];
    let shown = offers.into_iter().filter(|(is_shown, ..)| *is_shown);
    shown.map(|(_, title, name)| command(title, name, &runnable.target)).collect()
}

fn leading(snapshot: &mut Snapshot, lens: &CodeLens) -> Option<Command> {
    let Unresolved { uri, kind } = Unresolved::deserialize(lens.data.as_ref()?).ok()?;
    let document = snapshot.focus(&uri)?;
    let position = FilePosition { file: document.file, offset: document.offset(lens.range.start)? };
    let resolved = ide::resolve_lens(&snapshot.model, position, kind)?;
    let locations = snapshot.locations(resolved.locations);
    let argument = json!({ "uri": uri, "position": lens.range.start, "locations": locations });
    Some(command(resolved.title, commands::SHOW_LOCATIONS, argument))
}
