//! The commands of `docs/protocol.md`.

mod examples;
mod findings;
mod inspections;
mod live;
mod locations;
mod report;
mod run;
mod runnables;
mod runs;
mod stack;
mod target;
mod tests;
mod transcript;
mod watch;

use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use tower_lsp::{
    jsonrpc::{Error, Result},
    lsp_types::{
        ApplyWorkspaceEditParams, Command, ExecuteCommandParams, Range, Url, WorkspaceEdit,
        request::ApplyWorkspaceEdit,
    },
};

pub use self::{
    inspections::Inspections,
    report::{PROGRESS_TOKEN_PREFIX, on_one_line},
    runnables::{Runnable, RunnableKind, runnables, runnables_at},
    runs::Runs,
    target::{Target, excerpt_target, find_test},
    watch::Watch,
};
use super::{context::Context, errors};

pub const RUN: &str = "smalltalk.run";
pub const STOP: &str = "smalltalk.stop";
pub const WATCH: &str = "smalltalk.watch";
pub const UNWATCH: &str = "smalltalk.unwatch";
pub const CLEAR_RESULTS: &str = "smalltalk.clearResults";
pub const SHOW_LOCATIONS: &str = "smalltalk.showLocations";
pub const APPLY_EDIT: &str = "smalltalk.applyEdit";
/// The client implements this one.
pub const DEBUG: &str = "smalltalk.debug";
const TARGET_AT: &str = "smalltalk.targetAt";
const CHILDREN: &str = "smalltalk.children";
const RELEASE: &str = "smalltalk.release";
const DISCOVER_TESTS: &str = "smalltalk.discoverTests";
const RUN_TESTS: &str = "smalltalk.runTests";

pub const ALL: &[&str] = &[
    RUN,
    TARGET_AT,
    CHILDREN,
    RELEASE,
    STOP,
    CLEAR_RESULTS,
    DISCOVER_TESTS,
    RUN_TESTS,
    WATCH,
    UNWATCH,
    SHOW_LOCATIONS,
    APPLY_EDIT,
];

pub fn command(title: impl Into<String>, name: &str, argument: impl Serialize) -> Command {
    Command::new(title.into(), name.into(), Some(vec![json!(argument)]))
}

pub async fn execute(context: &Context, params: ExecuteCommandParams) -> Result<Value> {
    let argument = params.arguments.into_iter().next().unwrap_or_default();
    match params.command.as_str() {
        RUN => run::run(context, read(argument)?).await.map(to_json),
        RUN_TESTS => tests::run(context, read(argument)?).await.map(to_json),
        WATCH => watch::begin(context, read(argument)?).await.map(to_json),
        UNWATCH => {
            watch::end(context);
            Ok(Value::Null)
        }
        DISCOVER_TESTS => {
            let InFile { uri } = read(argument)?;
            Ok(json!({ "tests": context.read(uri, tests::discover).await? }))
        }
        TARGET_AT => {
            let InRange { uri, range } = read(argument)?;
            context.read((uri, range), runnables::target_at).await.map(to_json)
        }
        CHILDREN => Ok(json!({ "children": context.inspections.children(read(argument)?).await? })),
        RELEASE => {
            context.inspections.release(read(argument)?);
            Ok(Value::Null)
        }
        STOP => {
            let OfRun { run_id } = read(argument)?;
            Ok(json!({ "stopped": context.runs.stop(run_id.as_deref()) }))
        }
        CLEAR_RESULTS => {
            let InFile { uri } = read(argument)?;
            context.workspace.change(move |state| state.clear_marks(uri.as_ref()));
            Ok(Value::Null)
        }
        SHOW_LOCATIONS => locations::show(&context.editor, read(argument)?).await.map(to_json),
        APPLY_EDIT => apply_edit(context, read(argument)?).await.map(to_json),
        unknown => Err(Error::invalid_params(format!("There is no command {unknown}."))),
    }
}

/// A code action's edit, for a client that takes only commands.
#[derive(Serialize, Deserialize)]
pub struct PendingEdit {
    pub uri: Url,
    pub version: Option<i32>,
    pub edit: WorkspaceEdit,
}

#[derive(Deserialize)]
struct InFile {
    uri: Option<Url>,
}

#[derive(Deserialize)]
struct InRange {
    uri: Url,
    range: Range,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct OfRun {
    run_id: Option<String>,
}

async fn apply_edit(
    context: &Context,
    PendingEdit { uri, version, edit }: PendingEdit,
) -> Result<()> {
    let snapshot = context.workspace.snapshot().await?;
    if snapshot.open.get(&uri).and_then(|document| document.version) != version {
        return Err(errors::content_modified());
    }
    let answer = context
        .editor
        .ask::<ApplyWorkspaceEdit>(ApplyWorkspaceEditParams { label: None, edit })
        .await;
    match answer {
        Some(answer) if !answer.applied => Err(errors::failed(
            answer.failure_reason.unwrap_or("The editor refused the edit.".into()),
        )),
        _ => Ok(()),
    }
}

fn read<T: DeserializeOwned>(argument: Value) -> Result<T> {
    // Lua writes an empty table as a list.
    let is_empty = argument.is_null() || argument.as_array().is_some_and(Vec::is_empty);
    serde_json::from_value(if is_empty { json!({}) } else { argument }).map_err(|error| {
        Error::invalid_params(format!("The command's argument is wrong: {error}."))
    })
}

fn to_json(result: impl Serialize) -> Value {
    json!(result)
}
