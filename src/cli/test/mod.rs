//! `test`: runs the SUnit tests and `>>>` examples under some paths.

mod junit;
mod report;

use std::{
    fs::File,
    io::{self, BufWriter, Write},
    path::PathBuf,
    sync::{Mutex, PoisonError},
    time::Instant,
};

use indicatif::{ProgressBar, ProgressStyle};

use super::{Verdict, WrongCall, printable, running::Limits, sources};
use crate::eval::{
    Budgets, Stop,
    testing::{self, Tally, TestRequest, TestResult},
};

#[derive(clap::Args)]
pub struct Arguments {
    /// Files or folders whose tests run [default: the current folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    libraries: sources::Libraries,
    /// Run only the tests with this text in `Class>>selector`, whatever the case
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,
    /// Also write the results to this file, as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    #[command(flatten)]
    limits: Limits,
}

pub fn run(arguments: Arguments) -> Result<Verdict, WrongCall> {
    let Arguments { paths, libraries, filter, junit, limits } = arguments;
    let started = Instant::now();
    let loaded = sources::load(&sources::or_current_folder(paths), &libraries)?;
    // Before the tests run, so that nobody waits for a report that cannot be written.
    let cannot_write = |path: &PathBuf, error: io::Error| {
        WrongCall(format!("cannot write {}: {error}", path.display()))
    };
    let junit = junit
        .map(|path| File::create(&path).map_err(|it| cannot_write(&path, it)).map(|it| (it, path)))
        .transpose()?;
    for warning in report::load_warnings(&loaded) {
        let _ = writeln!(io::stderr(), "warning: {}", printable(&warning));
    }

    let request = TestRequest {
        items: testing::discover(&loaded.model, &loaded.files),
        model: loaded.model,
        filter: filter.clone(),
        budgets: limits.budgets(Budgets::default().time),
        stop: Stop::default(),
        roots: loaded.roots,
    };
    let results = run_with_progress(request);
    if let Some((file, path)) = junit {
        junit::write(BufWriter::new(file), &results).map_err(|it| cannot_write(&path, it))?;
    }

    if results.is_empty() {
        let hint = match filter {
            Some(filter) => format!("none matches `{filter}`"),
            None => {
                "a test is a method `test...` in a subclass of TestCase, or a comment with `>>>`"
                    .into()
            }
        };
        let _ = writeln!(io::stderr(), "error: found no tests: {}", printable(&hint));
        return Ok(Verdict::Faulty);
    }
    // A closed pipe means that the reader has seen enough.
    let _ = report::write(io::stdout().lock(), &results, started.elapsed());
    Ok(if results.iter().any(|it| it.status.is_fault()) { Verdict::Faulty } else { Verdict::Fine })
}

/// The bar shows on a terminal only. The results come back by class, each in its suite's order.
fn run_with_progress(request: TestRequest) -> Vec<TestResult> {
    let bar = ProgressBar::new(request.known_count() as u64);
    if let Ok(style) = ProgressStyle::with_template("[{bar:30}] {pos}/{len}  {wide_msg}") {
        bar.set_style(style.progress_chars("=> "));
    }
    let progress = Mutex::new((Vec::new(), Tally::default()));
    testing::run(request, &|result| {
        let (results, tally) = &mut *progress.lock().unwrap_or_else(PoisonError::into_inner);
        tally.add(result.status);
        results.push(result);
        bar.update(|state| {
            state.set_len(state.len().unwrap_or_default().max(results.len() as u64))
        });
        bar.set_message(tally.to_string());
        bar.inc(1);
    });
    bar.finish_and_clear();
    let (mut results, _) = progress.into_inner().unwrap_or_else(PoisonError::into_inner);
    results.sort_by_key(|it| it.id.class().as_str());
    results
}
