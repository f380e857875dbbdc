//! Everything that changes, on one thread that takes its jobs in the order of the messages.
//!
//! So edits cannot overtake each other, a request sees exactly the edits before it, and one that
//! arrives during indexing waits for the index.

mod buffer;
mod disk;
mod document;
mod folders;
mod marks;
pub mod paths;
mod snapshot;
mod state;
mod watcher;

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{Arc, mpsc},
    thread,
};

use tokio::sync::{oneshot, watch};
use tower_lsp::jsonrpc::Result;

pub use self::{
    document::Document,
    marks::{Failure, Mark, MarkKind, Value},
    snapshot::Snapshot,
    state::State,
};
use super::{editor::Editor, errors};

#[derive(Clone)]
pub struct Workspace {
    jobs: mpsc::Sender<Job>,
    changes: watch::Sender<()>,
}

type Job = Box<dyn FnOnce(&mut State) + Send>;

impl Workspace {
    pub fn start(editor: Arc<Editor>) -> Workspace {
        let (sender, jobs) = mpsc::channel::<Job>();
        let workspace = Workspace { jobs: sender, changes: watch::Sender::new(()) };
        let handle = workspace.clone();
        thread::spawn(move || {
            let mut state = State::new(editor, handle);
            while let Ok(first) = jobs.recv() {
                // A burst of edits is parsed once, at its end.
                let settle: Job = Box::new(State::settle);
                for job in std::iter::once(first).chain(jobs.try_iter()).chain([settle]) {
                    // The panic hook has logged it, and the next job may well succeed.
                    let _ = catch_unwind(AssertUnwindSafe(|| job(&mut state)));
                }
            }
        });
        workspace
    }

    pub fn change(&self, job: impl FnOnce(&mut State) + Send + 'static) {
        // The thread lasts as long as the process.
        let _ = self.jobs.send(Box::new(job));
    }

    /// Replaces what earlier runs of the same `owners` left. `revision` is the one that ran.
    pub fn replace_marks(
        &self,
        owners: impl IntoIterator<Item = Arc<str>>,
        marks: Vec<Mark>,
        revision: u64,
    ) {
        let owners = owners.into_iter().collect();
        self.change(move |state| state.replace_marks(&owners, marks, revision));
    }

    /// Signals each change to any file's text, as soon as the model has it.
    pub fn changes(&self) -> watch::Receiver<()> {
        self.changes.subscribe()
    }

    /// Takes its place in the queue at once, not when it is awaited.
    pub fn snapshot(&self) -> impl Future<Output = Result<Snapshot>> + use<> {
        let (sender, receiver) = oneshot::channel();
        self.change(|state| {
            if !sender.is_closed() {
                let _ = sender.send(state.snapshot());
            }
        });
        async { receiver.await.map_err(|_| errors::bug()) }
    }
}
