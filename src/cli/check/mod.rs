//! `check`: the editor's diagnostics, for a terminal or a CI job.

mod render;

use std::{
    io::{self, Write},
    path::PathBuf,
};

use rayon::prelude::*;

use super::{
    Verdict, WrongCall, printable,
    sources::{self, Libraries},
};
use crate::ide::{self, BodyCache, Rule, Severity};

#[derive(clap::Args)]
pub struct Arguments {
    /// Files or folders to check [default: the current folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    libraries: Libraries,
    /// How to print the diagnostics
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Leave out the diagnostics with these codes
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    disable: Vec<Rule>,
    /// Also print hints, which reflection or code that is not loaded may explain
    #[arg(long)]
    hints: bool,
    /// Exit with 1 on a warning too
    #[arg(long)]
    deny_warnings: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// Each with its line of source
    Text,
    /// One line each, as editors' error lists read them
    Short,
    /// An array of {path, line, column, severity, code, message}
    Json,
}

pub fn run(arguments: Arguments) -> Result<Verdict, WrongCall> {
    let Arguments { paths, libraries, format, disable, hints, deny_warnings } = arguments;
    let loaded = sources::load(&sources::or_current_folder(paths), &libraries)?;
    let model = &loaded.model;
    let check = |&file| {
        let mut diagnostics = ide::diagnostics(model, file, &mut BodyCache::default(), &disable);
        diagnostics.retain(|it| hints || it.severity != Severity::Hint);
        render::findings(model, file, diagnostics)
    };
    let findings: Vec<_> = loaded.files.par_iter().flat_map_iter(check).collect();

    let report = match format {
        Format::Text => render::text(&findings),
        Format::Short => render::short(&findings),
        Format::Json => render::json(&findings),
    };
    // A reader that has gone, as `head` does, changes nothing about the verdict.
    let _ = io::stdout().write_all(report.as_bytes());
    for problem in &loaded.problems {
        let _ = writeln!(io::stderr(), "error: {}", printable(&problem.to_string()));
    }
    if !matches!(format, Format::Json) {
        let _ = writeln!(io::stderr(), "{}", render::summary(loaded.files.len(), &findings));
    }
    let mildest_fault = if deny_warnings { Severity::Warning } else { Severity::Error };
    let is_fine =
        loaded.problems.is_empty() && findings.iter().all(|it| it.severity > mildest_fault);
    Ok(if is_fine { Verdict::Fine } else { Verdict::Faulty })
}
