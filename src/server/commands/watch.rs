//! `smalltalk.watch`: one target, run again after each pause in typing.

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use serde_json::json;
use tokio::{sync::oneshot, task::AbortHandle};
use tower_lsp::jsonrpc::{Error, Result};

use super::{
    Target,
    findings::Findings,
    live,
    report::{Report, RunResult},
    runs::{self, Running},
};
use crate::server::{context::Context, editor::Editor, errors, workspace::Snapshot};

pub const PAUSE_IN_TYPING: Duration = Duration::from_millis(150);
/// Of all the marks that a watch leaves.
const OWNER: &str = "watch";

#[derive(Clone, Default)]
pub struct Watch(Arc<Mutex<Option<Watched>>>);

type StartReport = fn(&Arc<Editor>, Running, String) -> Report;

struct Watched {
    key: Arc<str>,
    /// Aborting it drops the run under way, which stops that.
    task: AbortHandle,
}

impl Watch {
    /// Of the target that is watched.
    pub fn key(&self) -> Option<Arc<str>> {
        self.watched().as_ref().map(|watched| watched.key.clone())
    }

    fn watched(&self) -> MutexGuard<'_, Option<Watched>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub async fn begin(context: &Context, target: Target) -> Result<RunResult> {
    let target = match target {
        Target::Selection { .. } => {
            let reason = "A selection does not survive edits; watch its method or script.";
            return Err(Error::invalid_params(reason));
        }
        Target::Script { uri, .. } => Target::Script { uri, through: None, version: None },
        named => named,
    };
    end(context);
    let (reply, first_result) = oneshot::channel();
    let key = target.key();
    let task = tokio::spawn(follow(context.clone(), target, reply)).abort_handle();
    *context.watch.watched() = Some(Watched { key, task });
    first_result.await.map_err(|_| errors::failed("The watch was ended during its first run."))?
}

pub fn end(context: &Context) {
    if let Some(watched) = context.watch.watched().take() {
        watched.task.abort();
        clear_marks(context);
        announce(context, None);
    }
}

async fn follow(context: Context, target: Target, reply: oneshot::Sender<Result<RunResult>>) {
    let mut changes = context.workspace.changes();
    // Edits that are still in the queue belong to the first run, and call for no second.
    let _ = context.workspace.snapshot().await;
    changes.mark_unchanged();
    let first = run(&context, &target, Report::begin).await.map(|(findings, report)| {
        announce(&context, Some(&report.label));
        report.end(findings.leave_marks(&context.workspace))
    });
    if first.is_err() {
        end(&context);
    }
    let _ = reply.send(first);

    while changes.changed().await.is_ok() {
        while let Ok(Ok(())) = tokio::time::timeout(PAUSE_IN_TYPING, changes.changed()).await {}
        tokio::select! {
            _ = changes.changed() => changes.mark_changed(),
            again = run(&context, &target, Report::unseen) => match again {
                Ok((findings, _)) => _ = findings.leave_marks(&context.workspace),
                // Its header is half typed, perhaps. The next edit may bring it back.
                Err(_) => clear_marks(&context),
            },
        }
    }
}

async fn run(
    context: &Context,
    target: &Target,
    report: StartReport,
) -> Result<(Findings, Report)> {
    let target = target.clone();
    let work = move |context: Context, mut snapshot: Snapshot, running, reply: runs::Reply<_>| {
        let settings = Arc::make_mut(&mut snapshot.settings);
        settings.budgets.time = settings.watch_time;
        let _ = reply.send(target.resolve(&mut snapshot, &context.runs).map(|job| {
            let report = report(&context.editor, running, job.label);
            (live::findings(&snapshot, &OWNER.into(), job.work, &report), report)
        }));
    };
    runs::start(context, None, OWNER.into(), work).await
}

fn clear_marks(context: &Context) {
    context.workspace.replace_marks([OWNER.into()], Vec::new(), 0);
}

fn announce(context: &Context, label: Option<&str>) {
    context.editor.notify_extension("smalltalk/watchChanged", json!({ "label": label }));
    context.editor.refresh_lenses();
}
