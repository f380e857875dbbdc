//! Adding names between the bars, and taking them out.

use crate::{
    ide::{
        TextEdit,
        layout::{before, indentation, line_break, starts_line, with_surrounding_space},
        nesting::{outer_range, sequence, sequences},
    },
    syntax::{
        TextRange, TextSize,
        ast::{Body, ExprId, LocalId},
    },
};

/// In `block`, or else in the method or script. `None` where that has no statement.
pub fn declare_temporary(
    text: &str,
    body: &Body,
    block: Option<ExprId>,
    name: &str,
) -> Option<TextEdit> {
    let sequence = sequence(body, block);
    if let Some(&last) = sequence.temporaries.last() {
        return Some(TextEdit::insert(body[last].ident.range.end(), format!(" {name}")));
    }
    if let Some(bars) = sequence.bars {
        let space = if text[bars].starts_with("| ") { "" } else { " " };
        return Some(TextEdit::insert(bars.start() + TextSize::of('|'), format!(" {name}{space}")));
    }
    let start = outer_range(body, *sequence.statements.first()?).start();
    let declaration = if starts_line(text, start) {
        format!("| {name} |{}{}", line_break(text, start), indentation(text, start))
    } else if before(text, start).ends_with('|') {
        format!(" | {name} | ")
    } else {
        format!("| {name} | ")
    };
    Some(TextEdit::insert(start, declaration))
}

/// Bars that would hold nothing go too.
pub fn remove_temporaries(text: &str, body: &Body, removed: &[LocalId]) -> Vec<TextEdit> {
    let mut edits = Vec::new();
    for sequence in sequences(body) {
        let (Some(bars), declared) = (sequence.bars, &sequence.temporaries) else { continue };
        let gone: Vec<LocalId> =
            declared.iter().copied().filter(|it| removed.contains(it)).collect();
        if !gone.is_empty() && gone.len() == declared.len() && !text[bars].contains('"') {
            edits.push(TextEdit::delete(with_surrounding_space(text, bars)));
            continue;
        }
        edits.extend(gone.into_iter().map(|local| {
            let name = body[local].ident.range;
            let blanks = TextSize::of(before(text, name.start()).trim_end());
            TextEdit::delete(TextRange::new(blanks, name.end()))
        }));
    }
    edits
}
