//! Test results as a person reads them.

use std::{
    fmt::Write as _,
    io::{self, Write},
    time::Duration,
};

use crate::{
    cli::{printable, running::stack_text, sources::Loaded},
    eval::{
        StackFrame,
        testing::{Comparison, Tally, TestResult, TestStatus},
    },
    syntax::LineIndex,
};

/// How much of a failure's stack the terminal shows. JUnit gets all of it.
const SHOWN_FRAMES: usize = 8;

/// Each fault with what the test wrote to the Transcript, then the counts.
pub fn write(mut out: impl Write, results: &[TestResult], elapsed: Duration) -> io::Result<()> {
    for result in results.iter().filter(|it| it.status.is_fault()) {
        let heading = match result.status {
            TestStatus::Failed => "FAILED",
            TestStatus::Stopped => "STOPPED",
            _ => "ERROR",
        };
        writeln!(
            out,
            "{heading} {}",
            printable(&format!("{}>>{}", result.id.class(), result.label))
        )?;
        let mut text = details(result, SHOWN_FRAMES);
        if !result.transcript.is_empty() {
            text += "Transcript:\n";
            text.extend(result.transcript.lines().map(|line| format!("  {line}\n")));
        }
        printable(&text).lines().try_for_each(|line| writeln!(out, "  {line}"))?;
        writeln!(out)?;
    }
    writeln!(out, "{} in {:.2} s", results.iter().collect::<Tally>(), elapsed.as_secs_f64())
}

/// The message, the values compared, and at most `frames` lines of stack.
pub fn details(result: &TestResult, frames: usize) -> String {
    let mut text = format!("{}\n", result.message);
    if let Some(Comparison { expected, actual }) = &result.comparison {
        let _ = writeln!(text, "expected: {expected}\n  actual: {actual}");
    }
    if result.stack.len() <= frames {
        return text + &stack_text(&result.stack);
    }
    // The outermost frame is the test's own line, which is always worth seeing.
    let (top, rest) = result.stack.split_at(frames - 2);
    let (left_out, test) = rest.split_at(rest.len() - 1);
    format!("{text}{}  ... {} more\n{}", stack_text(top), left_out.len(), stack_text(test))
}

/// What may have kept tests from being found.
pub fn load_warnings(loaded: &Loaded) -> impl Iterator<Item = String> {
    let broken = loaded.files.iter().map(|it| loaded.model.file(*it)).filter_map(|file| {
        let is_in_method =
            |at| file.outline.methods.iter().any(|it| it.range.contains_inclusive(at));
        let error = file.outline.errors.iter().find(|it| !is_in_method(it.range.start()))?;
        let line = LineIndex::new(&file.text).line(error.range.start()) + 1;
        Some(format!("{}:{line}: {}", file.path.display(), error.message))
    });
    loaded.problems.iter().map(ToString::to_string).chain(broken)
}

/// Counted from 1.
pub fn line_of(frame: &StackFrame) -> u32 {
    LineIndex::new(&frame.source.text).line(frame.range.start()) + 1
}
