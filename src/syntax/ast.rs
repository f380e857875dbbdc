//! The typed tree of one method or script. Ranges are byte offsets into the whole file.

use std::ops::Index;

use la_arena::{Arena, Idx};
use num_bigint::BigInt;

use super::{Ident, Name, SyntaxError, TextRange};

pub type ExprId = Idx<Expr>;
pub type LocalId = Idx<Local>;

#[derive(Debug, Default)]
pub struct Body {
    /// Children come before their parents, so many analyses are plain loops.
    pub exprs: Arena<Expr>,
    /// Every argument and temporary, of the method and of its blocks.
    pub locals: Arena<Local>,
    pub parameters: Vec<LocalId>,
    pub pragmas: Vec<Pragma>,
    pub sequence: Sequence,
    /// With their quotes, in source order.
    pub comments: Vec<TextRange>,
    pub errors: Vec<SyntaxError>,
}

#[derive(Debug, Default, Clone)]
pub struct Sequence {
    pub temporaries: Vec<LocalId>,
    /// From the opening bar of the temporaries to the closing one.
    pub bars: Option<TextRange>,
    pub statements: Vec<ExprId>,
}

#[derive(Debug, Clone, Copy)]
pub struct Local {
    pub ident: Ident,
    pub kind: LocalKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LocalKind {
    Argument,
    Temporary,
    /// The name after `error:` in a primitive's pragma.
    PrimitiveError,
}

#[derive(Debug, Clone)]
pub struct Expr {
    /// Without the parentheses around the expression.
    pub range: TextRange,
    /// With the outermost parentheses, where there are some.
    pub parenthesized: Option<TextRange>,
    pub kind: ExprKind,
}

#[derive(Debug, Clone)]
pub enum ExprKind {
    Literal(Literal),
    Variable(Name),
    SelfRef,
    Super,
    ThisContext,
    ThisProcess,
    /// The target is a `Variable`; anything else comes with a syntax error.
    Assign {
        target: ExprId,
        value: ExprId,
    },
    Return(ExprId),
    Send {
        receiver: ExprId,
        message: Message,
    },
    /// Each part is a `Send` whose innermost receiver is a `CascadeReceiver`. After a `;` that no
    /// message follows yet, the part is a bare `CascadeReceiver` with an empty range.
    Cascade {
        receiver: ExprId,
        parts: Vec<ExprId>,
    },
    /// The value of the cascade's receiver, which is the expression named here and not a child.
    CascadeReceiver(ExprId),
    Block(Block),
    /// `{ a . b }`
    Brace(Vec<ExprId>),
    /// Stands where half-typed code lacks an expression.
    Missing,
}

#[derive(Debug, Clone)]
pub struct Message {
    pub selector: Name,
    /// The selector's token, or each keyword with its colon.
    pub parts: Vec<TextRange>,
    pub arguments: Vec<ExprId>,
}

#[derive(Debug, Clone)]
pub struct Block {
    pub parameters: Vec<LocalId>,
    pub sequence: Sequence,
}

#[derive(Debug, Clone)]
pub struct Pragma {
    pub range: TextRange,
    pub selector: Name,
    /// A bare name stands as a symbol.
    pub arguments: Vec<Literal>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Literal {
    Nil,
    True,
    False,
    Integer(BigInt),
    Float(f64),
    /// `1.25s2`: in lowest terms.
    ScaledDecimal {
        numerator: BigInt,
        denominator: BigInt,
        scale: u32,
    },
    Character(char),
    /// With quotes undoubled, and every line break a CR.
    String(String),
    Symbol(Ident),
    ByteArray(Vec<u8>),
    Array(Vec<Literal>),
}

impl Index<ExprId> for Body {
    type Output = Expr;

    fn index(&self, id: ExprId) -> &Expr {
        &self.exprs[id]
    }
}

impl Index<LocalId> for Body {
    type Output = Local;

    fn index(&self, id: LocalId) -> &Local {
        &self.locals[id]
    }
}

impl Body {
    /// Whether a message to `receiver` is a `super` send, also as a part of a cascade.
    pub fn is_super(&self, receiver: ExprId) -> bool {
        match self[receiver].kind {
            ExprKind::CascadeReceiver(shared) => matches!(self[shared].kind, ExprKind::Super),
            ref kind => matches!(kind, ExprKind::Super),
        }
    }
}

impl Literal {
    /// The literal itself if it is a symbol, or the symbols at any depth of an array.
    pub fn symbols(&self) -> impl Iterator<Item = Ident> {
        let (mut first, mut pending) = (Some(self), Vec::new());
        std::iter::from_fn(move || {
            loop {
                match first.take().or_else(|| pending.pop())? {
                    Literal::Symbol(symbol) => return Some(*symbol),
                    Literal::Array(elements) => pending.extend(elements.iter().rev()),
                    _ => {}
                }
            }
        })
    }
}

impl ExprKind {
    /// Visits the direct children in the order in which they are written.
    pub fn for_each_child(&self, mut visit: impl FnMut(ExprId)) {
        let (first, rest): (Option<ExprId>, &[ExprId]) = match self {
            ExprKind::Assign { target, value } => (Some(*target), std::slice::from_ref(value)),
            ExprKind::Return(value) => (Some(*value), &[]),
            ExprKind::Send { receiver, message } => (Some(*receiver), &message.arguments),
            ExprKind::Cascade { receiver, parts } => (Some(*receiver), parts),
            ExprKind::Block(block) => (None, &block.sequence.statements),
            ExprKind::Brace(elements) => (None, elements),
            _ => (None, &[]),
        };
        first.into_iter().chain(rest.iter().copied()).for_each(&mut visit);
    }
}
