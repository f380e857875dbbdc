//! What is wrong in a file. Every rule works from certain knowledge, never from an inferred type,
//! and stays quiet where code that is not loaded could explain what it sees.

mod blocks;
mod definitions;
mod fields;
mod flow;
mod locals;
mod rule;
pub(super) mod sends;
#[cfg(test)]
mod tests;
mod undeclared;

use rustc_hash::FxHashMap;

pub use self::rule::Rule;
use super::{BodyCache, Code, FileRange, nesting::Nesting};
use crate::{
    model::{FileId, FreeNames, Model, Origin},
    syntax::{Name, SyntaxError, SyntaxErrorKind, TextRange, ast::ExprId},
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic {
    pub range: TextRange,
    pub rule: Rule,
    pub severity: Severity,
    pub message: String,
    pub related: Vec<(FileRange, String)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// The code cannot load, or fails where it is reached.
    Error,
    /// Very likely a mistake.
    Warning,
    /// Worth a look, but reflection or code that is not loaded may explain it.
    Hint,
}

/// In source order. `cache` belongs to this file, and spares the parsing of unchanged methods.
pub fn diagnostics(
    model: &Model,
    file: FileId,
    cache: &mut BodyCache,
    disabled: &[Rule],
) -> Vec<Diagnostic> {
    let model = &model.seen_from(file);
    let mut report = Report::new(model, file);
    let mut field_uses = fields::Uses::default();
    cache.for_each_code(model, file, |code| {
        field_uses.add(code);
        report.check_code(code);
    });
    definitions::check(&mut report);
    fields::check(&mut report, &field_uses);
    report.finish(disabled)
}

/// The diagnostics of one method or script, and those of the file's definitions.
pub(super) fn diagnostics_near(model: &Model, code: &Code, disabled: &[Rule]) -> Vec<Diagnostic> {
    let mut report = Report::new(model, code.file);
    report.check_code(code);
    definitions::check(&mut report);
    report.finish(disabled)
}

struct Report<'a> {
    model: &'a Model,
    file: FileId,
    text: &'a str,
    found: Vec<Diagnostic>,
    /// A file repeats its names and selectors, so what is learnt about one is kept.
    free_names: FreeNames,
    classes_meant: FxHashMap<Name, Option<Name>>,
    verdicts: FxHashMap<sends::Question, Option<(Severity, String)>>,
}

impl<'a> Report<'a> {
    fn new(model: &'a Model, file: FileId) -> Report<'a> {
        let source = model.file(file);
        let found = source.outline.errors.iter().map(Diagnostic::from).collect();
        Report {
            model,
            file,
            text: &source.text,
            found,
            free_names: FreeNames::default(),
            classes_meant: FxHashMap::default(),
            verdicts: FxHashMap::default(),
        }
    }

    fn origin(&self) -> Origin {
        self.model.file(self.file).origin
    }

    fn add(
        &mut self,
        rule: Rule,
        severity: Severity,
        range: TextRange,
        message: String,
    ) -> &mut Diagnostic {
        self.found.push_mut(Diagnostic { range, rule, severity, message, related: Vec::new() })
    }

    fn warn(&mut self, rule: Rule, range: TextRange, message: String) -> &mut Diagnostic {
        self.add(rule, Severity::Warning, range, message)
    }

    fn check_code(&mut self, code: &Code) {
        // The tree of half-typed code is a guess, and its syntax error says all that is needed.
        if !code.body.errors.is_empty() {
            return;
        }
        let nesting = Nesting::new(&code.body);
        undeclared::check(self, code, &nesting);
        locals::check(self, code, &nesting);
        blocks::check(self, code, &nesting);
        flow::check_reachability(self, code);
        // Statements that have run together make up messages that nobody wrote.
        if !flow::check_periods(self, code, &nesting) {
            sends::check(self, code, &nesting);
        }
    }

    fn finish(mut self, disabled: &[Rule]) -> Vec<Diagnostic> {
        self.found.retain(|diagnostic| !disabled.contains(&diagnostic.rule));
        self.found.sort_by_key(|diagnostic| (diagnostic.range.start(), diagnostic.rule));
        self.found
    }
}

impl From<&SyntaxError> for Diagnostic {
    fn from(error: &SyntaxError) -> Diagnostic {
        let (rule, severity) = match error.kind {
            SyntaxErrorKind::Malformed => (Rule::SyntaxError, Severity::Error),
            SyntaxErrorKind::PastedCharacter => (Rule::PastedCharacter, Severity::Error),
            SyntaxErrorKind::OverLimit => (Rule::OverLimit, Severity::Error),
            SyntaxErrorKind::BadEncoding => (Rule::Encoding, Severity::Warning),
            SyntaxErrorKind::OtherDialect => (Rule::OtherDialect, Severity::Warning),
        };
        let (range, message) = (error.range, error.message.clone());
        Diagnostic { range, rule, severity, message, related: Vec::new() }
    }
}

impl Diagnostic {
    fn note(&mut self, file: FileId, range: TextRange, message: impl Into<String>) {
        self.related.push((FileRange { file, range }, message.into()));
    }
}

/// Whether the expression stands in a block that is run to see it fail, as in `should:raise:`.
fn is_meant_to_fail(nesting: &Nesting<'_>, expr: ExprId) -> bool {
    let mut messages = nesting.blocks_around(expr).filter_map(|it| nesting.message_around(it));
    messages.any(|message| {
        let selector = message.selector.as_str();
        selector.contains("raise:") || ["on:do:", "onErrorDo:", "ifError:"].contains(&selector)
    })
}
