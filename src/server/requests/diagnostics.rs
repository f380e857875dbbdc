//! The diagnostics of a document: what its text shows, and what runs have found.

use tower_lsp::lsp_types::{
    Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity, DiagnosticTag, NumberOrString,
    Url,
};

use crate::{
    ide::{self, Severity},
    model::Origin,
    server::workspace::{Document, Failure, MarkKind, Snapshot},
    syntax::TextRange,
};

const SOURCE: &str = "smalltalk";

/// A closed file has only the failures of runs.
pub fn of_document(snapshot: &mut Snapshot, uri: &Url) -> Option<Vec<Diagnostic>> {
    let document = snapshot.focus(uri)?;
    if document.version.is_some() && document.uri != *uri {
        // It is open through a link, and has its diagnostics under that name.
        return None;
    }
    let mut diagnostics = Vec::new();
    if document.version.is_some() && document.source.origin != Origin::Kernel {
        let disabled = &snapshot.settings.disabled_diagnostics;
        let found = document
            .with_bodies(|it| ide::diagnostics(&snapshot.model, document.file, it, disabled));
        diagnostics.extend(found.into_iter().map(|found| convert(snapshot, &document, found)));
    }
    for mark in snapshot.marks_in(&document) {
        diagnostics.extend(match &*mark.kind {
            MarkKind::Failure(failure) => {
                Some(of_failure(snapshot, &document, mark.range, failure))
            }
            MarkKind::Unreached if document.version.is_some() => {
                Some(unreached(snapshot, &document, mark.range))
            }
            _ => None,
        });
    }
    Some(diagnostics)
}

pub(super) fn convert(
    snapshot: &Snapshot,
    document: &Document,
    found: ide::Diagnostic,
) -> Diagnostic {
    let can = &snapshot.editor.can;
    let related = found.related.into_iter().filter_map(|(place, message)| {
        Some(DiagnosticRelatedInformation { location: snapshot.location(place)?, message })
    });
    let related: Vec<_> = related.filter(|_| can.show_related_information).collect();
    Diagnostic {
        range: document.range(found.range),
        severity: Some(match found.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
            Severity::Hint => DiagnosticSeverity::HINT,
        }),
        code: Some(NumberOrString::String(found.rule.code().into())),
        source: Some(SOURCE.into()),
        message: found.message,
        related_information: (!related.is_empty()).then_some(related),
        tags: (can.show_diagnostic_tags && found.rule.is_unnecessary())
            .then(|| vec![DiagnosticTag::UNNECESSARY]),
        ..Diagnostic::default()
    }
}

fn unreached(snapshot: &Snapshot, document: &Document, range: TextRange) -> Diagnostic {
    Diagnostic {
        range: document.range(range),
        severity: Some(DiagnosticSeverity::HINT),
        code: Some(NumberOrString::String("not-reached".into())),
        source: Some(SOURCE.into()),
        message: "The watched run did not reach this.".into(),
        tags: snapshot.editor.can.show_diagnostic_tags.then(|| vec![DiagnosticTag::UNNECESSARY]),
        ..Diagnostic::default()
    }
}

fn of_failure(
    snapshot: &Snapshot,
    document: &Document,
    range: TextRange,
    failure: &Failure,
) -> Diagnostic {
    let mut diagnostic = Diagnostic {
        range: document.range(range),
        severity: Some(DiagnosticSeverity::ERROR),
        code: Some(NumberOrString::String(failure.code.into())),
        source: Some(SOURCE.into()),
        message: failure.message.clone(),
        ..Diagnostic::default()
    };
    let frames = failure.stack.iter().cloned();
    if snapshot.editor.can.show_related_information {
        let related =
            frames.map(|(message, location)| DiagnosticRelatedInformation { location, message });
        diagnostic.related_information = Some(related.collect());
    } else {
        diagnostic.message.extend(frames.map(|(label, _)| format!("\n  {label}")));
    }
    diagnostic
}
