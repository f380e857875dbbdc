//! What a run found out: its result for the client, and marks for the text.

use std::sync::Arc;

use super::{
    report::{Ending, Status},
    stack,
    target::Shown,
};
use crate::{
    eval::Outcome,
    server::workspace::{Failure, Mark, MarkKind, Snapshot, Value, Workspace},
};

pub struct Findings {
    pub ending: Ending,
    pub marks: Vec<Mark>,
    /// Whose earlier marks these replace.
    pub owners: Vec<Arc<str>>,
    /// Of the snapshot that ran.
    pub revision: u64,
}

impl Findings {
    pub fn of(
        snapshot: &Snapshot,
        owner: &Arc<str>,
        shown: Option<Shown>,
        outcome: Outcome,
    ) -> Findings {
        let (status, frames) =
            (Status::from(outcome.status), stack::frames(snapshot, &outcome.stack));
        let mut marks = Vec::new();
        let mut mark = |at, kind| marks.push(Mark::new(&snapshot.model, owner, at, kind));
        if status == Status::Error
            && let Some(at) = stack::culprit(snapshot, &outcome.stack).or(shown.map(|it| it.place))
        {
            let (message, stack) = (outcome.value.clone(), stack::located(&frames));
            mark(at, MarkKind::Failure(Failure { code: "run-error", message, stack }));
        }
        if let Some(Shown { place, anchor }) = shown {
            let symbol = if status == Status::Ok { "→" } else { Value::FAILED };
            mark(place, MarkKind::Value(Value::once(anchor, symbol, outcome.value.clone())));
        }
        let ending = Ending {
            status,
            value: outcome.value,
            stack: frames,
            notes: outcome.notes,
            ..Ending::default()
        };
        Findings { ending, marks, owners: vec![owner.clone()], revision: snapshot.revision }
    }

    pub fn leave_marks(self, workspace: &Workspace) -> Ending {
        workspace.replace_marks(self.owners, self.marks, self.revision);
        self.ending
    }
}
