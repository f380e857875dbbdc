//! Diagnostics as text for people and as JSON for programs. Neither can drive a terminal.

use std::{
    env,
    io::{self, IsTerminal},
    ops::Range,
};

use annotate_snippets::{AnnotationKind, Level, Origin, Renderer, Snippet};
use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::{
    cli::printable,
    ide::{Diagnostic, FileRange, Severity, counted},
    model::{FileId, Model},
    syntax::{ColumnUnit, LineIndex},
};

/// A diagnostic with its places worked out.
#[derive(Serialize)]
pub struct Finding<'a> {
    #[serde(flatten)]
    place: Place,
    #[serde(serialize_with = "serialize_severity")]
    pub severity: Severity,
    code: &'static str,
    message: String,
    /// The first line of what is marked, and the marked bytes in it.
    #[serde(skip)]
    source: (&'a str, Range<usize>),
    #[serde(skip)]
    notes: Vec<(Place, String)>,
}

pub fn findings(model: &Model, file: FileId, diagnostics: Vec<Diagnostic>) -> Vec<Finding<'_>> {
    let mut lines = Lines { model, indexes: FxHashMap::default() };
    let finding = |Diagnostic { range, rule, severity, message, related }| Finding {
        place: lines.place(FileRange { file, range }),
        severity,
        code: rule.code(),
        message,
        source: lines.source(FileRange { file, range }),
        notes: related.into_iter().map(|(at, note)| (lines.place(at), note)).collect(),
    };
    diagnostics.into_iter().map(finding).collect()
}

pub fn text(findings: &[Finding<'_>]) -> String {
    let has_colour =
        io::stdout().is_terminal() && env::var_os("NO_COLOR").is_none_or(|it| it.is_empty());
    let renderer = if has_colour { Renderer::styled() } else { Renderer::plain() };
    findings.iter().map(|finding| with_source(&renderer, finding) + "\n\n").collect()
}

pub fn short(findings: &[Finding<'_>]) -> String {
    let line = |Finding { place, severity, code, message, .. }: &Finding<'_>| {
        one_line(&format!("{place}: {}[{code}]: {message}", name(*severity))) + "\n"
    };
    findings.iter().map(line).collect()
}

pub fn json(findings: &[Finding<'_>]) -> String {
    let json = serde_json::to_string_pretty(findings).unwrap_or_default();
    // JSON itself escapes only the controls below the space.
    let escape = |it: char| match it {
        '\u{7F}'..='\u{9F}' => format!("\\u{:04x}", u32::from(it)),
        _ => it.to_string(),
    };
    json.chars().chain(['\n']).map(escape).collect()
}

pub fn summary(file_count: usize, findings: &[Finding<'_>]) -> String {
    let counts =
        [Severity::Error, Severity::Warning, Severity::Hint].into_iter().filter_map(|severity| {
            let count = findings.iter().filter(|it| it.severity == severity).count();
            (count > 0).then(|| counted(count, name(severity)))
        });
    let counts = if findings.is_empty() {
        "no problems".to_owned()
    } else {
        counts.collect::<Vec<_>>().join(", ")
    };
    format!("Checked {}: {counts}.", counted(file_count, "file"))
}

/// Lines and columns count from 1, and columns in characters.
#[derive(Serialize)]
struct Place {
    path: String,
    line: usize,
    column: usize,
}

impl std::fmt::Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}:{}:{}", self.path, self.line, self.column)
    }
}

struct Lines<'a> {
    model: &'a Model,
    indexes: FxHashMap<FileId, LineIndex>,
}

impl<'a> Lines<'a> {
    fn place(&mut self, FileRange { file, range }: FileRange) -> Place {
        let at = self.index(file).line_column(range.start(), ColumnUnit::Utf32);
        let path = self.model.file(file).path.display().to_string();
        Place { path, line: at.line as usize + 1, column: at.column as usize + 1 }
    }

    fn source(&mut self, FileRange { file, range }: FileRange) -> (&'a str, Range<usize>) {
        let index = self.index(file);
        let line = index.line_range(index.line(range.start())).unwrap_or(range);
        let text = self.model.file(file).text[line].trim_end_matches(['\n', '\r']);
        let within = |offset| usize::from(offset - line.start()).min(text.len());
        (text, within(range.start())..within(range.end()))
    }

    fn index(&mut self, file: FileId) -> &LineIndex {
        self.indexes.entry(file).or_insert_with(|| LineIndex::new(&self.model.file(file).text))
    }
}

/// In bytes. A longer line is generated code or data, which each diagnostic would lay out anew.
const MAX_SHOWN_LINE: usize = 2_000;

fn with_source(renderer: &Renderer, finding: &Finding<'_>) -> String {
    let Finding { place, severity, code, message, source: (line, marked), notes } = finding;
    let level = match severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Hint => Level::HELP.with_name(name(Severity::Hint)),
    };
    let title = level.primary_title(one_line(message)).id(*code);
    let path = one_line(&place.path);
    let group = if line.len() > MAX_SHOWN_LINE {
        title.element(Origin::path(path).line(place.line).char_column(place.column))
    } else {
        // The renderer disarms the other controls. These keep their two bytes, and so the mark its place.
        let line = line.replace(|it| ('\u{80}'..='\u{9F}').contains(&it), "¿");
        let snippet = Snippet::source(line).line_start(place.line).path(path);
        title.element(snippet.annotation(AnnotationKind::Primary.span(marked.clone())))
    };
    let notes =
        notes.iter().map(|(at, note)| Level::NOTE.message(one_line(&format!("{note}: {at}"))));
    renderer.render(&[group.elements(notes)])
}

fn one_line(text: &str) -> String {
    printable(text).replace('\n', "\\n")
}

fn name(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Hint => "hint",
    }
}

fn serialize_severity<S: serde::Serializer>(severity: &Severity, to: S) -> Result<S::Ok, S::Error> {
    to.serialize_str(name(*severity))
}
