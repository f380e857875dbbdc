//! A compiled method, block or script, with its map back to the source.

use std::{
    cell::{Cell, RefCell},
    ops::Range,
    rc::Rc,
    sync::Arc,
};

use rustc_hash::FxHashMap;

use super::{
    bytecode::{Instr, Register},
    classes::ClassIndex,
    heap::Root,
    pinned::Pinned,
    primitives::Primitive,
};
use crate::{
    model::{Behavior, FileId, Found, Origin, Resolution, SourceFile},
    syntax::{
        Name, TextRange,
        ast::{Body, ExprId},
    },
};

pub type CodeRef = Pinned<Code>;

pub struct Code {
    /// In cells, so that shortcuts can be taken out of running code when their method is redefined.
    pub instructions: Box<[Cell<Instr>]>,
    /// Counts the room for its callees' headers and arguments too.
    pub register_count: u16,
    pub parameter_count: u16,
    pub kind: CodeKind,
    /// The registers of the enclosing frame that a closure copies. In the block's frame, the
    /// closure itself follows the parameters, and these follow it.
    pub captures: Box<[Register]>,
    pub primitive: Option<Primitive>,
    pub marker: Option<Marker>,
    pub home: Rc<Home>,
    /// The block or statements, or a method's pattern.
    pub range: TextRange,
    /// The source of each instruction.
    pub ranges: Box<[TextRange]>,
    /// Outer scopes first.
    pub variables: Box<[Variable]>,
    pub uninlined: Box<[Uninlined]>,
    pub probes: Box<[Probe]>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CodeKind {
    Method,
    Block,
    /// Statements, run as a block without arguments that is its own home.
    Script,
}

/// What the search for handlers and unwind blocks looks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Marker {
    Handler,
    Unwind,
}

/// What a method shares with its blocks. A method compiles once for each class of receiver, so its
/// `self` sends are monomorphic and its instance variables have fixed places, even from a trait.
pub struct Home {
    pub source: Rc<Source>,
    pub resolution: Resolution,
    pub receiver: ClassIndex,
    /// `super` starts above this.
    pub holder: Option<Behavior>,
    /// `None` for a script.
    pub method: Option<(Name, Found)>,
}

/// A parsed method or script, which all its compilations share.
pub struct Source {
    pub file_id: FileId,
    pub file: Arc<SourceFile>,
    pub body: Body,
    /// By spelling, since the equal literals of a method are one object in Pharo.
    pub literals: RefCell<FxHashMap<Box<str>, Root>>,
    /// Whether a debugger stays out of it, because it is in no file that the user sees.
    pub is_glue: bool,
}

#[derive(Debug, Clone)]
pub struct Variable {
    pub name: Name,
    pub kind: VariableKind,
    pub register: Register,
    /// Whether the register holds a cell with the value.
    pub is_cell: bool,
    /// The instructions at which it is in scope.
    pub scope: Range<u32>,
    /// Whether a block declares it, inlined or not.
    pub in_block: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VariableKind {
    Argument,
    Temporary,
    Captured,
}

/// An inlined message, for when its receiver turns out not to be what inlining assumed.
pub struct Uninlined {
    pub send: ExprId,
    pub visible: Box<[Variable]>,
    pub code: Cell<Option<CodeRef>>,
}

/// A place at which instrumented code reports.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Probe {
    pub kind: ProbeKind,
    pub range: TextRange,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum ProbeKind {
    /// Before a statement.
    Statement,
    /// Before a message goes out, with its receiver.
    Send,
    /// The rest come with their values.
    Argument,
    Assignment,
    Return,
    /// After a statement of a script.
    Result,
}

impl Code {
    pub fn closure_register(&self) -> Option<Register> {
        (self.kind != CodeKind::Method).then_some(self.parameter_count + 1)
    }

    pub fn origin(&self) -> Origin {
        self.home.source.file.origin
    }

    /// Arguments, temporaries, then captured variables.
    pub fn variables_at(&self, pc: usize) -> impl Iterator<Item = &Variable> {
        let visible = self.variables.iter().filter(move |it| it.scope.contains(&(pc as u32)));
        let is_captured = |it: &&Variable| it.kind == VariableKind::Captured;
        visible.clone().filter(move |it| !is_captured(it)).chain(visible.filter(is_captured))
    }

    #[inline(always)]
    pub(super) fn entry(&self) -> *const Instr {
        self.instructions.as_ptr().cast()
    }
}

impl Source {
    pub fn new(file_id: FileId, file: Arc<SourceFile>, body: Body) -> Rc<Source> {
        Rc::new(Source { file_id, file, body, literals: RefCell::default(), is_glue: false })
    }

    pub fn glue(file_id: FileId, file: Arc<SourceFile>, body: Body) -> Rc<Source> {
        Rc::new(Source { file_id, file, body, literals: RefCell::default(), is_glue: true })
    }
}
