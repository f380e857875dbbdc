//! Tells the client how a run is going, by extension or in standard LSP.

use std::{
    sync::{Arc, Weak},
    time::{Duration, Instant},
};

use serde::Serialize;
use serde_json::json;
use tower_lsp::lsp_types::MessageType;

use super::{
    inspections::Inspected, runs::Running, stack::Frame, tests::TestResult, transcript::Transcript,
};
use crate::{
    eval,
    server::{
        editor::Editor,
        progress::{Progress, Work},
    },
};

pub const PROGRESS_TOKEN_PREFIX: &str = "smalltalk/run/";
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
    pub label: String,
    progress: Option<Progress>,
    is_seen: bool,
    editor: Arc<Editor>,
    began: Arc<Instant>,
}

impl Report {
    pub fn begin(editor: &Arc<Editor>, running: Running, label: String) -> Report {
        editor.notify_extension(
            "smalltalk/runStarted",
            json!({ "runId": running.id, "label": label }),
        );
        let work = Work {
            token: format!("{PROGRESS_TOKEN_PREFIX}{}", running.id),
            title: format!("Running {label}"),
            is_cancellable: true,
            is_measured: false,
            delay: NOTICEABLE,
        };
        let progress = (!editor.can.take_run_notifications).then(|| Progress::begin(editor, work));
        let report = Report { progress, is_seen: true, ..Report::unseen(editor, running, label) };
        report.transcript.forward();
        editor.runtime.spawn(show_stop_lens(editor.clone(), Arc::downgrade(&report.began)));
        report
    }

    /// For the repeated runs of a watch, which show in the text alone.
    pub fn unseen(editor: &Arc<Editor>, running: Running, label: String) -> Report {
        let transcript = Transcript::new(editor.clone(), running.id.clone());
        let (editor, began) = (editor.clone(), Arc::new(Instant::now()));
        Report { running, transcript, label, progress: None, is_seen: false, editor, began }
    }

    pub fn test_ended(&self, result: &TestResult, done: usize, total: usize) {
        self.progress.iter().for_each(|progress| progress.report(done, total));
        if self.is_seen {
            let params = json!({ "runId": self.running.id, "result": result });
            self.editor.notify_extension("smalltalk/testResult", params);
        }
    }

    pub fn end(self, mut ending: Ending) -> RunResult {
        let Report { running, transcript, editor, label, began, .. } = self;
        let run_id = running.id.clone();
        drop(running);
        if began.elapsed() >= NOTICEABLE {
            editor.refresh_lenses();
        }
        let (transcript, note) = transcript.finish();
        ending.notes.extend(note);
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

/// Has the Stop lens shown once the run has lasted.
async fn show_stop_lens(editor: Arc<Editor>, runs_on: Weak<Instant>) {
    tokio::time::sleep(NOTICEABLE).await;
    if runs_on.strong_count() > 0 {
        editor.refresh_lenses();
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
