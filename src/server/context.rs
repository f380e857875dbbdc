//! What exists once the client has said who it is, and how requests get their work done.

use std::sync::Arc;

use serde::Serialize;
use tokio::sync::oneshot;
use tower_lsp::{jsonrpc::Result, lsp_types::Url};

use super::{
    commands::{Inspections, Runs, Watch},
    editor::Editor,
    errors,
    transport::Prepared,
    workspace::{Snapshot, Workspace},
};

#[derive(Clone)]
pub struct Context {
    pub editor: Arc<Editor>,
    pub workspace: Workspace,
    pub runs: Runs,
    pub watch: Watch,
    pub inspections: Inspections,
}

impl Context {
    pub fn new(editor: Editor) -> Context {
        let editor = Arc::new(editor);
        let workspace = Workspace::start(editor.clone());
        Context {
            editor,
            workspace,
            runs: Runs::default(),
            watch: Watch::default(),
            inspections: Inspections::default(),
        }
    }

    /// Runs `handler` on a worker thread, with a snapshot of the moment of the call.
    pub async fn read<P: Send + 'static, R: Send + 'static>(
        &self,
        params: P,
        handler: impl FnOnce(&mut Snapshot, P) -> R + Send + 'static,
    ) -> Result<R> {
        let mut snapshot = self.workspace.snapshot().await?;
        let (sender, answer) = oneshot::channel();
        tokio::task::spawn_blocking(move || {
            let is_cancelled = sender.is_closed();
            if !is_cancelled {
                let _ = sender.send(handler(&mut snapshot, params));
            }
        });
        answer.await.map_err(|_| errors::bug())
    }

    /// As `read`, where the handler's result is the request's. It is serialised on the worker.
    pub async fn answer<P: Send + 'static, R: Serialize>(
        &self,
        params: P,
        handler: impl FnOnce(&mut Snapshot, P) -> Option<R> + Send + 'static,
    ) -> Result<Option<R>> {
        self.read(params, |snapshot, params| prepare(&handler(snapshot, params)))
            .await?
            .map(Prepared::reply)
    }

    /// As `answer`, for edits, which would damage any text but the one they are for.
    pub async fn answer_with_edits<P: Send + 'static, R: Serialize>(
        &self,
        uri: Url,
        params: P,
        handler: impl FnOnce(&mut Snapshot, P) -> Result<Option<R>> + Send + 'static,
    ) -> Result<Option<R>> {
        let version = move |snapshot: &Snapshot| {
            (snapshot.revision, snapshot.open.get(&uri).map(|document| document.version))
        };
        let version_then = version.clone();
        let work = move |snapshot: &mut Snapshot, params| {
            (version_then(snapshot), handler(snapshot, params).and_then(|it| prepare(&it)))
        };
        let (then, answer) = self.read(params, work).await?;
        let now = version(&self.workspace.snapshot().await?);
        if now == then { answer.map(Prepared::reply) } else { Err(errors::content_modified()) }
    }
}

fn prepare(result: &impl Serialize) -> Result<Prepared> {
    Prepared::new(result).map_err(|_| errors::bug())
}
