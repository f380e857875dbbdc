//! Work-done progress, reported from any thread.

use std::{sync::Arc, time::Duration};

use tokio::sync::watch;
use tower_lsp::lsp_types::{
    NumberOrString, ProgressParams, ProgressParamsValue, WorkDoneProgress, WorkDoneProgressBegin,
    WorkDoneProgressCreateParams, WorkDoneProgressEnd, WorkDoneProgressReport, notification,
    request::WorkDoneProgressCreate,
};

use super::editor::Editor;

const REPORT_INTERVAL: Duration = Duration::from_millis(100);

/// Ends when it is dropped.
pub struct Progress(watch::Sender<(usize, usize)>);

pub struct Work {
    pub token: String,
    pub title: String,
    pub is_cancellable: bool,
    /// Whether it has a known number of steps, and so a percentage.
    pub is_measured: bool,
    /// Work that ends sooner is not shown at all.
    pub delay: Duration,
}

impl Progress {
    pub fn begin(editor: &Arc<Editor>, work: Work) -> Progress {
        let (sender, steps) = watch::channel((0, 0));
        if editor.can.show_progress {
            editor.runtime.spawn(show(editor.clone(), work, steps));
        }
        Progress(sender)
    }

    pub fn report(&self, done: usize, total: usize) {
        self.0.send_replace((done, total));
    }
}

async fn show(editor: Arc<Editor>, work: Work, mut steps: watch::Receiver<(usize, usize)>) {
    let mut watched = steps.clone();
    let ended = async move { while watched.changed().await.is_ok() {} };
    if !work.delay.is_zero() && tokio::time::timeout(work.delay, ended).await.is_ok() {
        return;
    }
    let token = NumberOrString::String(work.token);
    let create = WorkDoneProgressCreateParams { token: token.clone() };
    if editor.ask::<WorkDoneProgressCreate>(create).await.is_none() {
        return;
    }
    let send = |progress| {
        let value = ProgressParamsValue::WorkDone(progress);
        editor
            .outbox
            .notify::<notification::Progress>(ProgressParams { token: token.clone(), value });
    };
    send(WorkDoneProgress::Begin(WorkDoneProgressBegin {
        title: work.title,
        cancellable: Some(work.is_cancellable),
        message: None,
        percentage: work.is_measured.then_some(0),
    }));
    let mut furthest = 0;
    while steps.changed().await.is_ok() {
        let (done, total) = *steps.borrow_and_update();
        // Parallel workers report out of order, and a percentage must not fall.
        furthest = done.max(furthest);
        send(WorkDoneProgress::Report(WorkDoneProgressReport {
            cancellable: None,
            message: Some(format!("{furthest}/{total}")),
            percentage: work.is_measured.then_some((100 * furthest / total.max(1)).min(100) as u32),
        }));
        tokio::time::sleep(REPORT_INTERVAL).await;
    }
    send(WorkDoneProgress::End(WorkDoneProgressEnd::default()));
}
