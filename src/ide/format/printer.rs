//! Walks along the tokens, choosing each gap and keeping count of the column.

use std::ops::Range;

use super::{
    TextEdit, first_line_break,
    tokens::{Tokens, width},
};
use crate::syntax::{
    TextRange, TextSize,
    tree::{Kind, Node},
};

pub(super) const TAB_WIDTH: usize = 4;
/// Deeper lines are indented no further, so that the output stays in proportion to the input.
const MAX_INDENT: usize = 40;

pub(super) struct Printer<'a> {
    pub tokens: &'a Tokens<'a>,
    line_break: &'a str,
    pub width: usize,
    /// The first token whose gap is not chosen yet.
    pub next: usize,
    /// A line break that has been asked for before `next`.
    pending: Option<Break>,
    column: usize,
    /// Of the line that is being written.
    indent: usize,
    /// Of the line in which the current literal array starts.
    array_indent: usize,
    edits: Vec<TextEdit>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum BlankLine {
    Never,
    AsWritten,
    Always,
}

#[derive(Clone, Copy)]
struct Break {
    indent: usize,
    blank_line: BlankLine,
}

impl<'a> Printer<'a> {
    pub fn new(tokens: &'a Tokens<'a>, line_break: &'a str, width: usize) -> Self {
        Printer {
            tokens,
            line_break,
            width,
            next: 0,
            pending: None,
            column: 0,
            indent: 0,
            array_indent: 0,
            edits: Vec::new(),
        }
    }

    pub fn finish(mut self) -> Vec<TextEdit> {
        self.write_until(self.tokens.len(), 0);
        self.edits
    }

    /// Writes on the current line, but for the breaks that comments and literal arrays keep.
    pub fn write_until(&mut self, end: usize, indent: usize) {
        while self.next < end {
            let token = &self.tokens[self.next];
            if token.starts_line && self.pending.is_none() {
                let closes_array = token.kind == Kind::Close;
                let indent = match token.array_depth {
                    0 => indent,
                    depth => self.array_indent + depth - usize::from(closes_array),
                };
                let keeps_blank = token.array_depth > 0 || token.kind == Kind::Comment;
                let blank_line = if keeps_blank { BlankLine::AsWritten } else { BlankLine::Never };
                self.pending = Some(Break { indent, blank_line });
            }
            self.write_next();
        }
    }

    pub fn write(&mut self, node: Node, indent: usize) {
        self.write_until(self.tokens.of(node).end, indent);
    }

    /// Starts a line with `token`. Comments that trail the line before stay there.
    pub fn break_before(&mut self, token: usize, indent: usize, blank_line: BlankLine) {
        let first_comment = self.tokens.with_comments_before(token).max(self.next);
        let mut line_starts =
            (first_comment..=token).filter(|&index| self.tokens[index].started_line());
        let first = line_starts.next().unwrap_or(token);
        self.write_until(first, indent);
        self.break_here(indent, blank_line);
        for later in line_starts.collect::<Vec<_>>() {
            self.write_until(later, indent);
            self.break_here(indent, BlankLine::AsWritten);
        }
        self.write_until(token, indent);
    }

    pub fn break_here(&mut self, indent: usize, blank_line: BlankLine) {
        self.pending = Some(Break { indent, blank_line });
    }

    /// Whether the tokens from the next one up to `end` fit the current line.
    pub fn fits_until(&self, end: usize) -> bool {
        self.fits_within(end, self.width)
    }

    pub fn fits_within(&self, end: usize, line_width: usize) -> bool {
        self.next >= end
            || self
                .tokens
                .flat_width(self.next..end)
                .is_some_and(|width| self.next_column() + width <= line_width)
    }

    pub fn fits_own_line(&self, tokens: Range<usize>, indent: usize) -> bool {
        self.tokens.flat_width(tokens).is_some_and(|width| indent * TAB_WIDTH + width <= self.width)
    }

    pub fn next_column(&self) -> usize {
        match self.pending {
            Some(line) => line.indent * TAB_WIDTH,
            None => self.column + self.tokens[self.next].flat_gap.len(),
        }
    }

    /// Of the line that the next token goes on.
    pub fn line_indent(&self) -> usize {
        self.pending.map_or(self.indent, |line| line.indent)
    }

    fn write_next(&mut self) {
        let token = &self.tokens[self.next];
        self.column = self.next_column();
        match self.pending.take().filter(|_| self.next > 0) {
            Some(Break { indent, blank_line }) => {
                let has_blank = blank_line == BlankLine::Always
                    || blank_line == BlankLine::AsWritten && token.followed_blank_line();
                let line_break = first_line_break(token.written_gap).unwrap_or(self.line_break);
                self.set_gap(
                    &(line_break.repeat(1 + usize::from(has_blank))
                        + &"\t".repeat(indent.min(MAX_INDENT))),
                );
                self.indent = indent;
            }
            None => self.set_gap(token.flat_gap),
        }
        if token.array_depth == 0 {
            self.array_indent = self.indent;
        }
        self.column = match token.text.rsplit_once(['\n', '\r']) {
            Some((_, last_line)) => width(last_line),
            None => self.column + width(token.text),
        };
        self.next += 1;
    }

    fn set_gap(&mut self, gap: &str) {
        let token = &self.tokens[self.next];
        if gap != token.written_gap {
            let end = token.range.start();
            let range = TextRange::new(end - TextSize::of(token.written_gap), end);
            self.edits.push(TextEdit { range, text: gap.to_owned() });
        }
    }
}
