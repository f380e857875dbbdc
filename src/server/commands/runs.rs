//! The runs that are under way, each on a thread of its own.

use std::{
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    thread,
};

use dashmap::{DashMap, Entry};
use tokio::sync::oneshot;
use tower_lsp::jsonrpc::{Error, Result};

use super::target::Inputs;
use crate::{
    eval::Stop,
    server::{context::Context, errors, workspace::Snapshot},
};

/// Each may fill a heap of its own.
pub const MAX_RUNS_AT_ONCE: usize = 16;
const STACK_BYTES: usize = 8 << 20;

#[derive(Clone, Default)]
pub struct Runs(Arc<Registry>);

#[derive(Default)]
struct Registry {
    /// By run id, each with the key of its target.
    active: DashMap<String, (Arc<str>, Stop)>,
    last_inputs: DashMap<Arc<str>, Inputs>,
    started: AtomicU64,
}

/// One run's entry in the registry, which goes when this is dropped.
pub struct Running {
    pub id: String,
    pub key: Arc<str>,
    pub stop: Stop,
    runs: Runs,
}

/// Cancelling a request only drops its future, and with it this.
pub struct StopOnDrop(pub Stop);

pub type Reply<T> = oneshot::Sender<Result<T>>;

/// Has `work` run on a new thread, which it may keep after it has replied.
pub async fn start<T: Send + 'static>(
    context: &Context,
    id: Option<String>,
    key: Arc<str>,
    work: impl FnOnce(Context, Snapshot, Running, Reply<T>) + Send + 'static,
) -> Result<T> {
    // Before the first `.await`, so that a stop that follows at once finds it.
    let running = context.runs.register(id, key)?;
    let _stop = StopOnDrop(running.stop.clone());
    let snapshot = context.workspace.snapshot().await?;
    let (reply, answer) = oneshot::channel();
    let context = context.clone();
    let builder = thread::Builder::new().name("run".into()).stack_size(STACK_BYTES);
    builder
        .spawn(move || work(context, snapshot, running, reply))
        .map_err(|error| errors::failed(format!("Cannot start a thread for the run: {error}")))?;
    answer.await.map_err(|_| errors::bug())?
}

impl Runs {
    /// Stops one run, or all. Answers how many.
    pub fn stop(&self, id: Option<&str>) -> usize {
        let matching = self.0.active.iter().filter(|run| id.is_none_or(|id| run.key() == id));
        matching.map(|run| run.value().1.request()).count()
    }

    /// The id of each run, with the key of its target.
    pub fn active(&self) -> Vec<(String, Arc<str>)> {
        self.0.active.iter().map(|run| (run.key().clone(), run.value().0.clone())).collect()
    }

    /// Remembers `given`, or recalls what was given last.
    pub(super) fn last_inputs(&self, key: Arc<str>, given: Option<Inputs>) -> Inputs {
        if let Some(given) = given {
            self.0.last_inputs.insert(key.clone(), given);
        }
        self.0.last_inputs.get(&key).map(|inputs| inputs.clone()).unwrap_or_default()
    }

    fn register(&self, id: Option<String>, key: Arc<str>) -> Result<Running> {
        if self.0.active.iter().filter(|run| !run.1.is_requested()).count() >= MAX_RUNS_AT_ONCE {
            return Err(errors::failed(format!(
                "{MAX_RUNS_AT_ONCE} runs are under way; stop some first."
            )));
        }
        let number = self.0.started.fetch_add(1, Ordering::Relaxed) + 1;
        let id = id.unwrap_or_else(|| format!("server-{number}"));
        let Entry::Vacant(entry) = self.0.active.entry(id.clone()) else {
            return Err(Error::invalid_params(format!("The run {id} is still under way.")));
        };
        let stop = Stop::default();
        entry.insert((key.clone(), stop.clone()));
        Ok(Running { id, key, stop, runs: self.clone() })
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.runs.0.active.remove(&self.id);
    }
}

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.request();
    }
}
