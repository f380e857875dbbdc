//! The lines of a text, for features that read or imitate its layout. LF, CRLF and CR all end one.

use memchr::memmem;

use crate::syntax::{TextRange, TextSize, is_word_character};

const LINE_BREAKS: [char; 2] = ['\n', '\r'];
const BLANKS: [char; 2] = [' ', '\t'];

pub fn line_start(text: &str, offset: TextSize) -> TextSize {
    TextSize::of(before(text, offset).trim_end_matches(|it| !LINE_BREAKS.contains(&it)))
}

/// Where the line's break starts, or the end of the text.
pub fn line_end(text: &str, offset: TextSize) -> TextSize {
    let rest = after(text, offset);
    offset + TextSize::of(rest.split(LINE_BREAKS).next().unwrap_or(rest))
}

/// The blanks that start the line at `offset`.
pub fn indentation(text: &str, offset: TextSize) -> &str {
    let line = after(text, line_start(text, offset));
    &line[..line.len() - line.trim_start_matches(BLANKS).len()]
}

/// Whether only blanks stand before `offset` on its line.
pub fn starts_line(text: &str, offset: TextSize) -> bool {
    let head = before(text, offset).trim_end_matches(BLANKS);
    head.is_empty() || head.ends_with(LINE_BREAKS)
}

/// Whether only blanks stand after `offset` on its line.
pub fn ends_line(text: &str, offset: TextSize) -> bool {
    let tail = after(text, offset).trim_start_matches(BLANKS);
    tail.is_empty() || tail.starts_with(LINE_BREAKS)
}

pub fn spans_lines(text: &str, range: TextRange) -> bool {
    text[range].contains(LINE_BREAKS)
}

/// The break that ends the line at `offset`, or else the line before.
pub fn line_break(text: &str, offset: TextSize) -> &'static str {
    let following = after(text, line_end(text, offset));
    let preceding = before(text, line_start(text, offset));
    let breaks = || ["\r\n", "\n", "\r"].into_iter();
    let next = breaks().find(|it| following.starts_with(it));
    next.or_else(|| breaks().find(|it| preceding.ends_with(it))).unwrap_or("\n")
}

/// What to delete so that `range` leaves no gap: its lines if it fills them, or else the blanks on
/// one side of it.
pub fn with_surrounding_space(text: &str, range: TextRange) -> TextRange {
    let (start, end) = (range.start(), range.end());
    let blanks_before = TextSize::of(before(text, start).trim_end_matches(BLANKS));
    match (starts_line(text, start), ends_line(text, end)) {
        (true, true) => {
            let next_line = line_end(text, end) + TextSize::of(line_break(text, end));
            TextRange::new(blanks_before, next_line.min(TextSize::of(text)))
        }
        (false, true) => TextRange::new(blanks_before, end),
        (_, false) => {
            let rest = after(text, end).trim_start_matches(BLANKS);
            TextRange::new(start, TextSize::of(text) - TextSize::of(rest))
        }
    }
}

/// Without the white space at either end.
pub fn trimmed(text: &str, range: TextRange) -> TextRange {
    let inside = text[range].trim_start();
    TextRange::at(range.end() - TextSize::of(inside), TextSize::of(inside.trim_end()))
}

pub fn before(text: &str, offset: TextSize) -> &str {
    &text[..usize::from(offset)]
}

pub fn after(text: &str, offset: TextSize) -> &str {
    &text[usize::from(offset)..]
}

/// Where `word` stands inside `within` and is no part of a longer name.
pub fn occurrences<'a>(
    text: &'a str,
    within: TextRange,
    word: &'a str,
) -> impl Iterator<Item = TextRange> + 'a {
    let starts =
        memmem::find_iter(text[within].as_bytes(), word).map(|at| TextSize::new(at as u32));
    starts.map(move |at| TextRange::at(within.start() + at, TextSize::of(word))).filter(move |it| {
        let joins_next = word.ends_with(is_word_character)
            && after(text, it.end()).starts_with(is_word_character);
        !joins_next && !before(text, it.start()).ends_with(is_word_character)
    })
}

/// A statement's range with the period that follows it, if one does.
pub fn with_period(text: &str, statement: TextRange) -> TextRange {
    match after(text, statement.end()).trim_start_matches(BLANKS).strip_prefix('.') {
        Some(rest) => statement.cover_offset(TextSize::of(text) - TextSize::of(rest)),
        None => statement,
    }
}
