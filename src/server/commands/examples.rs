//! The edit that makes a failed example say what is so.

use super::{report::Report, run};
use crate::{
    eval::{Status, Target},
    ide::{FileRange, TextEdit, statements},
    server::workspace::Snapshot,
};

/// `None` where no source text evaluates to something equal to the actual value.
pub fn correction(snapshot: &Snapshot, comment: FileRange, report: &Report) -> Option<TextEdit> {
    let example = statements::example(&snapshot.model, comment.file, comment.range)?;
    let expression =
        snapshot.model.file(comment.file).text[example.expression].replace("\"\"", "\"");
    let target = Target::Expression(format!("Evaluation sourceFor: [ {expression}\n] value"));
    let outcome = run::session(snapshot, &target, report).run(&target);
    let printed = Some(outcome.value).filter(|_| outcome.status == Status::Ok)?;
    let source = printed.strip_prefix('\'')?.strip_suffix('\'')?.replace("''", "'");
    Some(TextEdit::replace(example.expected, statements::as_operand(source).replace('"', "\"\"")))
}
