//! Files as people save them.

use super::render;
use crate::syntax::{ColumnUnit, LineColumn, LineIndex, TextSize, decode, encoding::Encoding};

#[test]
fn line_ends_change_nothing() {
    let text = "Object << #A\n\tpackage: 'P'\nA >> m\n^ 'a\nb'\n\nA >> n\n\t^ 1\nA new m";
    for line_end in ["\r\n", "\r"] {
        assert_eq!(render::file(&text.replace('\n', line_end)), render::file(text));
    }
    assert_eq!(
        render::file(&format!("\u{FEFF}{}", text.replacen('\n', "\r", 3))),
        render::file(text)
    );
}

#[test]
fn a_file_may_hold_no_code() {
    for text in ["", " \n", "\"Only a comment.\"", "Package { #name : #P }"] {
        assert_eq!(render::file(text), "");
    }
}

#[test]
fn each_encoding_is_recognised_and_written_back() {
    let mut encodings = vec![Encoding::Windows1252];
    for has_bom in [false, true] {
        encodings.push(Encoding::Utf8 { has_bom });
        encodings
            .extend([false, true].map(|is_big_endian| Encoding::Utf16 { is_big_endian, has_bom }));
    }
    for encoding in encodings {
        let decoded = decode(&encoding.encode("^ 'café €5'").unwrap());
        assert_eq!(
            (&*decoded.text, decoded.encoding, decoded.bad_bytes.len()),
            ("^ 'café €5'", encoding, 0)
        );
    }
    assert_eq!(Encoding::Windows1252.encode("λ"), None);
}

#[test]
fn a_bad_byte_spoils_one_character() {
    let cases: [(&[u8], &str); 3] = [
        (b"\xC3\xA9 \xFF x", "é \u{FFFD} x"),
        (b"a \x81 x", "a \u{FFFD} x"),
        (b"\xFF\xFEa\0\0\xD8x\0", "a\u{FFFD}x"),
    ];
    for (bytes, text) in cases {
        let decoded = decode(bytes);
        assert_eq!(decoded.text, text);
        assert_eq!(
            decoded.errors().map(|error| &text[error.range]).collect::<Vec<_>>(),
            ["\u{FFFD}"]
        );
    }
}

#[test]
fn positions_count_in_each_unit() {
    let text = "é\r\n\ra😀é!\nz";
    let index = LineIndex::new(text);
    let bang = TextSize::new(text.find('!').unwrap() as u32);
    for (unit, column) in [(ColumnUnit::Utf8, 7), (ColumnUnit::Utf16, 4), (ColumnUnit::Utf32, 3)] {
        assert_eq!(index.line_column(bang, unit), LineColumn { line: 2, column });
        assert_eq!(index.offset(LineColumn { line: 2, column }, unit), bang);
    }
}

#[test]
fn positions_out_of_range_are_clamped() {
    let text = "ab\r\n😀c";
    let index = LineIndex::new(text);
    let rest =
        |line, column| &text[index.offset(LineColumn { line, column }, ColumnUnit::Utf16).into()..];
    assert_eq!([rest(0, u32::MAX), rest(1, 1), rest(9, 0)], ["\r\n😀c", "😀c", ""]);
}
