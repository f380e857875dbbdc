//! Lays code out in Pharo's customary style. Only the gaps between tokens are ever rewritten.

mod layout;
mod messages;
mod printer;
#[cfg(test)]
mod tests;
mod tokens;

use self::{printer::Printer, tokens::Tokens};
use super::TextEdit;
use crate::syntax::{
    LineIndex, Parse, SyntaxError, SyntaxErrorKind, TextRange, TextSize,
    limits::MAX_ERRORS_PER_FILE,
    outline::{Form, Outline},
    parse,
    tree::{Kind, Node, children},
};

/// The column at which lines are broken, unless the user has chosen another.
pub const DEFAULT_WIDTH: usize = 88;

#[derive(Debug, Default)]
pub struct Formatting {
    /// In source order, and apart from each other.
    pub edits: Vec<TextEdit>,
    /// The methods and statements that hold these are left alone.
    pub errors: Vec<SyntaxError>,
}

/// Formats the whole text, or only the lines that `selection` touches.
pub fn format(text: &str, selection: Option<TextRange>, width: usize) -> Formatting {
    let parsed = parse(text);
    let outline = parsed.outline(text);
    let lines = selection.map(|selection| whole_lines(text, selection));
    let is_selected = |range: TextRange| lines.is_none_or(|lines| lines.intersect(range).is_some());
    let line_break = first_line_break(text).unwrap_or("\n");

    let mut edits = Vec::new();
    for unit in parsed.root().map_or_else(Vec::new, |root| units(root, outline.form)) {
        let range = range_of(&unit);
        if is_selected(range) && !may_hold_error(&outline, range) && !is_repaired(&unit) {
            let tokens = Tokens::collect(text, &unit);
            let mut printer =
                Printer::new(&tokens, first_line_break(&text[range]).unwrap_or(line_break), width);
            printer.unit(&unit);
            edits.extend(indentation_before(text, range.start()));
            edits.extend(printer.finish());
        }
    }
    // A gap belongs to the line of the token after it.
    edits.retain(|edit| is_selected(TextRange::empty(edit.range.end())));
    let mut formatting = Formatting { edits, errors: outline.errors };
    // Layout has meaning in listings: `Foo >> bar` is a header in column 0 and a message elsewhere.
    if !formatting.edits.is_empty() && !same_code(text, &parsed, &formatting.apply(text)) {
        let message = "this file is left alone, since formatting would change how it is read";
        formatting.errors.push(SyntaxError::new(
            SyntaxErrorKind::Malformed,
            TextRange::default(),
            message,
        ));
        formatting.edits.clear();
    }
    formatting
}

impl Formatting {
    /// `text` is what was formatted.
    pub fn apply(&self, text: &str) -> String {
        let mut formatted = String::with_capacity(text.len());
        let mut copied = 0;
        for edit in &self.edits {
            formatted.push_str(&text[copied..edit.range.start().into()]);
            formatted.push_str(&edit.text);
            copied = edit.range.end().into();
        }
        formatted + &text[copied..]
    }
}

/// What is formatted as a whole: a method, a listing's class definition, or a run of statements.
fn units(root: Node, form: Form) -> Vec<Vec<Node>> {
    let is_loose = |&node: &Node| {
        let kind = Kind::of(node);
        kind.is_statement()
            || node.is_extra()
            || matches!(kind, Kind::Temporaries | Kind::Period | Kind::MissingPeriod)
    };
    let mut cursor = root.walk();
    let mut units = Vec::new();
    for run in children(root, &mut cursor).chunk_by(|left, right| is_loose(left) && is_loose(right))
    {
        match Kind::of(run[0]) {
            Kind::Method => units.push(run.to_vec()),
            Kind::MethodsChunk => {
                let methods =
                    run[0].children(&mut cursor).filter(|&part| Kind::of(part) == Kind::Method);
                units.extend(methods.map(|method| vec![method]));
            }
            _ if form != Form::Listing => {}
            Kind::ClassDefinition => units.push(run.to_vec()),
            _ if is_loose(&run[0]) => {
                let starts_code =
                    |&node: &Node| !matches!(Kind::of(node), Kind::Comment | Kind::Period);
                let first = run.iter().position(starts_code);
                let last = run.iter().rposition(|&node| Kind::of(node) != Kind::Comment);
                units.extend(first.zip(last).map(|(first, last)| run[first..=last].to_vec()));
            }
            _ => {}
        }
    }
    units
}

fn range_of(nodes: &[Node]) -> TextRange {
    let ranges = nodes.iter().map(|&node| tokens::range_of(node));
    ranges.reduce(TextRange::cover).unwrap_or_default()
}

fn may_hold_error(outline: &Outline, range: TextRange) -> bool {
    let is_past_reported = outline.errors.len() == MAX_ERRORS_PER_FILE
        && outline.errors.last().is_some_and(|last| last.range.start() <= range.end());
    is_past_reported
        || outline.errors.iter().any(|error| {
            error.kind == SyntaxErrorKind::OtherDialect || error.range.intersect(range).is_some()
        })
}

/// The layout relies on every part being there, also where an error goes unreported.
fn is_repaired(unit: &[Node]) -> bool {
    unit.iter()
        .flat_map(|&node| tokens::descendants(node))
        .any(|(node, _)| Kind::of(node).is_repair())
}

/// Removes it, where `start` is the first token of its line.
fn indentation_before(text: &str, start: TextSize) -> Option<TextEdit> {
    let before = text[..start.into()].trim_end_matches([' ', '\t']);
    let range = TextRange::new(TextSize::of(before), start);
    let starts_line = before.is_empty() || before.ends_with(['\n', '\r']);
    (starts_line && !range.is_empty()).then(|| TextEdit { range, text: String::new() })
}

fn first_line_break(text: &str) -> Option<&'static str> {
    let from_break = &text[text.find(['\n', '\r'])?..];
    ["\r\n", "\n", "\r"].into_iter().find(|line_break| from_break.starts_with(line_break))
}

fn whole_lines(text: &str, selection: TextRange) -> TextRange {
    let index = LineIndex::new(text);
    // A selection of whole lines ends at the start of the next one.
    let last =
        selection.end().checked_sub(TextSize::new(1)).unwrap_or_default().max(selection.start());
    let line_at = |offset| index.line_range(index.line(offset)).unwrap_or_default();
    line_at(selection.start()).cover(line_at(last))
}

/// Whether both texts have the same tree, with the same tokens and comments.
fn same_code(text: &str, parsed: &Parse, formatted: &str) -> bool {
    let reparsed = parse(formatted);
    let Some((before, after)) = parsed.root().zip(reparsed.root()) else { return false };
    shape(text, before).eq(shape(formatted, after))
}

fn shape<'a>(text: &'a str, root: Node<'a>) -> impl Iterator<Item = (u16, usize, &'a str)> {
    tokens::descendants(root).skip(1).map(move |(node, _)| {
        let token = if node.child_count() == 0 { &text[node.byte_range()] } else { "" };
        (node.kind_id(), node.descendant_count(), token)
    })
}
