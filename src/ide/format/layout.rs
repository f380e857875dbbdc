//! The layout of methods, statements and brackets.
//!
//! `indent` is the level of the line on which a construct starts. Its later lines go one deeper.

use super::printer::{BlankLine, Printer};
use crate::syntax::{
    deep,
    tree::{Kind, Node},
};

impl Printer<'_> {
    pub(super) fn unit(&mut self, unit: &[Node]) {
        match Kind::of(unit[0]) {
            Kind::Method => self.method(unit[0]),
            Kind::ClassDefinition => self.class_definition(unit[0]),
            _ => self.statements(unit, 0, BlankLine::AsWritten),
        }
    }

    pub(super) fn expression(&mut self, node: Node, indent: usize) {
        let tokens = self.tokens.of(node);
        self.write_until(tokens.start, indent + 1);
        if self.fits_until(tokens.end) {
            return self.write_until(tokens.end, indent + 1);
        }
        deep(|| match Kind::of(node) {
            Kind::Return | Kind::Assignment | Kind::Parenthesized => {
                if let Some(&inner) =
                    parts(node).iter().rfind(|&&part| Kind::of(part).is_statement())
                {
                    self.expression(inner, indent);
                }
            }
            Kind::Block => self.block(node, indent),
            Kind::BraceArray => self.brace_array(node, indent),
            Kind::Cascade => self.cascade(node, indent),
            Kind::KeywordMessage => self.keyword_message(node, indent),
            Kind::BinaryMessage => self.binary_chain(node, indent),
            Kind::UnaryMessage => self.unary_chain(node, indent),
            _ => {}
        });
        self.write_until(tokens.end, indent + 1);
    }

    /// The end of what stays on a block's first line: its bracket, parameters and bar.
    pub(super) fn block_head_end(&self, block: Node) -> usize {
        let parts = parts(block);
        let last_parameter =
            parts.iter().rposition(|&part| Kind::of(part) == Kind::Colon).map(|colon| colon + 1);
        let bar = parts.iter().position(|&part| Kind::of(part) == Kind::Bar);
        self.tokens.of(parts[bar.or(last_parameter).unwrap_or(0)]).end
    }

    fn method(&mut self, method: Node) {
        let parts = parts(method);
        let Some(pattern) = parts.iter().position(|&part| Kind::of(part) == Kind::Pattern) else {
            return;
        };
        let (opener, body, closer) = match &parts[pattern + 1..] {
            [opener, body @ .., closer] if Kind::of(*opener) == Kind::Open => {
                (*opener, body, Some(*closer))
            }
            body => (parts[pattern], body, None),
        };
        self.write(opener, 1);
        let body_end = closer.map_or(self.tokens.len(), |closer| self.tokens.of(closer).start);
        let has_comment = self.method_comment(body_end);
        self.statements(
            body,
            1,
            if has_comment { BlankLine::Always } else { BlankLine::AsWritten },
        );
        self.write_until(body_end, 1);
        if closer.is_some() {
            self.break_here(0, BlankLine::Never);
        }
    }

    /// Writes the comments directly below the header, and answers whether there are some.
    fn method_comment(&mut self, body_end: usize) -> bool {
        let start = self.next;
        while self.next < body_end
            && self.tokens[self.next].kind == Kind::Comment
            && !self.tokens[self.next].followed_blank_line()
        {
            self.break_here(1, BlankLine::Never);
            self.write_until(self.next + 1, 1);
        }
        self.next > start
    }

    /// Each on a line of its own, as are temporaries and pragmas.
    fn statements(&mut self, items: &[Node], indent: usize, mut blank_line: BlankLine) {
        for &item in items {
            let (kind, tokens) = (Kind::of(item), self.tokens.of(item));
            if tokens.start < self.next || matches!(kind, Kind::Comment | Kind::Close) {
                continue;
            }
            if kind != Kind::Period
                || blank_line != BlankLine::AsWritten
                || self.follows_header(tokens.start)
            {
                self.break_before(tokens.start, indent, blank_line);
                blank_line = BlankLine::AsWritten;
            }
            match kind {
                Kind::Temporaries => self.fill(&parts(item)[1..], indent),
                Kind::Period => self.write(item, indent),
                _ => self.expression(item, indent),
            }
        }
    }

    fn follows_header(&self, token: usize) -> bool {
        let previous = &self.tokens[self.tokens.with_comments_before(token).saturating_sub(1)];
        previous.parent == Kind::Pattern || previous.kind == Kind::Open
    }

    fn block(&mut self, block: Node, indent: usize) {
        self.write_until(self.block_head_end(block), indent + 1);
        self.statements(&parts(block), indent + 1, BlankLine::Never);
    }

    /// A block that receives a message closes on a line of its own, which the message continues.
    pub(super) fn receiver_block(&mut self, block: Node, indent: usize) {
        self.block(block, indent);
        self.write_until(self.tokens.of(block).end - 1, indent + 1);
        self.break_here(indent, BlankLine::Never);
        self.write(block, indent);
    }

    fn brace_array(&mut self, array: Node, indent: usize) {
        let parts = parts(array);
        self.write(parts[0], indent);
        let elements: Vec<Node> =
            parts.iter().copied().filter(|&part| Kind::of(part).is_statement()).collect();
        let is_short = |&element: &Node| {
            self.tokens
                .flat_width(self.tokens.of(element))
                .is_some_and(|width| width <= SHORT_ELEMENT)
        };
        match elements.first() {
            Some(&first) if elements.iter().all(is_short) => {
                self.break_before(self.tokens.of(first).start, indent + 1, BlankLine::Never);
                self.fill(&elements, indent + 1);
            }
            _ => self.statements(&parts, indent + 1, BlankLine::Never),
        }
    }

    /// As many to a line as fit.
    fn fill(&mut self, items: &[Node], indent: usize) {
        for (place, &item) in items.iter().enumerate() {
            let tokens = self.tokens.of(item);
            self.write_until(self.tokens.with_comments_before(tokens.start), indent);
            if place > 0 && Kind::of(item) != Kind::Bar && !self.fits_until(tokens.end) {
                self.break_before(tokens.start, indent, BlankLine::AsWritten);
            }
            self.write_until(tokens.end, indent);
        }
    }
}

/// Elements up to this wide, such as numbers and points, share their lines.
const SHORT_ELEMENT: usize = 12;

/// Without comments and empty tokens.
pub(super) fn parts(node: Node) -> Vec<Node> {
    let is_code = |part: &Node| !part.is_extra() && !part.byte_range().is_empty();
    node.children(&mut node.walk()).filter(is_code).collect()
}
