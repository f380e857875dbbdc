//! Recognises files that end in `.st` but are not in a form that Pharo reads.

use super::{
    SyntaxError, SyntaxErrorKind,
    text::{is_identifier, span},
};

/// Asked only of a file with syntax errors that is not Tonel, so a look at its lines is enough.
pub(super) fn other_dialect(text: &str) -> Option<SyntaxError> {
    let mut start = 0;
    let mut lines = text.split_inclusive(['\n', '\r']).map(|line| {
        start += line.len();
        (span(start - line.len(), start - line.len() + line.trim_end().len()), line.trim_end())
    });
    let (range, cause) = match file_tree_method(text) {
        Some(cause) => (lines.next()?.0, cause),
        None => lines.find_map(|(range, line)| Some((range, telling_line(line)?)))?,
    };
    Some(SyntaxError::new(
        SyntaxErrorKind::OtherDialect,
        range,
        format!("this file is not read: {cause}"),
    ))
}

fn telling_line(line: &str) -> Option<&'static str> {
    let words: Vec<&str> = line.split_whitespace().take(6).collect();
    Some(match words[..] {
        _ if line.contains('\0') => "it holds binary data",
        _ if is_gnu_definition(&words) => {
            "it is in GNU Smalltalk's bracket syntax, and only Pharo's Tonel, listings and file-outs are supported"
        }
        ["%"] | ["doit" | "printit"] | ["category:" | "method:" | "classmethod:", ..]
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
        _ if is_template(line.trim_start()) => "it is a StringTemplate template, not Smalltalk",
        _ => return None,
    })
}

fn is_gnu_definition(words: &[&str]) -> bool {
    match *words {
        [_, "subclass:", name, "[", ..] => is_identifier(name),
        [_, "subclass:", name] => name.strip_suffix('[').is_some_and(is_identifier),
        [_, "extend", "[", ..] | [_, "class", "extend", "[", ..] | ["Eval", "[", ..] => true,
        ["Namespace", "current:", _, "[", ..] => true,
        _ => false,
    }
}

fn is_template(line: &str) -> bool {
    line.contains(") ::= ")
        || ["<if(", "$if(", "<endif>", "$endif$", "<!DOCTYPE", "<html", "<?xml"]
            .iter()
            .any(|start| line.starts_with(start))
}

/// FileTree keeps each method in a file: its protocol, its pattern, then an indented body.
fn file_tree_method(text: &str) -> Option<&'static str> {
    let mut lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty());
    let (protocol, pattern) = (lines.next()?, lines.next()?);
    let is_protocol = !protocol.starts_with([' ', '\t'])
        && protocol.chars().all(|c| c.is_alphanumeric() || " *-_/&,".contains(c));
    let is_pattern = pattern.starts_with(|c: char| c.is_alphabetic() || super::is_operator(c))
        && !pattern.contains(":=")
        && !pattern.contains(['.', '\'', '(', '[']);
    let has_body = lines.next().is_some_and(|line| line.starts_with([' ', '\t', '^', '"']));
    (is_protocol && is_pattern && has_body)
        .then_some("it is a FileTree method; convert the repository to Tonel")
}
