//! `smalltalk.run`: a method, a selection, a script or an expression.

use std::sync::Arc;

use serde::Deserialize;
use tower_lsp::jsonrpc::Result;

use super::{
    Target,
    report::{Ending, Report, RunResult, Status},
    runs::{self, Reply},
    stack,
    target::{Job, Shown, Work},
    tests,
};
use crate::{
    eval::{self, Session, StackFrame},
    ide::FileRange,
    server::{
        context::Context,
        workspace::{Failure, Mark, MarkKind, Snapshot},
    },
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

impl CodeRun {
    fn run(self, context: &Context, snapshot: Snapshot, report: Report, reply: Reply) {
        let transcript = report.transcript.clone();
        let mut session = Session::new(
            &self.target.view_of(&snapshot.model),
            snapshot.settings.budgets,
            report.running.stop.clone(),
            snapshot.readable_folders(),
            Box::new(move |text: &str| transcript.write(text)),
        );
        let outcome = session.run(&self.target);
        let inspected = outcome.handle.filter(|_| self.mode == Mode::Inspect);
        let inspection = inspected.and_then(|value| context.inspections.open(&mut session, value));
        let (inspected, inspection) = inspection.unzip();
        let ending = Ending {
            status: outcome.status.into(),
            value: outcome.value,
            stack: stack::frames(&snapshot, &outcome.stack),
            notes: outcome.notes,
            inspected,
            tests: None,
        };
        let owner = report.running.key.clone();
        let marks = self.marks(&snapshot, &owner, &ending, &outcome.stack);
        context.workspace.replace_marks([owner], marks, snapshot.revision);
        // If the request was cancelled nobody is waiting.
        let _ = reply.send(Ok(report.end(ending)));
        drop(snapshot);
        if let Some(inspection) = inspection {
            inspection.serve(&mut session);
        }
    }

    fn marks(
        self,
        snapshot: &Snapshot,
        owner: &Arc<str>,
        ending: &Ending,
        trace: &[StackFrame],
    ) -> Vec<Mark> {
        let mut marks = Vec::new();
        let own_place =
            self.shown.as_ref().map(|it| FileRange { file: it.document.file, range: it.range });
        if ending.status == Status::Error
            && let Some(at) = stack::culprit(snapshot, trace).or(own_place)
        {
            let failure = Failure {
                code: "run-error",
                message: ending.value.clone(),
                stack: stack::located(&ending.stack),
            };
            marks.push(stack::failure_mark(snapshot, owner.clone(), at, failure));
        }
        let symbol = match ending.status {
            Status::Ok if self.mode == Mode::Do => return marks,
            Status::Ok => "→",
            Status::Error | Status::Stopped => "✗",
        };
        marks.extend(self.shown.map(|Shown { document, range, anchor }| Mark {
            owner: owner.clone(),
            source: document.source.clone(),
            range,
            kind: MarkKind::Value { anchor, symbol, text: ending.value.as_str().into() },
        }));
        marks
    }
}
