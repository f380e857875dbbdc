//! What `eval` and `run` share: budgets, the Transcript on standard output, and errors.

use std::{
    io::{self, IsTerminal, Write},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use super::{Verdict, printable, sources::Loaded};
use crate::{
    eval::{Budgets, Outcome, Session, StackFrame, Status, Stop, Target},
    syntax::{ColumnUnit, LineIndex},
};

#[derive(clap::Args)]
pub struct Limits {
    /// Stop after this long [default: no limit, and 10 for each test]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    seconds: Option<Duration>,
    /// The size of the heap
    #[arg(long, value_name = "MEGABYTES", default_value_t = (Budgets::default().heap_bytes >> 20) as u32)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    heap_megabytes: u32,
    /// The depth of the Smalltalk stack
    #[arg(long, value_name = "COUNT", default_value_t = Budgets::default().frames)]
    frames: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Value {
    Printed,
    Dropped,
}

impl Limits {
    /// Zero seconds means no limit.
    pub fn budgets(&self, default_time: Option<Duration>) -> Budgets {
        Budgets {
            heap_bytes: (self.heap_megabytes as usize).saturating_mul(1 << 20),
            frames: self.frames,
            time: self.seconds.or(default_time).filter(|time| !time.is_zero()),
        }
    }
}

pub fn run(loaded: Loaded, target: &Target, limits: &Limits, value: Value) -> Verdict {
    let (stop, is_mid_line) = (Stop::default(), Arc::new(AtomicBool::new(false)));
    let transcript = {
        let (stop, is_mid_line) = (stop.clone(), is_mid_line.clone());
        move |text: &str| {
            if !text.is_empty() {
                is_mid_line.store(!text.ends_with('\n'), Ordering::Relaxed);
            }
            // Nobody reads on after `| head`.
            if write_out(text).is_err() {
                stop.request();
            }
        }
    };
    let model = target.view_of(&loaded.model);
    let mut session =
        Session::new(&model, limits.budgets(None), stop, loaded.roots, Box::new(transcript));
    let outcome = match value {
        Value::Printed => session.run(target),
        Value::Dropped => session.run_silently(target),
    };
    let mut ending = if is_mid_line.load(Ordering::Relaxed) { "\n" } else { "" }.to_owned();
    if outcome.status == Status::Ok && value == Value::Printed {
        ending = ending + &outcome.value + "\n";
    }
    let _ = write_out(&ending);
    let mut report = failure(&outcome);
    report.extend(loaded.problems.iter().map(|problem| format!("warning: {problem}\n")));
    report.extend(outcome.notes.iter().map(|note| format!("note: {note}\n")));
    let _ = io::stderr().write_all(printable(&report).as_bytes());
    // The process ends here, and freeing the heap and the model would only take time.
    std::mem::forget((session, model, loaded.model));
    if outcome.status == Status::Ok { Verdict::Fine } else { Verdict::Faulty }
}

/// One line for each frame, with `path:line:column`.
pub fn stack_text(stack: &[StackFrame]) -> String {
    let line = |frame: &StackFrame| {
        let at =
            LineIndex::new(&frame.source.text).line_column(frame.range.start(), ColumnUnit::Utf32);
        format!(
            "  {} ({}:{}:{})\n",
            frame.label,
            frame.source.path.display(),
            at.line + 1,
            at.column + 1
        )
    };
    stack.iter().map(line).collect()
}

fn failure(outcome: &Outcome) -> String {
    match outcome.status {
        Status::Ok => String::new(),
        Status::Error | Status::Stopped => {
            format!("{}\n{}", outcome.value, stack_text(&outcome.stack))
        }
    }
}

/// A terminal is shown control characters, and a file or pipe gets them as they are.
fn write_out(text: &str) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    if stdout.is_terminal() {
        stdout.write_all(printable(text).as_bytes())?;
        return stdout.flush();
    }
    stdout.write_all(text.as_bytes())
}

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().map_err(|_| "expected a number".to_owned())?;
    Duration::try_from_secs_f64(seconds).map_err(|error| error.to_string())
}
