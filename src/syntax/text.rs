//! Small facts about source text.

use super::{Ident, Name, TextRange, TextSize};

/// A comment's words: without its quotes where it has some, and with doubled ones made single.
pub fn comment_text(text: &str, range: TextRange) -> String {
    let comment = &text[range];
    let words = match comment.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inside) => inside.replace("\"\"", "\""),
        None => comment.replace("!!", "!"),
    };
    with_line_breaks(words.trim(), "\n")
}

pub fn is_identifier(text: &str) -> bool {
    text.starts_with(|c: char| !c.is_ascii_digit()) && text.chars().all(is_word_character)
}

pub fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Whether binary selectors are made of this character.
pub fn is_operator(character: char) -> bool {
    "+-*/\\~<>=@,%|&?!±·×÷".contains(character)
}

pub fn argument_count(selector: &str) -> usize {
    if selector.starts_with(is_operator) {
        1
    } else {
        selector.bytes().filter(|&it| it == b':').count()
    }
}

/// Texts are far shorter than 4 GB, see `limits::MAX_FILE_BYTES`.
pub(super) fn span(start: usize, end: usize) -> TextRange {
    TextRange::new(TextSize::new(start as u32), TextSize::new(end as u32))
}

pub fn with_line_breaks(text: &str, line_break: &str) -> String {
    text.replace("\r\n", "\n").replace(['\r', '\n'], line_break)
}

pub(super) fn ident(text: &str, range: TextRange) -> Ident {
    Ident { name: Name::new(&text[range]), range }
}

/// The inside of a string or symbol, without its `#` and quotes.
pub(super) fn unquoted(text: &str, range: TextRange) -> TextRange {
    let token = text[range].trim_start_matches('#');
    let end = usize::from(range.end());
    let start = end - token.len();
    match token.as_bytes() {
        [quote @ (b'\'' | b'"'), .., last] if quote == last => span(start + 1, end - 1),
        _ => span(start, end),
    }
}

/// The names in `range`, whatever stands between them.
pub(super) fn words(text: &str, range: TextRange) -> impl Iterator<Item = Ident> {
    word_ranges(text, range).map(|word| ident(text, word))
}

pub(super) fn word_ranges(text: &str, range: TextRange) -> impl Iterator<Item = TextRange> {
    let mut start = usize::from(range.start());
    text[range].split_inclusive(|c| !is_word_character(c)).filter_map(move |piece| {
        let word = piece.trim_end_matches(|c| !is_word_character(c));
        let range = span(start, start + word.len());
        start += piece.len();
        (!word.is_empty()).then_some(range)
    })
}
