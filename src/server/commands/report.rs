//! Tells the client how a run is going, by extension or in standard LSP.

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError, Weak},
    time::{Duration, Instant},
};

use serde::Serialize;
use serde_json::json;
use tower_lsp::lsp_types::MessageType;

use super::{inspections::Inspected, runs::Running, stack::Frame, tests::TestResult};
use crate::{
    eval,
    server::{
        editor::Editor,
        progress::{Progress, Work},
    },
};

/// More of one run's output is dropped, so that a flood cannot swamp the editor.
pub const MAX_TRANSCRIPT_BYTES: usize = 1 << 20;
pub const PROGRESS_TOKEN_PREFIX: &str = "smalltalk/run/";
const TRANSCRIPT_INTERVAL: Duration = Duration::from_millis(50);
/// A shorter run shows neither progress nor a Stop lens, which would only flicker.
const NOTICEABLE: Duration = Duration::from_millis(200);
const MESSAGE_CHARACTERS: usize = 300;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct RunResult {
    run_id: String,
    transcript: String,
    milliseconds: f64,
    #[serde(flatten)]
    ending: Ending,
}

#[derive(Serialize, Default)]
pub struct Ending {
    pub status: Status,
    pub value: String,
    pub stack: Vec<Frame>,
    pub notes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inspected: Option<Inspected>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tests: Option<Vec<TestResult>>,
}

#[derive(Serialize, Clone, Copy, Default, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    #[default]
    Ok,
    Error,
    Stopped,
}

pub struct Report {
    pub running: Running,
    pub transcript: Transcript,
    pub progress: Option<Progress>,
    editor: Arc<Editor>,
    label: String,
    began: Instant,
}

#[derive(Clone)]
pub struct Transcript(Arc<Mutex<Output>>);

struct Output {
    editor: Arc<Editor>,
    run_id: String,
    text: String,
    sent: usize,
    is_cut: bool,
    /// What an inspected object's `printOn:` writes later belongs to no run.
    has_ended: bool,
}

impl Report {
    pub fn begin(editor: &Arc<Editor>, running: Running, label: String) -> Report {
        let run_id = running.id.clone();
        editor.notify_extension("smalltalk/runStarted", json!({ "runId": run_id, "label": label }));
        let work = Work {
            token: format!("{PROGRESS_TOKEN_PREFIX}{run_id}"),
            title: format!("Running {label}"),
            is_cancellable: true,
            delay: NOTICEABLE,
        };
        let progress = (!editor.can.take_run_notifications).then(|| Progress::begin(editor, work));
        let output = Output {
            editor: editor.clone(),
            run_id,
            text: String::new(),
            sent: 0,
            is_cut: false,
            has_ended: false,
        };
        let transcript = Transcript(Arc::new(Mutex::new(output)));
        editor.runtime.spawn(follow(editor.clone(), Arc::downgrade(&transcript.0)));
        Report {
            running,
            transcript,
            progress,
            editor: editor.clone(),
            label,
            began: Instant::now(),
        }
    }

    pub fn end(self, mut ending: Ending) -> RunResult {
        let Report { running, transcript, editor, label, began, .. } = self;
        let run_id = running.id.clone();
        drop(running);
        if began.elapsed() >= NOTICEABLE {
            editor.refresh_lenses();
        }
        let mut output = transcript.output();
        let length = output.text.len();
        output.send_up_to(length);
        if output.is_cut {
            let limit = MAX_TRANSCRIPT_BYTES >> 20;
            ending.notes.push(format!("The Transcript was cut off after {limit} MB."));
        }
        output.has_ended = true;
        let transcript = std::mem::take(&mut output.text);
        let result =
            RunResult { run_id, transcript, milliseconds: milliseconds(began.elapsed()), ending };
        if editor.can.take_run_notifications {
            let params = json!({ "runId": result.run_id, "label": label, "result": result });
            editor.notify_extension("smalltalk/runEnded", params);
        } else {
            tell_plainly(&editor, &label, &result.ending);
        }
        result
    }
}

impl Transcript {
    pub fn write(&self, text: &str) {
        let mut output = self.output();
        if !output.is_cut && !output.has_ended {
            let fitting = text.floor_char_boundary(MAX_TRANSCRIPT_BYTES - output.text.len());
            output.text.push_str(&text[..fitting]);
            output.is_cut = fitting < text.len();
        }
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

    /// A log message is a line of its own, so there half a line waits for its end.
    fn send_what_is_ready(&mut self) {
        let whole_lines = self.text[self.sent..].rfind('\n').map_or(0, |last| last + 1);
        let takes_pieces = self.editor.can.take_run_notifications;
        self.send_up_to(if takes_pieces { self.text.len() } else { self.sent + whole_lines });
    }
}

impl From<eval::Status> for Status {
    fn from(status: eval::Status) -> Status {
        match status {
            eval::Status::Ok => Status::Ok,
            eval::Status::Error => Status::Error,
            eval::Status::Stopped => Status::Stopped,
        }
    }
}

pub fn milliseconds(time: Duration) -> f64 {
    time.as_micros() as f64 / 1000.0
}

/// With runs of white space and control characters as one space, and an ellipsis if it is cut.
pub fn on_one_line(text: &str, most_characters: usize) -> String {
    let words =
        text.split(|it: char| it.is_whitespace() || it.is_control()).filter(|it| !it.is_empty());
    let mut characters = words.flat_map(|word| std::iter::once(' ').chain(word.chars())).skip(1);
    let mut line: String = characters.by_ref().take(most_characters).collect();
    line.extend(characters.next().map(|_| '…'));
    line
}

async fn follow(editor: Arc<Editor>, output: Weak<Mutex<Output>>) {
    let mut until_noticeable = Some(NOTICEABLE);
    loop {
        tokio::time::sleep(TRANSCRIPT_INTERVAL).await;
        let Some(transcript) = output.upgrade().map(Transcript) else { return };
        let mut output = transcript.output();
        if output.has_ended {
            return;
        }
        output.send_what_is_ready();
        until_noticeable = until_noticeable.and_then(|left| left.checked_sub(TRANSCRIPT_INTERVAL));
        if until_noticeable == Some(Duration::ZERO) {
            editor.refresh_lenses();
        }
    }
}

fn tell_plainly(editor: &Editor, label: &str, ending: &Ending) {
    let kind = match ending.status {
        Status::Ok => MessageType::INFO,
        Status::Error => MessageType::ERROR,
        Status::Stopped => MessageType::WARNING,
    };
    let mut text = format!("{label} → {}", ending.value);
    if !editor.can.show_hints {
        editor.show(kind, on_one_line(&text, MESSAGE_CHARACTERS));
    }
    text.extend(ending.stack.iter().map(Frame::line));
    for fault in ending.tests.iter().flatten().filter(|test| test.is_fault) {
        text += &format!("\n{}: {}", fault.label, fault.message.as_deref().unwrap_or_default());
        text.extend(fault.stack.iter().map(Frame::line));
    }
    text.extend(ending.notes.iter().map(|note| format!("\n{note}")));
    editor.log(kind, text);
}
