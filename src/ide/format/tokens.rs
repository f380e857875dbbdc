//! The tokens of one unit, and how they stand when written on one line.

use std::ops::{Index, Range};

use crate::syntax::{
    TextRange, TextSize, is_operator,
    tree::{Kind, Node},
};

pub(super) struct Tokens<'a> {
    text: &'a str,
    tokens: Vec<Token<'a>>,
}

pub(super) struct Token<'a> {
    pub kind: Kind,
    pub parent: Kind,
    pub range: TextRange,
    pub text: &'a str,
    /// The white space before it, as written.
    pub written_gap: &'a str,
    /// What stands before it on one line.
    pub flat_gap: &'a str,
    /// Whether a comment or a literal array keeps it at the start of a line.
    pub starts_line: bool,
    /// Whether the style asks for a line break before it, however short the line.
    splits_line: bool,
    /// How many literal arrays it is inside of, without counting one that it opens.
    pub array_depth: usize,
    /// Of all tokens up to this one and with it, on one line.
    width_through: usize,
    /// How many of the tokens up to this one start a line, and how many hold a line break.
    line_starts_through: usize,
    multiline_through: usize,
    /// Past the closers and periods that directly follow it.
    tail_end: usize,
}

impl<'a> Tokens<'a> {
    pub fn collect(text: &'a str, unit: &[Node]) -> Self {
        let mut tokens = Tokens { text, tokens: Vec::new() };
        let mut array_depth = 0;
        let mut splits = Vec::new();
        for (node, parent) in unit.iter().flat_map(|&node| descendants(node)) {
            splits.extend(forced_break(node));
            let (kind, range) = (Kind::of(node), range_of(node));
            if node.child_count() > 0 || range.is_empty() {
                continue;
            }
            let in_array = matches!(parent, Kind::LiteralArray | Kind::ByteArray);
            tokens.push(kind, parent, range, array_depth);
            array_depth += usize::from(in_array && kind == Kind::Open);
            array_depth -= usize::from(in_array && kind == Kind::Close);
        }
        for offset in splits {
            let index = tokens.index_at(offset);
            tokens.tokens[index].splits_line = true;
        }
        tokens.sum_up();
        tokens
    }

    pub fn len(&self) -> usize {
        self.tokens.len()
    }

    pub fn of(&self, node: Node) -> Range<usize> {
        let range = range_of(node);
        self.index_at(range.start())..self.index_at(range.end())
    }

    /// With the closers after them. `None` where they cannot stand on one line.
    pub fn flat_width(&self, tokens: Range<usize>) -> Option<usize> {
        let (first, last) = (&self[tokens.start], &self[tokens.end - 1]);
        let is_flat = first.line_starts_through == last.line_starts_through
            && first.multiline_through == last.multiline_through
            && !first.is_multiline();
        is_flat.then(|| {
            self[last.tail_end - 1].width_through - first.width_through + width(first.text)
        })
    }

    /// The first of the comments that stand directly before `token`, or else `token`.
    pub fn with_comments_before(&self, token: usize) -> usize {
        self.tokens[..token]
            .iter()
            .rposition(|token| token.kind != Kind::Comment)
            .map_or(0, |code| code + 1)
    }

    fn index_at(&self, offset: TextSize) -> usize {
        self.tokens.partition_point(|token| token.range.start() < offset)
    }

    fn push(&mut self, kind: Kind, parent: Kind, range: TextRange, array_depth: usize) {
        let previous = self.tokens.last();
        let gap = TextRange::new(
            previous.map_or(range.start(), |previous| previous.range.end()),
            range.start(),
        );
        let mut token = Token {
            kind,
            parent,
            range,
            text: &self.text[range],
            written_gap: &self.text[gap],
            flat_gap: "",
            starts_line: false,
            splits_line: false,
            array_depth,
            width_through: 0,
            line_starts_through: 0,
            multiline_through: 0,
            tail_end: 0,
        };
        if let Some(previous) = previous {
            token.flat_gap = flat_gap(previous, &token);
            // Comments keep their place on their line, and literal arrays their rows.
            token.starts_line = token.started_line()
                && (kind == Kind::Comment
                    || array_depth > 0
                    || (previous.kind == Kind::Comment && !token.closes()));
        }
        self.tokens.push(token);
    }

    fn sum_up(&mut self) {
        let mut sums = (0, 0, 0);
        for token in &mut self.tokens {
            sums.0 += token.flat_gap.len() + width(token.text);
            sums.1 += usize::from(token.starts_line || token.splits_line);
            sums.2 += usize::from(token.is_multiline());
            (token.width_through, token.line_starts_through, token.multiline_through) = sums;
        }
        let mut tail_end = self.tokens.len();
        for (index, token) in self.tokens.iter_mut().enumerate().rev() {
            token.tail_end = tail_end;
            if !token.closes() || token.parent == Kind::Method && token.kind == Kind::Close {
                tail_end = index;
            }
        }
    }
}

impl<'a> Index<usize> for Tokens<'a> {
    type Output = Token<'a>;

    fn index(&self, index: usize) -> &Token<'a> {
        &self.tokens[index]
    }
}

impl Token<'_> {
    pub fn started_line(&self) -> bool {
        self.written_gap.contains(['\n', '\r'])
    }

    pub fn followed_blank_line(&self) -> bool {
        self.written_gap.matches('\n').count().max(self.written_gap.matches('\r').count()) > 1
    }

    pub fn is_multiline(&self) -> bool {
        self.text.contains(['\n', '\r'])
    }

    fn closes(&self) -> bool {
        matches!(self.kind, Kind::Close | Kind::Period)
            || self.kind == Kind::Punctuation && self.text == ";"
    }
}

pub(super) fn width(text: &str) -> usize {
    text.chars().count()
}

pub(super) fn range_of(node: Node) -> TextRange {
    TextRange::new(TextSize::new(node.start_byte() as u32), TextSize::new(node.end_byte() as u32))
}

/// `root` and all below it in source order, each with its parent's kind.
pub(super) fn descendants(root: Node) -> impl Iterator<Item = (Node, Kind)> {
    let mut cursor = root.walk();
    let mut parents = vec![Kind::SourceFile];
    std::iter::from_fn(move || {
        let visited = (cursor.node(), *parents.last()?);
        if cursor.goto_first_child() {
            parents.push(Kind::of(visited.0));
        } else {
            while !cursor.goto_next_sibling() && parents.pop().is_some() {
                cursor.goto_parent();
            }
        }
        Some(visited)
    })
}

fn flat_gap<'a>(previous: &Token, token: &Token<'a>) -> &'a str {
    let is_tight = |token: &Token| matches!(token.parent, Kind::Parenthesized | Kind::Pragma);
    let would_merge = previous.text.ends_with(is_operator) && token.text.starts_with(is_operator);
    let touches = match (previous.kind, token.kind) {
        // These hold tables and C signatures, whose spacing is their author's.
        _ if token.array_depth > 0 => {
            return if token.started_line() { " " } else { token.written_gap };
        }
        _ if would_merge => false,
        (Kind::Open, _) => is_tight(previous),
        (Kind::Colon, _) | (_, Kind::Period) => true,
        (_, Kind::Close) => is_tight(token),
        _ => token.closes(),
    };
    if touches { "" } else { " " }
}

/// Where a line starts in what Pharo's style never writes on one: a cascade, a block of several
/// statements, a message with several blocks.
fn forced_break(node: Node) -> Option<TextSize> {
    let nth_child = |n, is_counted: fn(Kind) -> bool| {
        node.children(&mut node.walk()).filter(|&child| is_counted(Kind::of(child))).nth(n)
    };
    let child = match Kind::of(node) {
        Kind::Cascade => nth_child(0, |kind| kind == Kind::CascadedMessage),
        Kind::Block => {
            let mut cursor = node.walk();
            let code = node.children(&mut cursor).filter(|&child| Kind::of(child) != Kind::Comment);
            let mut previous = Kind::Open;
            code.filter(|&child| {
                let is_parameter = std::mem::replace(&mut previous, Kind::of(child)) == Kind::Colon;
                !is_parameter && (previous.is_statement() || previous == Kind::Temporaries)
            })
            .nth(1)
        }
        Kind::KeywordMessage if node.child_count() > 3 => {
            let mut cursor = node.walk();
            let parts: Vec<Node> =
                node.children(&mut cursor).filter(|child| !child.is_extra()).collect();
            let blocks = parts[1..].iter().filter(|&&part| Kind::of(part) == Kind::Block);
            (blocks.count() > 1).then(|| parts[1])
        }
        _ => None,
    };
    child.map(|child| range_of(child).start())
}
