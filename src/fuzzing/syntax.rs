//! Any bytes as a source file.

use crate::{
    ide::{DEFAULT_WIDTH, format},
    syntax::{self, LineIndex, Parse, TextRange, TextSize, ast::Body, limits::MAX_ERRORS_PER_FILE},
};

/// Decodes, parses, lowers and formats `bytes`, and panics where a promise is broken.
pub fn check_syntax(bytes: &[u8]) {
    let decoded = syntax::decode(bytes);
    if decoded.bad_bytes.is_empty() {
        assert_eq!(decoded.encoding.encode(&decoded.text).as_deref(), Some(bytes));
    }
    let text = &decoded.text;
    let parse = syntax::parse(text);
    assert!(parse.root().is_some_and(|root| !root.has_error()), "the scanner repairs everything");
    check_bodies(text, &parse);
    check_reparse(text, &parse);
    check_formatting(text);
}

fn check_bodies(text: &str, parse: &Parse) {
    let outline = parse.outline(text);
    assert_in_text(text, outline.errors.iter().map(|error| error.range));
    for method in &outline.methods {
        assert!(method.range.contains_range(method.pattern.cover(method.body)));
        let body = syntax::method_body(text, outline.form, method);
        assert_sound(text, &body);
        let is_reported =
            outline.errors.iter().any(|error| error.range.intersect(method.range).is_some());
        assert!(
            body.errors.is_empty() || is_reported || outline.errors.len() == MAX_ERRORS_PER_FILE
        );
    }
    assert_sound(text, &syntax::script_body(text, &outline));
    assert_sound(text, &syntax::statements_body(text, TextRange::up_to(TextSize::of(text))));
    let lone = syntax::outline_method_source(
        text,
        syntax::Name::new("Object"),
        syntax::outline::Side::Instance,
    );
    assert!(!lone.methods.is_empty() || !lone.errors.is_empty());
}

fn assert_sound(text: &str, body: &Body) {
    assert_in_text(text, body.exprs.values().map(|expr| expr.range));
    assert_in_text(text, body.errors.iter().map(|error| error.range));
    assert_in_text(text, syntax::examples(text, body).iter().map(|example| example.expected));
    for (id, expr) in body.exprs.iter() {
        expr.kind.for_each_child(|child| assert!(child < id));
    }
}

fn assert_in_text(text: &str, ranges: impl Iterator<Item = TextRange>) {
    for range in ranges {
        assert!(text.get(range.start().into()..range.end().into()).is_some());
    }
}

/// Deletes a piece of the text and puts it back, as an editor would.
fn check_reparse(text: &str, parse: &Parse) {
    let start = text.floor_char_boundary(text.len() / 2);
    let end = text.ceil_char_boundary(start + 1 + LineIndex::new(text).line_count() as usize % 7);
    let range = TextRange::new(TextSize::of(&text[..start]), TextSize::of(&text[..end]));
    let shorter = [&text[..start], &text[end..]].concat();
    let mut edited = parse.clone();
    edited.edit(text, range, "");
    edited.reparse(&shorter);
    assert_eq!(edited.outline(&shorter), syntax::outline(&shorter));
    edited.edit(&shorter, TextRange::empty(range.start()), &text[range]);
    edited.reparse(text);
    assert_eq!(edited.outline(text), parse.outline(text));
}

fn check_formatting(text: &str) {
    let formatting = format(text, None, DEFAULT_WIDTH);
    let is_blank = |text: &str| text.chars().all(|it| it.is_whitespace() || it == '\u{FEFF}');
    assert!(
        formatting.edits.iter().all(|edit| is_blank(&text[edit.range]) && is_blank(&edit.text))
    );
    if formatting.errors.is_empty() {
        assert_eq!(format(&formatting.apply(text), None, DEFAULT_WIDTH).edits, []);
    }
}

#[cfg(test)]
mod tests {
    use proptest::{
        prelude::*,
        sample::{Index, select},
        test_runner::RngSeed,
    };

    const SAMPLES: [&str; 3] = [
        include_str!("../../.fuzz/seeds/syntax/Bell.class.st"),
        include_str!("../../.fuzz/seeds/syntax/listing.st"),
        include_str!("../../.fuzz/seeds/syntax/file-out.st"),
    ];
    const PIECES: &[&str] = &[
        "",
        "[",
        "]",
        "(",
        ")",
        "{",
        "}",
        "#(",
        "#[",
        "'",
        "\"",
        "$",
        "#",
        "|",
        "<",
        ">",
        ".",
        ";",
        ":",
        ":=",
        "^",
        "!",
        "\n",
        "\r",
        " x ",
        " at: ",
        "1e",
        "\nA >> ",
        "\n{ #a : ",
        "\u{A0}",
        "‘",
        "\0",
    ];

    #[test]
    fn inputs_that_fuzzing_found() {
        for text in ["B>>b\nClass{", "1-1e:=A class>>a: b", " ; [A << #B (]>"] {
            super::check_syntax(text.as_bytes());
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 300,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn damaged_files_keep_the_promises(
            sample in select(&SAMPLES[..]),
            damages in prop::collection::vec((any::<Index>(), 0..4_usize, select(PIECES)), 0..5),
        ) {
            let mut bytes = sample.as_bytes().to_vec();
            for (place, deleted, piece) in damages {
                let start = place.index(bytes.len());
                bytes.splice(start..bytes.len().min(start + deleted), piece.bytes());
            }
            super::check_syntax(&bytes);
        }
    }
}
