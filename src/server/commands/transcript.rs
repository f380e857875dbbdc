//! A run's Transcript: kept for its result, and passed on to the client in batches.

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use serde_json::json;
use tower_lsp::lsp_types::MessageType;

use crate::server::editor::Editor;

/// More of one run's output is dropped, so that a flood cannot swamp the editor.
pub const MAX_TRANSCRIPT_BYTES: usize = 1 << 20;
const BATCH_INTERVAL: Duration = Duration::from_millis(50);

#[derive(Clone)]
pub struct Transcript(Arc<Mutex<Output>>);

struct Output {
    editor: Arc<Editor>,
    run_id: String,
    text: String,
    sent: usize,
    is_cut: bool,
    is_muted: bool,
}

impl Transcript {
    pub fn new(editor: Arc<Editor>, run_id: String) -> Transcript {
        let output =
            Output { editor, run_id, text: String::new(), sent: 0, is_cut: false, is_muted: false };
        Transcript(Arc::new(Mutex::new(output)))
    }

    /// Sends what is written while the run lasts.
    pub fn forward(&self) {
        let output = Arc::downgrade(&self.0);
        self.output().editor.runtime.spawn(async move {
            tokio::time::sleep(BATCH_INTERVAL).await;
            while output.upgrade().is_some_and(|it| Transcript(it).send_batch()) {
                tokio::time::sleep(BATCH_INTERVAL).await;
            }
        });
    }

    pub fn write(&self, text: &str) {
        let mut output = self.output();
        if !output.is_cut && !output.is_muted {
            let fitting = text.floor_char_boundary(MAX_TRANSCRIPT_BYTES - output.text.len());
            output.text.push_str(&text[..fitting]);
            output.is_cut = fitting < text.len();
        }
    }

    /// Drops what is written from now on: code that runs only to be looked at is not the run.
    pub fn mute(&self) {
        self.output().is_muted = true;
    }

    /// Sends the rest. Answers all that was written, and a note if some was dropped.
    pub fn finish(self) -> (String, Option<String>) {
        let mut output = self.output();
        let length = output.text.len();
        output.send_up_to(length);
        (output.is_muted, output.sent) = (true, 0);
        let limit = MAX_TRANSCRIPT_BYTES >> 20;
        let note = output.is_cut.then(|| format!("The Transcript was cut off after {limit} MB."));
        (std::mem::take(&mut output.text), note)
    }

    /// Answers whether more may come.
    fn send_batch(&self) -> bool {
        let mut output = self.output();
        // A log message is a line of its own, so there half a line waits for its end.
        let end = match output.text[output.sent..].rfind('\n') {
            _ if output.editor.can.take_run_notifications => output.text.len(),
            Some(last) => output.sent + last + 1,
            None => output.sent,
        };
        output.send_up_to(end);
        !output.is_muted
    }

    fn output(&self) -> MutexGuard<'_, Output> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Output {
    fn send_up_to(&mut self, end: usize) {
        let text = &self.text[std::mem::replace(&mut self.sent, end)..end];
        if text.is_empty() {
            return;
        }
        if self.editor.can.take_run_notifications {
            self.editor.notify_extension(
                "smalltalk/transcript",
                json!({ "runId": self.run_id, "text": text }),
            );
        } else {
            self.editor.log(MessageType::LOG, text.strip_suffix('\n').unwrap_or(text));
        }
    }
}
