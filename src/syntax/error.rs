//! What is wrong with a text, and how to word it.

use super::{
    TextRange, TextSize,
    text::{is_operator, is_word_character, span},
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SyntaxError {
    pub range: TextRange,
    pub message: String,
    pub kind: SyntaxErrorKind,
    /// What was surely meant in place of `range`.
    pub replacement: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SyntaxErrorKind {
    Malformed,
    /// A typographic character that came with text from a book or a web page.
    PastedCharacter,
    /// A byte that is no character in the file's encoding.
    BadEncoding,
    OverLimit,
    /// The whole file is in another dialect or language, and this is its only error.
    OtherDialect,
}

impl SyntaxError {
    pub fn new(kind: SyntaxErrorKind, range: TextRange, message: impl Into<String>) -> Self {
        SyntaxError { range, message: message.into(), kind, replacement: None }
    }

    pub(super) fn malformed(range: TextRange, message: impl Into<String>) -> Self {
        SyntaxError::new(SyntaxErrorKind::Malformed, range, message)
    }

    /// Says that `wanted` should stand at `gap`, and marks the token before it.
    pub(super) fn expected_after(text: &str, gap: TextSize, wanted: &str) -> Self {
        let (previous, found) = (token_before(text, gap), describe_next(text, gap));
        let message = match &text[previous] {
            "" | "\"" => format!("expected {wanted}, found {found}"),
            token => format!("expected {wanted} after `{}`, found {found}", shorten(token)),
        };
        SyntaxError::malformed(previous, message)
    }

    /// Says that `wanted` should stand at `gap`, and marks the token after it.
    pub(super) fn expected_before(text: &str, gap: TextSize, wanted: &str) -> Self {
        let previous = token_before(text, gap);
        if &text[previous] == "_" {
            let message = "`_` stands where `:=` is meant, as in old Squeak code".to_owned();
            return SyntaxError::pasted(previous, message, ":=".to_owned());
        }
        let message = format!("expected {wanted} before {}", describe_next(text, gap));
        SyntaxError::malformed(token_after(text, gap), message)
    }

    /// Says that the delimiter at `opener` should be closed at `gap`.
    pub(super) fn unclosed(text: &str, opener: TextRange, gap: TextSize) -> Self {
        let closer = match text[opener].chars().last() {
            Some('(') => ')',
            Some('[') => ']',
            Some('{') => '}',
            Some('<') => '>',
            _ => '|',
        };
        let (token, found) = (&text[opener], describe_next(text, gap));
        SyntaxError::malformed(
            opener,
            format!("expected `{closer}` to close this `{token}`, found {found}"),
        )
    }

    /// For a token that has no place where it stands.
    pub(super) fn unexpected(text: &str, range: TextRange) -> Self {
        let token = text[range].trim_end_matches([' ', '\t', '\r', '\n']);
        let first = token.chars().next().unwrap_or(' ');
        if let Some((name, meant)) = pasted_character(first) {
            let message = match meant {
                " " | "" => {
                    format!("{name} (U+{:04X}) is not white space in Smalltalk", u32::from(first))
                }
                _ => format!(
                    "{name} `{first}` (U+{:04X}) stands where `{meant}` is meant",
                    u32::from(first)
                ),
            };
            return SyntaxError::pasted(range, message, meant.to_owned());
        }
        let message = match token {
            ")" => "unexpected `)`: no `(` is open".to_owned(),
            "]" => "unexpected `]`: no block is open".to_owned(),
            "}" => "unexpected `}`: no `{` is open".to_owned(),
            ":=" => {
                "expected a variable's name before `:=`, at the start of an expression".to_owned()
            }
            "`" => "unexpected backquote".to_owned(),
            ";" => "expected a message before `;`".to_owned(),
            _ if !first.is_ascii_graphic() => {
                format!("unexpected character U+{:04X}", u32::from(first))
            }
            _ => format!("unexpected `{}`", shorten(token)),
        };
        SyntaxError::malformed(range, message)
    }

    /// For a string or comment that starts with a typographic quote.
    pub(super) fn curly_quoted(text: &str, range: TextRange) -> Option<Self> {
        let mut characters = text[range].chars();
        let opening = characters.next()?;
        let (straight, closing) = match opening {
            '‘' | '’' => ('\'', '’'),
            '“' => ('"', '”'),
            _ => return None,
        };
        let inside = characters.as_str();
        let inside = inside.strip_suffix([closing, straight]).unwrap_or(inside);
        let message = format!(
            "the curly quote `{opening}` (U+{:04X}) stands where `{straight}` is meant",
            u32::from(opening)
        );
        Some(SyntaxError::pasted(range, message, format!("{straight}{inside}{straight}")))
    }

    fn pasted(range: TextRange, message: String, replacement: String) -> Self {
        let kind = SyntaxErrorKind::PastedCharacter;
        SyntaxError { range, message, kind, replacement: Some(replacement) }
    }
}

/// The name of a typographic character, and what it stands for.
fn pasted_character(character: char) -> Option<(&'static str, &'static str)> {
    Some(match character {
        '\u{A0}' | '\u{202F}' => ("a non-breaking space", " "),
        '\u{2000}'..='\u{200A}' | '\u{3000}' => ("a typographic space", " "),
        '\u{200B}' => ("a zero-width space", ""),
        '−' => ("the minus sign", "-"),
        '‐' | '‑' | '–' | '—' => ("the dash", "-"),
        '←' => ("the arrow", ":="),
        '↑' => ("the arrow", "^"),
        '→' => ("the arrow", "->"),
        '≤' => ("the sign", "<="),
        '≥' => ("the sign", ">="),
        '≠' => ("the sign", "~="),
        '∗' => ("the asterisk", "*"),
        '∣' => ("the bar", "|"),
        '‘' | '’' => ("the curly quote", "'"),
        '“' | '”' => ("the curly quote", "\""),
        '«' => ("the guillemet", "<<"),
        '»' => ("the guillemet", ">>"),
        _ => return None,
    })
}

const SHOWN_CHARACTERS: usize = 40;

fn shorten(token: &str) -> String {
    let mut shown: String =
        token.chars().take_while(|c| !c.is_control()).take(SHOWN_CHARACTERS).collect();
    if shown.len() < token.len() {
        shown.push('…');
    }
    shown
}

fn describe_next(text: &str, gap: TextSize) -> String {
    let next = token_after(text, gap);
    let (before, rest) = text.split_at(next.start().into());
    let line_start: String = rest.chars().take_while(|c| !c.is_control()).take(200).collect();
    let mut words = line_start.split_ascii_whitespace().take(3);
    let starts_method = before.ends_with(['\n', '\r'])
        && (rest.starts_with("{ #category") || words.any(|word| word.contains(">>")));
    match &text[next] {
        "" => "the end of the code".to_owned(),
        "'" => "a string".to_owned(),
        "\"" => "a comment".to_owned(),
        _ if starts_method => "the next method".to_owned(),
        token => format!("`{}`", shorten(token)),
    }
}

/// Whether two neighbours may belong to one token, near enough for quoting it in a message.
fn joins(left: char, right: char) -> bool {
    (is_word_character(left) || left == '#') && (is_word_character(right) || right == ':')
        || (is_operator(left) || left == ':') && is_operator(right)
}

fn token_after(text: &str, gap: TextSize) -> TextRange {
    let rest = text[gap.into()..].trim_ascii_start();
    let start = text.len() - rest.len();
    let mut previous = None;
    let joined =
        rest.chars().take_while(|&c| previous.replace(c).is_none_or(|left| joins(left, c)));
    span(start, start + joined.take(SHOWN_CHARACTERS + 1).map(char::len_utf8).sum::<usize>())
}

fn token_before(text: &str, gap: TextSize) -> TextRange {
    let before = text[..gap.into()].trim_ascii_end();
    let mut next = None;
    let joined =
        before.chars().rev().take_while(|&c| next.replace(c).is_none_or(|right| joins(c, right)));
    span(
        before.len() - joined.take(SHOWN_CHARACTERS).map(char::len_utf8).sum::<usize>(),
        before.len(),
    )
}
