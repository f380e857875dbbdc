//! Recognises files that end in `.st` but are not in a form that Pharo reads.

use super::{
    SyntaxError, SyntaxErrorKind, TextRange,
    outline::{Form, Outline},
    text::{is_identifier, is_operator, span},
};

/// A file without definitions is taken for another language from this many syntax errors on, if
/// they mark a third of its lines.
const HOPELESS_ERROR_COUNT: usize = 10;

/// `outline` is the text read as Pharo.
pub(super) fn other_dialect(text: &str, outline: &Outline) -> Option<SyntaxError> {
    let (range, cause) = cause(text, outline)?;
    Some(SyntaxError::new(
        SyntaxErrorKind::OtherDialect,
        range,
        format!("this file is not read: {cause}"),
    ))
}

fn cause(text: &str, outline: &Outline) -> Option<(TextRange, &'static str)> {
    let has_errors = !outline.errors.is_empty();
    let is_script =
        outline.form == Form::Listing && outline.methods.is_empty() && outline.classes.is_empty();
    if outline.form == Form::Tonel || !(has_errors || is_script) {
        return None;
    }
    let (first_line, _) = lines(text).next()?;
    if is_script && is_file_tree_method(text, has_errors) {
        return Some((first_line, "it is a FileTree method; convert the repository to Tonel"));
    }
    if !has_errors {
        return None;
    }
    let is_hopeless =
        is_script && outline.errors.len() >= HOPELESS_ERROR_COUNT.max(lines(text).count() / 3);
    lines(text)
        .find_map(|(range, line)| {
            let cause = smalltalk_dialect(line)
                .or_else(|| other_language(line).filter(|_| outline.methods.is_empty()));
            Some((range, cause?))
        })
        .or(is_hopeless.then_some((first_line, "it does not look like Smalltalk")))
}

/// Those that are not blank, without their trailing white space.
fn lines(text: &str) -> impl Iterator<Item = (TextRange, &str)> {
    let mut next = 0;
    text.split_inclusive(['\n', '\r']).filter_map(move |line| {
        let (start, content) = (next, line.trim_end());
        next += line.len();
        (!content.is_empty()).then(|| (span(start, start + content.len()), content))
    })
}

fn first_words(line: &str) -> Vec<&str> {
    line.split_whitespace().take(5).collect()
}

fn smalltalk_dialect(line: &str) -> Option<&'static str> {
    const GNU: &str = "it is in GNU Smalltalk's bracket syntax, not Tonel, a listing or a file-out";
    if line.starts_with([' ', '\t']) {
        return None;
    }
    match first_words(line)[..] {
        [_, "subclass:", name, "[", ..] if is_identifier(name) => Some(GNU),
        [_, "subclass:", name] if name.strip_suffix('[').is_some_and(is_identifier) => Some(GNU),
        [_, "extend", "[", ..] | [_, "class", "extend", "[", ..] | ["Eval", "[", ..] => Some(GNU),
        ["Namespace", "current:", _, "[", ..] => Some(GNU),
        ["'From", version, ..] if version.starts_with("Cuis") => {
            Some("it is a file-out of Cuis Smalltalk, with syntax that Pharo lacks")
        }
        _ => None,
    }
}

fn other_language(line: &str) -> Option<&'static str> {
    const TEMPLATE_STARTS: [&str; 7] =
        ["<if(", "$if(", "<endif>", "$endif$", "<!DOCTYPE", "<html", "<?xml"];
    Some(match first_words(line)[..] {
        _ if line.contains('\0') => "it holds binary data",
        ["%" | "doit" | "printit"] | ["method:" | "classmethod:", _]
            if !line.starts_with([' ', '\t']) =>
        {
            "it is a GemStone Topaz script; export the package as Tonel"
        }
        [
            "END_VAR" | "END_PROGRAM" | "END_FUNCTION" | "END_FUNCTION_BLOCK" | "END_TYPE"
            | "END_IF;",
            ..,
        ]
        | ["PROGRAM" | "FUNCTION_BLOCK", _] => "it is IEC 61131-3 Structured Text, not Smalltalk",
        [first, ..]
            if line.contains(") ::= ")
                || TEMPLATE_STARTS.iter().any(|start| first.starts_with(start)) =>
        {
            "it is a StringTemplate template, not Smalltalk"
        }
        _ => return None,
    })
}

/// FileTree keeps each method in a file: its protocol, its pattern, then its body. Many such files
/// happen to be valid scripts, which must show more to count.
fn is_file_tree_method(text: &str, has_errors: bool) -> bool {
    let mut lines = lines(text).map(|(_, line)| line);
    let Some((protocol, pattern)) = lines.next().zip(lines.next()) else { return false };
    let is_protocol = protocol.starts_with(|c: char| c.is_alphabetic() || c == '*')
        && protocol.chars().all(|c| c.is_alphanumeric() || " *-_/&,.".contains(c))
        && !protocol.ends_with('.');
    let is_marked_as_method = match lines.next() {
        Some(body) => {
            body.starts_with([' ', '\t', '^'])
                && (has_errors || !protocol.starts_with(char::is_uppercase))
        }
        None => protocol.starts_with('*'),
    };
    is_protocol && is_pattern(pattern) && is_marked_as_method
}

fn is_pattern(line: &str) -> bool {
    let spaced = line.split('"').next().unwrap_or_default().replace(':', ": ");
    let words: Vec<&str> = spaced.split_whitespace().collect();
    let is_keyword = |word: &str| word.strip_suffix(':').is_some_and(is_identifier);
    match words[..] {
        _ if line.starts_with([' ', '\t']) => false,
        [] => false,
        [unary] => is_identifier(unary) && !unary.starts_with("VAR"),
        [operator, parameter] if operator.chars().all(is_operator) => is_identifier(parameter),
        _ => words.chunks(2).all(
            |pair| matches!(*pair, [keyword, name] if is_keyword(keyword) && is_identifier(name)),
        ),
    }
}
