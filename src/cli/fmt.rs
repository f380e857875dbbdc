//! `fmt`: formats files in place.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use rayon::prelude::*;

use super::{Verdict, WrongCall, printable, sources};
use crate::{
    ide,
    loading::{self, Discovery, Entry},
    syntax::{ColumnUnit, LineIndex, SyntaxError},
};

#[derive(clap::Args)]
pub struct Arguments {
    /// Files or folders [default: the current folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Change nothing, and list the files that are not formatted
    #[arg(long)]
    check: bool,
    /// The column at which lines are broken
    #[arg(long, value_name = "COLUMNS", default_value_t = ide::DEFAULT_WIDTH)]
    width: usize,
}

pub fn run(arguments: Arguments) -> Result<Verdict, WrongCall> {
    let paths = sources::or_current_folder(arguments.paths.clone());
    let found = sources::find(&mut Discovery::default(), &paths)?;
    let reports: Vec<Report> =
        found.files.par_iter().map(|file| format_file(file, &arguments)).collect();

    let changed: Vec<&Path> = reports.iter().filter_map(|report| report.changed).collect();
    let mut problems: Vec<String> = found.problems.iter().map(ToString::to_string).collect();
    problems.extend(reports.iter().flat_map(|report| report.problems.iter().cloned()));
    // A reader that has gone away, such as `head`, does not change the verdict.
    for path in &changed {
        let state = if arguments.check { "not formatted" } else { "formatted" };
        let _ = writeln!(io::stdout(), "{state}: {}", printable(&path.display().to_string()));
    }
    for problem in &problems {
        let _ = writeln!(io::stderr(), "error: {}", printable(problem));
    }
    let is_fine = problems.is_empty() && (changed.is_empty() || !arguments.check);
    Ok(if is_fine { Verdict::Fine } else { Verdict::Faulty })
}

#[derive(Default)]
struct Report<'a> {
    /// The file, if it has been rewritten or would be.
    changed: Option<&'a Path>,
    problems: Vec<String>,
}

fn format_file<'a>(file: &'a Entry, arguments: &Arguments) -> Report<'a> {
    let path = file.path.strip_prefix(".").unwrap_or(&file.path);
    let decoded = match loading::read(path) {
        Ok(decoded) => decoded,
        Err(problem) => return Report { changed: None, problems: vec![problem.to_string()] },
    };
    let text = &decoded.text;
    // Writing the text back would lose the bytes that are no characters.
    if !decoded.bad_bytes.is_empty() {
        return Report {
            changed: None,
            problems: describe(path, text, &Vec::from_iter(decoded.errors())),
        };
    }
    let formatting = ide::format(text, None, arguments.width);
    let mut report = Report { changed: None, problems: describe(path, text, &formatting.errors) };
    if formatting.edits.is_empty() {
        return report;
    }
    let written = match decoded.encoding.encode(&formatting.apply(text)) {
        _ if arguments.check => Ok(()),
        Some(bytes) => replace_contents(&file.real_path, &bytes),
        None => Err(io::Error::other("its encoding lacks one of its characters")),
    };
    match written {
        Ok(()) => report.changed = Some(path),
        Err(error) => {
            report.problems.push(format!("{}: cannot be written: {error}", path.display()))
        }
    }
    report
}

fn describe(path: &Path, text: &str, errors: &[SyntaxError]) -> Vec<String> {
    if errors.is_empty() {
        return Vec::new();
    }
    let lines = LineIndex::new(text);
    let describe_one = |error: &SyntaxError| {
        let place = lines.line_column(error.range.start(), ColumnUnit::Utf32);
        format!("{}:{}:{}: {}", path.display(), place.line + 1, place.column + 1, error.message)
    };
    errors.iter().map(describe_one).collect()
}

/// Whatever happens, the file holds either all of its old contents or all of the new.
fn replace_contents(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let metadata = fs::metadata(path)?;
    let folder = path.parent().filter(|_| metadata.is_file());
    let folder = folder.ok_or_else(|| io::Error::other("it is no regular file"))?;
    if metadata.permissions().readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    let mut replacement = tempfile::NamedTempFile::new_in(folder)?;
    replacement.write_all(bytes)?;
    replacement.as_file().set_permissions(metadata.permissions())?;
    replacement.as_file().sync_data()?;
    replacement.persist(path)?;
    Ok(())
}
