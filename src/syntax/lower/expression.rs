//! Lowers expressions.

use super::Lowering;
use crate::syntax::{
    TextRange, TextSize,
    ast::{Block, Expr, ExprId, ExprKind, LocalKind, Message, Sequence},
    deep,
    tree::{Kind, Node},
};

impl<'t> Lowering<'_, 't> {
    pub(super) fn expression(&mut self, node: Node<'t>) -> ExprId {
        let mut range = self.source.range(node);
        let kind = match Kind::of(node) {
            Kind::Identifier => Some(ExprKind::Variable(self.ident(node).name)),
            Kind::SelfRef => Some(ExprKind::SelfRef),
            Kind::Super => Some(ExprKind::Super),
            Kind::ThisContext => Some(ExprKind::ThisContext),
            Kind::ThisProcess => Some(ExprKind::ThisProcess),
            Kind::UnaryMessage | Kind::BinaryMessage | Kind::KeywordMessage => {
                return self.chain(node);
            }
            Kind::Return => self.operands(node).pop().map(ExprKind::Return),
            Kind::Assignment => match self.operands(node)[..] {
                [target, value] => Some(ExprKind::Assign { target, value }),
                _ => None,
            },
            Kind::Cascade => deep(|| self.cascade(node)),
            Kind::Parenthesized => {
                match self.nested(node, |this| this.parenthesized(node)).flatten() {
                    Some(inner) => return inner,
                    None => None,
                }
            }
            Kind::Block => self.nested(node, |this| this.block(node, &mut range)),
            Kind::BraceArray => self.nested(node, |this| {
                let parts = this.delimited_parts(node);
                ExprKind::Brace(this.sequence(&parts).statements)
            }),
            Kind::MissingExpression => {
                self.expected_after(node, "an expression");
                None
            }
            _ => self.literal(node).map(ExprKind::Literal),
        };
        self.add(range, kind.unwrap_or(ExprKind::Missing))
    }

    fn add(&mut self, range: TextRange, kind: ExprKind) -> ExprId {
        self.body.exprs.alloc(Expr { range, parenthesized: None, kind })
    }

    fn operands(&mut self, node: Node<'t>) -> Vec<ExprId> {
        let operands = self.parts(node).into_iter().filter(|&part| Kind::of(part).is_statement());
        operands.map(|operand| deep(|| self.expression(operand))).collect()
    }

    fn parenthesized(&mut self, node: Node<'t>) -> Option<ExprId> {
        let inner = *self.delimited_parts(node).get(1)?;
        let inner = self.expression(inner);
        self.body.exprs[inner].parenthesized = Some(self.source.range(node));
        Some(inner)
    }

    /// Goes down the receivers in a loop, since a chain may be very long.
    fn chain(&mut self, node: Node<'t>) -> ExprId {
        let mut sends = Vec::new();
        let mut innermost = node;
        while matches!(
            Kind::of(innermost),
            Kind::UnaryMessage | Kind::BinaryMessage | Kind::KeywordMessage
        ) {
            let parts = self.parts(innermost);
            let Some(&receiver) = parts.first() else { break };
            sends.push((self.source.range(innermost), parts));
            innermost = receiver;
        }
        let mut receiver = self.receiver(innermost);
        for (range, parts) in sends.into_iter().rev() {
            let message = self.message(&parts[1..]);
            receiver = self.add(range, ExprKind::Send { receiver, message });
        }
        receiver
    }

    pub(super) fn receiver(&mut self, node: Node<'t>) -> ExprId {
        if Kind::of(node) != Kind::MissingExpression {
            return self.expression(node);
        }
        self.expected_before(node, "a receiver");
        self.add(self.source.range(node), ExprKind::Missing)
    }

    fn message(&mut self, nodes: &[Node<'t>]) -> Message {
        let (mut parts, mut arguments) = (Vec::new(), Vec::new());
        for &node in nodes {
            match Kind::of(node) {
                Kind::Selector => parts.push(self.source.range(node)),
                _ => arguments.push(self.expression(node)),
            }
        }
        Message { selector: self.source.selector(&parts), parts, arguments }
    }

    fn cascade(&mut self, node: Node<'t>) -> Option<ExprKind> {
        let nodes = self.parts(node);
        let (&first_send, later) = nodes.split_first()?;
        let first_send = self.parts(first_send);
        let (&receiver, first_message) = first_send.split_first()?;
        let receiver = self.receiver(receiver);
        let mut parts = Vec::from_iter(self.cascade_part(receiver, first_message));
        for &message in later.iter().filter(|&&part| Kind::of(part) == Kind::CascadedMessage) {
            let message = self.parts(message);
            parts.extend(self.cascade_part(receiver, &message));
        }
        Some(ExprKind::Cascade { receiver, parts })
    }

    fn cascade_part(&mut self, shared: ExprId, nodes: &[Node<'t>]) -> Option<ExprId> {
        let range = self.source.range(*nodes.first()?).cover(self.source.range(*nodes.last()?));
        let receiver = self.add(TextRange::empty(range.start()), ExprKind::CascadeReceiver(shared));
        if Kind::of(nodes[0]) == Kind::MissingSelector {
            self.expected_after(nodes[0], "a message");
            return Some(receiver);
        }
        let message = self.message(nodes);
        Some(self.add(range, ExprKind::Send { receiver, message }))
    }

    fn block(&mut self, node: Node<'t>, range: &mut TextRange) -> ExprKind {
        let parts = self.delimited_parts(node);
        let (_, mut rest) = parts.split_at(1.min(parts.len()));
        let mut parameters = Vec::new();
        while let [colon, name, after @ ..] = rest
            && Kind::of(*colon) == Kind::Colon
        {
            parameters.extend(self.declare_all(&[*name], LocalKind::Argument));
            rest = after;
        }
        if let Some(&bar) = rest.first().filter(|&&bar| Kind::of(bar) == Kind::MissingDelimiter) {
            self.expected_after(bar, "`|`");
        }
        if parts.last().is_none_or(|&last| Kind::of(last) != Kind::Close) {
            // The cursor of whoever is typing this block stands in the white space after it.
            let rest = &self.source.seen()[range.end().into()..];
            let blanks = rest.len() - rest.trim_start_matches([' ', '\t']).len();
            *range = range.cover_offset(range.end() + TextSize::new(blanks as u32));
        }
        ExprKind::Block(Block { parameters, sequence: self.sequence(rest) })
    }

    fn sequence(&mut self, items: &[Node<'t>]) -> Sequence {
        let mut sequence = Sequence::default();
        for &item in items {
            self.sequence_item(item, &mut sequence);
        }
        sequence
    }
}
