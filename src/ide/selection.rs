//! The steps by which a selection grows from the cursor to the whole file.

use super::{
    Code, FilePosition,
    nesting::{outer_range, sequences},
    probe::word_at,
};
use crate::{
    model::Model,
    syntax::{
        TextRange, TextSize,
        ast::{Body, ExprKind},
    },
};

/// Innermost first. Each holds the one before, and the last is the file.
pub fn selection_ranges(model: &Model, position: FilePosition) -> Vec<TextRange> {
    let source = model.file(position.file);
    let outline = &source.outline;
    let mut ranges = Vec::from_iter(word_at(&source.text, position.offset));
    ranges.extend(outline.classes.iter().flat_map(|it| it.comment.into_iter().chain([it.range])));
    ranges.extend(outline.methods.iter().flat_map(|method| [method.pattern, method.range]));
    add_ranges_of(&Code::at(model, position).body, &mut ranges);
    ranges.push(TextRange::up_to(TextSize::of(&*source.text)));

    ranges.retain(|range| range.contains_inclusive(position.offset));
    // Between two neighbours the cursor is on the second.
    ranges.sort_by_key(|range| (range.len(), range.end() == position.offset));
    let mut steps: Vec<TextRange> = Vec::new();
    for range in ranges {
        let grows = steps.last().is_none_or(|&last| range != last && range.contains_range(last));
        if grows && (!range.is_empty() || source.text.is_empty()) {
            steps.push(range);
        }
    }
    steps
}

fn add_ranges_of(body: &Body, ranges: &mut Vec<TextRange>) {
    ranges.extend(&body.comments);
    ranges.extend(body.pragmas.iter().map(|pragma| pragma.range));
    for expr in body.exprs.values() {
        ranges.extend([expr.range].into_iter().chain(expr.parenthesized));
        if let ExprKind::Send { message, .. } = &expr.kind {
            ranges.extend(&message.parts);
        }
    }
    for sequence in sequences(body) {
        let statements = sequence.statements.iter().map(|&it| outer_range(body, it));
        let statements = statements.reduce(TextRange::cover);
        let with_temporaries = statements.zip(sequence.bars).map(|(all, bars)| all.cover(bars));
        ranges.extend([sequence.bars, statements, with_temporaries].into_iter().flatten());
    }
}

#[cfg(test)]
mod tests {
    use expect_test::{Expect, expect};

    use super::*;
    use crate::ide::fixture::Fixture;

    fn check(text: &str, expected: Expect) {
        let fixture = Fixture::new(text);
        let text = &fixture.model.file(fixture.files[0]).text;
        let steps = selection_ranges(&fixture.model, fixture.position());
        expected
            .assert_eq(&steps.iter().map(|&it| format!("{:?}\n", &text[it])).collect::<String>());
    }

    #[test]
    fn a_selection_grows_through_expressions_and_statements() {
        check(
            "Jar >> it [ | a | a cr. ^ [ :b | (a $0max: b) + 1 ] ]\n1",
            expect![[r#"
            "max"
            "max:"
            "a max: b"
            "(a max: b)"
            "(a max: b) + 1"
            "[ :b | (a max: b) + 1 ]"
            "^ [ :b | (a max: b) + 1 ]"
            "a cr. ^ [ :b | (a max: b) + 1 ]"
            "| a | a cr. ^ [ :b | (a max: b) + 1 ]"
            "Jar >> it [ | a | a cr. ^ [ :b | (a max: b) + 1 ] ]"
            "Jar >> it [ | a | a cr. ^ [ :b | (a max: b) + 1 ] ]\n1"
        "#]],
        );
    }

    #[test]
    fn half_typed_and_empty_files_have_steps_too() {
        check(
            "Jar >> it [ ^ (1 + si$0ze * ]",
            expect![[r#"
            "size"
            "1 + size"
            "1 + size *"
            "(1 + size *"
            "^ (1 + size *"
            "Jar >> it [ ^ (1 + size * ]"
        "#]],
        );
        check(
            "$0",
            expect![[r#"
            ""
        "#]],
        );
    }
}
