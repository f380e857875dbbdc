//! `smalltalk.run`: a method, a selection, a script or an expression.

use serde::Deserialize;
use tower_lsp::jsonrpc::Result;

use super::{
    Target,
    findings::Findings,
    report::{Ending, Report, RunResult},
    runs::{self, Reply},
    target::{Job, Shown, Work},
    tests,
};
use crate::{
    eval::{self, Session},
    server::{context::Context, workspace::Snapshot},
};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Argument {
    #[serde(flatten)]
    target: Target,
    #[serde(default)]
    mode: Mode,
    run_id: Option<String>,
}

#[derive(Deserialize, Clone, Copy, Default, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
enum Mode {
    #[default]
    Print,
    Do,
    Inspect,
}

struct CodeRun {
    target: eval::Target,
    shown: Option<Shown>,
    mode: Mode,
}

pub async fn run(
    context: &Context,
    Argument { target, mode, run_id }: Argument,
) -> Result<RunResult> {
    let running =
        runs::start(context, run_id, target.key(), move |context, mut snapshot, running, reply| {
            let Job { label, work } = match target.resolve(&mut snapshot, &context.runs) {
                Ok(job) => job,
                Err(refusal) => return drop((running, reply.send(Err(refusal)))),
            };
            let report = Report::begin(&context.editor, running, label);
            match work {
                Work::Code { target, shown } => {
                    CodeRun { target, shown, mode }.run(&context, snapshot, report, reply)
                }
                Work::Tests(items) => {
                    _ = reply.send(Ok(tests::run_items(&context, &snapshot, items, report)))
                }
            }
        });
    running.await
}

pub fn session(snapshot: &Snapshot, target: &eval::Target, report: &Report) -> Session {
    let transcript = report.transcript.clone();
    Session::new(
        &target.view_of(&snapshot.model),
        snapshot.settings.budgets,
        report.running.stop.clone(),
        snapshot.readable_folders(),
        Box::new(move |text: &str| transcript.write(text)),
    )
}

impl CodeRun {
    fn run(self, context: &Context, snapshot: Snapshot, report: Report, reply: Reply<RunResult>) {
        let mut session = session(&snapshot, &self.target, &report);
        let outcome = session.run(&self.target);
        let inspected = outcome.handle.filter(|_| self.mode == Mode::Inspect);
        let inspection = inspected.and_then(|value| context.inspections.open(&mut session, value));
        let (inspected, inspection) = inspection.unzip();
        let shown =
            self.shown.filter(|_| self.mode != Mode::Do || outcome.status != eval::Status::Ok);
        let findings = Findings::of(&snapshot, &report.running.key, shown, outcome);
        let ending = Ending { inspected, ..findings.leave_marks(&context.workspace) };
        // If the request was cancelled nobody is waiting.
        let _ = reply.send(Ok(report.end(ending)));
        drop(snapshot);
        if let Some(inspection) = inspection {
            inspection.serve(&mut session);
        }
    }
}
