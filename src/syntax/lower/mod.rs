//! From a tree-sitter tree to a typed `Body`, with the errors that the scanner's repairs stand for.

mod expression;
mod literal;
mod number;

use std::cmp::Reverse;

use super::{
    Ident, SyntaxError, SyntaxErrorKind, TextRange, TextSize,
    ast::{Body, ExprKind, Literal, Local, LocalId, LocalKind, Pragma, Sequence},
    limits::MAX_NESTING,
    text::ident,
    tree::{Kind, Node, Source, TreeCursor, children},
};

pub(super) struct Lowering<'a, 't> {
    source: Source<'a>,
    cursor: TreeCursor<'t>,
    body: Body,
    /// Each with the place at which a reader from left to right meets it.
    errors: Vec<(TextSize, SyntaxError)>,
    nesting: usize,
}

impl<'a, 't> Lowering<'a, 't> {
    pub fn new(source: Source<'a>, root: Node<'t>) -> Self {
        Lowering {
            source,
            cursor: root.walk(),
            body: Body::default(),
            errors: Vec::new(),
            nesting: 0,
        }
    }

    pub fn method(&mut self, method: Node<'t>) {
        let parts = self.parts(method);
        let mut sequence = Sequence::default();
        let mut opener = None;
        for &part in &parts {
            match Kind::of(part) {
                Kind::Pattern => {
                    let pattern = self.parts(part);
                    self.body.parameters = self.declare_all(&pattern, LocalKind::Argument);
                }
                Kind::MissingSelector => self.expected_after(part, "a selector"),
                Kind::Open => opener = Some(part),
                Kind::MissingDelimiter => match opener.replace(part) {
                    None => self.expected_after(part, "`[`"),
                    Some(opener) => self.unclosed_method(opener, part),
                },
                Kind::Pragma => self.pragma(part),
                _ => self.sequence_item(part, &mut sequence),
            }
        }
        self.body.sequence = sequence;
    }

    /// Lowers the statements among a file's items.
    pub fn script(&mut self, items: &[Node<'t>]) {
        let mut sequence = Sequence::default();
        for &item in items {
            if !self.take_extra(item) {
                self.sequence_item(item, &mut sequence);
            }
        }
        self.body.sequence = sequence;
    }

    pub fn finish(mut self) -> Body {
        self.body.comments.sort_by_key(|comment| comment.start());
        // Of several repairs in one gap the innermost comes first, and a missing period last.
        self.errors.sort_by_key(|(gap, error)| {
            (*gap, error.range.start() >= *gap, Reverse(error.range.start()))
        });
        self.body.errors = first_causes(self.source.text, self.errors);
        self.body
    }

    /// The children that the grammar's rule names. Comments and skipped tokens are recorded.
    fn parts(&mut self, node: Node<'t>) -> Vec<Node<'t>> {
        let mut parts = children(node, &mut self.cursor);
        parts.retain(|&part| !self.take_extra(part));
        parts
    }

    fn take_extra(&mut self, node: Node) -> bool {
        let kind = Kind::of(node);
        if !matches!(kind, Kind::Comment | Kind::UnclosedComment | Kind::Unexpected | Kind::Unknown)
        {
            return false;
        }
        let (text, range) = (self.source.text, self.source.range(node));
        let error = match kind {
            Kind::Comment => SyntaxError::curly_quoted(text, range),
            Kind::UnclosedComment => {
                Some(SyntaxError::malformed(range, "expected `\"` to close this comment"))
            }
            _ => Some(SyntaxError::unexpected(text, range)),
        };
        if matches!(kind, Kind::Comment | Kind::UnclosedComment) {
            self.body.comments.push(range);
        }
        self.errors.extend(error.map(|error| (range.start(), error)));
        true
    }

    fn sequence_item(&mut self, item: Node<'t>, sequence: &mut Sequence) {
        match Kind::of(item) {
            Kind::Temporaries => {
                let parts = self.delimited_parts(item);
                sequence.temporaries.extend(self.declare_all(&parts, LocalKind::Temporary));
                sequence.bars.get_or_insert(self.source.range(item));
            }
            Kind::MissingPeriod => self.expected_before(item, "`.` or a message"),
            // It is there for what follows it, and the token before may be another method's.
            Kind::MissingExpression => sequence.statements.push(self.receiver(item)),
            kind if kind.is_statement() => sequence.statements.push(self.expression(item)),
            _ => {}
        }
    }

    fn declare_all(&mut self, nodes: &[Node], kind: LocalKind) -> Vec<LocalId> {
        let mut declared = Vec::new();
        for &node in nodes {
            match Kind::of(node) {
                Kind::Identifier => declared.push(self.declare(self.ident(node), kind)),
                Kind::MissingName => {
                    self.expected_after(node, "an argument's name");
                    // Keeps the count of arguments right.
                    declared.push(self.declare(self.ident(node), kind));
                }
                _ => {}
            }
        }
        declared
    }

    fn declare(&mut self, ident: Ident, kind: LocalKind) -> LocalId {
        self.body.locals.alloc(Local { ident, kind })
    }

    fn ident(&self, node: Node) -> Ident {
        ident(self.source.text, self.source.range(node))
    }

    fn pragma(&mut self, node: Node<'t>) {
        let (mut keywords, mut arguments) = (Vec::new(), Vec::new());
        for part in self.delimited_parts(node) {
            match Kind::of(part) {
                Kind::Selector => keywords.push(self.source.range(part)),
                Kind::MissingSelector => self.expected_after(part, "a selector"),
                Kind::MissingExpression => {
                    self.expected_after(part, "a literal");
                    arguments.push(Literal::Nil);
                }
                Kind::Identifier => arguments.push(Literal::Symbol(self.ident(part))),
                _ => arguments.extend(self.literal(part)),
            }
        }
        let selector = self.source.selector(&keywords);
        // Pharo takes the name bare or as a symbol.
        if selector.as_str().starts_with("primitive:")
            && let Some(place) = keywords.iter().position(|&it| &self.source.text[it] == "error:")
            && let Some(&Literal::Symbol(name)) = arguments.get(place)
        {
            self.declare(name, LocalKind::PrimitiveError);
        }
        self.body.pragmas.push(Pragma { range: self.source.range(node), selector, arguments });
    }

    /// The parts of a node that starts and ends with a delimiter, which may be missing.
    fn delimited_parts(&mut self, node: Node<'t>) -> Vec<Node<'t>> {
        let mut parts = self.parts(node);
        if let [opener, .., closer] = parts[..]
            && Kind::of(closer) == Kind::MissingDelimiter
        {
            parts.pop();
            let gap = self.source.range(closer).start();
            let error = SyntaxError::unclosed(self.source.seen(), self.source.range(opener), gap);
            self.errors.push((gap, error));
        }
        parts
    }

    /// Runs `lower` on what is inside the brackets of `node`, unless they lie too deep.
    fn nested<T>(&mut self, node: Node, lower: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if self.nesting == MAX_NESTING {
            let range = TextRange::at(self.source.range(node).start(), TextSize::new(1));
            let message = format!("brackets are nested more than {MAX_NESTING} deep");
            self.report(SyntaxError::new(SyntaxErrorKind::OverLimit, range, message));
            return None;
        }
        self.nesting += 1;
        let lowered = super::deep(|| lower(self));
        self.nesting -= 1;
        Some(lowered)
    }

    /// Where a block has taken the `]` in column 0, it is the block that lacks one.
    fn unclosed_method(&mut self, opener: Node, missing: Node) {
        let (text, gap) = (self.source.seen(), self.source.range(missing).start());
        let took_last_bracket = |range: TextRange| {
            range.end() == gap && ["\n]", "\r]"].iter().any(|end| text[range].ends_with(end))
        };
        let mut blocks =
            self.body.exprs.values().filter(|expr| matches!(expr.kind, ExprKind::Block(_)));
        let error = match blocks.rfind(|block| took_last_bracket(block.range)) {
            Some(block) => SyntaxError::malformed(
                TextRange::at(block.range.start(), TextSize::new(1)),
                "expected `]` to close this `[` before the end of the method",
            ),
            None => SyntaxError::malformed(
                self.source.range(opener),
                "expected `]` to close this method",
            ),
        };
        self.errors.push((gap, error));
    }

    fn expected_after(&mut self, missing: Node, wanted: &str) {
        let gap = self.source.range(missing).start();
        self.errors.push((gap, SyntaxError::expected_after(self.source.seen(), gap, wanted)));
    }

    fn expected_before(&mut self, missing: Node, wanted: &str) {
        let gap = self.source.range(missing).start();
        self.errors.push((gap, SyntaxError::expected_before(self.source.seen(), gap, wanted)));
    }

    fn report(&mut self, error: SyntaxError) {
        self.errors.push((error.range.start(), error));
    }
}

/// Drops the errors that are likely to follow from an earlier one: those on its line, and all
/// later ones about brackets.
fn first_causes(text: &str, errors: Vec<(TextSize, SyntaxError)>) -> Vec<SyntaxError> {
    let mut previous: Option<TextSize> = None;
    let mut causes = Vec::new();
    for (met_at, error) in errors {
        let is_unclosed =
            error.range.start() < met_at && text[error.range].ends_with(['(', '[', '{']);
        let is_about_brackets = is_unclosed || matches!(&text[error.range], ")" | "]" | "}");
        let follows = previous.is_some_and(|previous| {
            let between = text.as_bytes().get(previous.into()..met_at.into()).unwrap_or_default();
            is_about_brackets || memchr::memchr2(b'\n', b'\r', between).is_none()
        });
        // A pasted space or quote is read as it was meant, so nothing follows from it.
        if !error
            .replacement
            .as_ref()
            .is_some_and(|meant| meant.trim().is_empty() || meant.len() > 2)
        {
            previous = Some(met_at);
        }
        if !follows || error.kind == SyntaxErrorKind::PastedCharacter {
            causes.push(error);
        }
    }
    causes
}
