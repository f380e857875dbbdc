//! The layout of messages that do not fit one line.

use super::{
    layout::parts,
    printer::{BlankLine, Printer, TAB_WIDTH},
};
use crate::syntax::tree::{Kind, Node};

/// A chain of unary messages reads badly in pieces, so it may run this far past the line's end.
const UNARY_SLACK: usize = 20;
/// A line break that gains no more columns than this is not worth its line.
const SMALL_GAIN: usize = 8;

impl Printer<'_> {
    /// `Object << #Foo` or `Object subclass: #Foo`, then a keyword to a line.
    pub(super) fn class_definition(&mut self, definition: Node) {
        let Some(&message) = parts(definition).first() else { return };
        if Kind::of(message) != Kind::KeywordMessage {
            return self.expression(message, 0);
        }
        let parts = parts(message);
        let names_class = matches!(Kind::of(parts[0]), Kind::Identifier | Kind::Nil);
        let (head, rest) = parts.split_at(if names_class { 3 } else { 1 });
        head.iter().for_each(|&part| self.write(part, 1));
        self.keyword_lines(rest, 1);
    }

    pub(super) fn cascade(&mut self, cascade: Node, indent: usize) {
        let cascade = parts(cascade);
        let first_send = parts(cascade[0]);
        self.expression(first_send[0], indent + 1);
        self.cascaded_message(&first_send[1..], indent + 1, BlankLine::Never);
        for &later in cascade.iter().filter(|&&part| Kind::of(part) == Kind::CascadedMessage) {
            self.cascaded_message(&parts(later), indent + 1, BlankLine::AsWritten);
        }
    }

    pub(super) fn keyword_message(&mut self, message: Node, indent: usize) {
        let parts = parts(message);
        let (receiver, pairs) = (parts[0], &parts[1..]);
        let receiver_end = self.tokens.of(receiver).end;
        let may_continue = match Kind::of(receiver) {
            _ if self.fits_until(receiver_end) => {
                self.write_until(receiver_end, indent + 1);
                true
            }
            Kind::Block
            | Kind::BraceArray
            | Kind::LiteralArray
            | Kind::ByteArray
            | Kind::String => {
                self.receiver(receiver, indent);
                true
            }
            _ => {
                // Its lines go deeper than the keywords that follow.
                self.expression(receiver, indent + 1);
                false
            }
        };
        let follows_comment = (receiver_end..=self.tokens.of(pairs[0]).start)
            .any(|token| self.tokens[token].starts_line);
        if may_continue && !follows_comment && self.stays_on_line(pairs, indent) {
            self.keywords_on_line(pairs, self.line_indent().max(indent));
        } else {
            self.keyword_lines(pairs, indent + 1);
        }
    }

    /// Breaks before operators, as late as possible.
    pub(super) fn binary_chain(&mut self, chain: Node, indent: usize) {
        let (receiver, messages) = unchain(chain);
        let is_broken = !self.fits_until(self.tokens.of(receiver).end)
            && Kind::of(receiver) == Kind::Parenthesized;
        self.receiver(receiver, indent + usize::from(is_broken));
        let mut line = indent;
        for message in messages {
            let (start, argument) = (self.tokens.of(message[0]).start, message[1]);
            let end = self.tokens.of(argument).end;
            let is_better_below = self.fits_own_line(start..end, indent + 1)
                || !self.fits_until(self.opening_end(argument));
            if !self.fits_until(end) && is_better_below && self.gains_by_break(indent + 1, 0) {
                line = indent + 1;
                self.break_before(start, line, BlankLine::Never);
            }
            self.write(message[0], indent + 1);
            self.expression(argument, line);
        }
    }

    pub(super) fn unary_chain(&mut self, chain: Node, indent: usize) {
        let (receiver, messages) = unchain(chain);
        self.receiver(receiver, indent);
        let is_long = messages.len() > 2;
        for message in messages {
            let selector = self.tokens.of(message[0]);
            if is_long
                && !self.fits_within(selector.end, self.width.saturating_add(UNARY_SLACK))
                && self.gains_by_break(indent + 1, SMALL_GAIN)
            {
                self.break_before(selector.start, indent + 1, BlankLine::Never);
            }
            self.write_until(selector.end, indent + 1);
        }
    }

    fn receiver(&mut self, receiver: Node, indent: usize) {
        self.write_until(self.tokens.of(receiver).start, indent + 1);
        if Kind::of(receiver) == Kind::Block && !self.fits_until(self.tokens.of(receiver).end) {
            self.receiver_block(receiver, indent);
        } else {
            self.expression(receiver, indent);
        }
    }

    fn cascaded_message(&mut self, message: &[Node], indent: usize, blank_line: BlankLine) {
        self.break_before(self.tokens.of(message[0]).start, indent, blank_line);
        match message {
            [selector] => self.write(*selector, indent),
            _ if message.len() == 2 || self.stays_on_line(message, indent) => {
                self.keywords_on_line(message, indent)
            }
            _ => {
                self.keywords_on_line(&message[..2], indent + 1);
                self.keyword_lines(&message[2..], indent + 1);
            }
        }
    }

    /// Whether all keywords go on the current line, with only the last argument running over.
    fn stays_on_line(&self, pairs: &[Node], indent: usize) -> bool {
        let [earlier @ .., keyword, last] = pairs else { return true };
        let (keyword, end) = (self.tokens.of(*keyword), self.tokens.of(*last).end);
        let count_blocks =
            |parts: &[Node]| parts.iter().filter(|&&part| Kind::of(part) == Kind::Block).count();
        if count_blocks(pairs) > 1 {
            return false;
        }
        if self.fits_until(end) || count_blocks(earlier) > 0 {
            return self.fits_until(end);
        }
        let fits_below = self.fits_own_line(keyword.start..end, indent + 1);
        let opening_fits = self.fits_until(self.opening_end(*last));
        let opens_lines = matches!(Kind::of(*last), Kind::Block | Kind::BraceArray);
        match earlier {
            [] if opens_lines => opening_fits || !self.gains_by_break(indent + 1, SMALL_GAIN),
            [] => !fits_below && (opening_fits || !self.gains_by_break(indent + 1, SMALL_GAIN)),
            _ => {
                opens_lines
                    && opening_fits
                    && (!fits_below || self.tokens[keyword.start].text == "do:")
            }
        }
    }

    fn keywords_on_line(&mut self, pairs: &[Node], indent: usize) {
        if let [.., keyword, last] = pairs {
            self.write(*keyword, indent + 1);
            self.expression(*last, indent);
        }
    }

    fn keyword_lines(&mut self, pairs: &[Node], indent: usize) {
        for pair in pairs.chunks(2) {
            self.break_before(self.tokens.of(pair[0]).start, indent, BlankLine::Never);
            self.keywords_on_line(pair, indent);
        }
    }

    /// The end of the least that must stand on an argument's first line.
    fn opening_end(&self, argument: Node) -> usize {
        let mut node = argument;
        loop {
            let tokens = self.tokens.of(node);
            node = match Kind::of(node) {
                Kind::Block => return self.block_head_end(node),
                Kind::BraceArray => return tokens.start + 1,
                Kind::Parenthesized => parts(node)[1],
                Kind::Cascade | Kind::KeywordMessage | Kind::BinaryMessage => parts(node)[0],
                _ if self.tokens.flat_width(tokens.clone()).is_some() => return tokens.end,
                Kind::UnaryMessage => parts(node)[0],
                _ => return tokens.start,
            };
        }
    }

    fn gains_by_break(&self, indent: usize, least: usize) -> bool {
        self.next_column() > indent * TAB_WIDTH + least
    }
}

/// The first receiver of a chain of messages of one kind, and each message's parts.
fn unchain(chain: Node) -> (Node, Vec<Vec<Node>>) {
    let (mut receiver, mut messages) = (chain, Vec::new());
    while Kind::of(receiver) == Kind::of(chain) {
        let mut message = parts(receiver);
        receiver = message.remove(0);
        messages.push(message);
    }
    messages.reverse();
    (receiver, messages)
}
