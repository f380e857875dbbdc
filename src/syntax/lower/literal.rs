//! Lowers literals.

use num_traits::ToPrimitive;

use super::{Lowering, number::number};
use crate::syntax::{
    Ident, Name, SyntaxError, TextRange,
    ast::Literal,
    text::{unquoted, with_line_breaks, word_ranges},
    tree::{Kind, Node},
};

impl<'t> Lowering<'_, 't> {
    /// `None` for any other node, and for a literal that is reported to have no value.
    pub(super) fn literal(&mut self, node: Node<'t>) -> Option<Literal> {
        let range = self.source.range(node);
        match Kind::of(node) {
            Kind::Nil => Some(Literal::Nil),
            Kind::True => Some(Literal::True),
            Kind::False => Some(Literal::False),
            Kind::Number => self.number(range),
            Kind::Character => {
                let character = self.source.slice(node).chars().nth(1);
                if character.is_none() {
                    self.report(SyntaxError::malformed(range, "expected a character after `$`"));
                }
                character.map(Literal::Character)
            }
            Kind::String => {
                if let Some(error) = SyntaxError::curly_quoted(self.source.text, range) {
                    self.report(error);
                }
                Some(Literal::String(self.contents(unquoted(self.source.text, range))))
            }
            Kind::UnclosedString => {
                self.report(SyntaxError::malformed(range, "expected `'` to close this string"));
                Some(Literal::String(String::new()))
            }
            Kind::Symbol => Some(self.symbol(range)),
            Kind::LiteralArray => self.nested(node, |this| {
                let elements = this.delimited_parts(node).into_iter();
                Literal::Array(elements.filter_map(|element| this.literal(element)).collect())
            }),
            Kind::ByteArray => {
                let source = self.source;
                let rows = self
                    .delimited_parts(node)
                    .into_iter()
                    .filter(|&part| Kind::of(part) == Kind::Bytes);
                let numbers = rows.flat_map(|row| word_ranges(source.text, source.range(row)));
                Some(Literal::ByteArray(numbers.filter_map(|number| self.byte(number)).collect()))
            }
            _ => None,
        }
    }

    fn symbol(&mut self, token: TextRange) -> Literal {
        if self.source.text[token].ends_with('#') {
            self.report(SyntaxError::malformed(
                token,
                "expected a name, an operator, `'`, `(` or `[` after `#`",
            ));
        }
        let range = unquoted(self.source.text, token);
        Literal::Symbol(Ident { name: Name::new(&self.contents(range)), range })
    }

    fn number(&mut self, token: TextRange) -> Option<Literal> {
        let value = number(&self.source.text[token]);
        value.map_err(|(kind, message)| self.report(SyntaxError::new(kind, token, message))).ok()
    }

    fn byte(&mut self, word: TextRange) -> Option<u8> {
        let byte = match number(&self.source.text[word]) {
            Ok(Literal::Integer(value)) => value.to_u8(),
            _ => None,
        };
        if byte.is_none() {
            self.report(SyntaxError::malformed(word, "expected an integer from 0 to 255"));
        }
        byte
    }

    fn contents(&self, inside: TextRange) -> String {
        let written = &self.source.text[inside];
        if !written.contains(['\'', '"', '!', '\n']) {
            return written.to_owned();
        }
        self.source.unescape(with_line_breaks(&written.replace("''", "'"), "\r"))
    }
}
