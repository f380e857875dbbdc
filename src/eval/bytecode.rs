//! The instruction set. Instructions name the registers of their frame; register 0 is `self`.
//!
//! A *shortcut* handles the common case of a message and skips the real send that follows it. In
//! any other case it does nothing, so the language's semantics never depend on one.

use super::{code::CodeRef, heap::Root, site::SiteRef, value::Value};

pub type Register = u16;

/// A distance in instructions, counted from the one after the jump.
pub type Offset = i32;

pub const SELF: Register = 0;

#[derive(Debug, Clone, Copy)]
#[rustfmt::skip]
pub enum Instr {
    Move { to: Register, from: Register },
    /// Loads an immediate value.
    LoadConstant { to: Register, value: Value },
    /// Fills `count` registers from `to` with nil.
    LoadNils { to: Register, count: u16 },
    /// Loads a literal, a class, or a shared or playground variable.
    LoadRoot { to: Register, root: Root },
    StoreRoot { from: Register, root: Root },
    /// Loads a global and jumps, or does nothing if it is not defined.
    LoadGlobal { to: Register, root: Root, defined: Offset },
    /// Loads an instance variable of `self`.
    LoadField { to: Register, field: u16 },
    StoreField { from: Register, field: u16 },
    /// Makes the box, holding nil, of a variable that blocks share.
    NewCell { to: Register },
    LoadCell { to: Register, cell: Register },
    StoreCell { from: Register, cell: Register },
    LoadContext { to: Register },
    /// Makes a block, and copies into it the registers that its code captures.
    NewClosure { to: Register, code: CodeRef },
    NewArray { to: Register, len: u32 },
    /// Stores at a zero-based index of an array that `NewArray` made.
    InitElement { array: Register, from: Register, index: u32 },

    /// Arguments past the second are already in the callee's registers.
    Send { receiver: Register, first: Register, second: Register, site: SiteRef },
    /// Really sends an inlined message, to the receiver in `value`, and leaves the answer there.
    SendUninlined { value: Register, index: u32 },
    Return { from: Register },
    /// A `^` in a block: returns from the method that made the block.
    ReturnFromHome { from: Register },
    /// What the bottom frame of a stack returns to.
    EndOfStack,
    /// Hands control to the debugger or the recorder of live values.
    Observe { value: Register, probe: u32 },

    Jump { to: Offset },
    /// A backward jump, where the code can be interrupted.
    Loop { to: Offset },
    /// The next two go to `otherwise` for anything but a Boolean.
    JumpIfTrue { condition: Register, to: Offset, otherwise: Offset },
    JumpIfFalse { condition: Register, to: Offset, otherwise: Offset },
    /// Conditional jumps are taken if the condition's truth equals `when`.
    JumpIfNil { value: Register, when: bool, to: Offset },
    JumpIfIdentical { left: Register, right: Register, when: bool, to: Offset },
    /// Jumps for anything but a SmallInteger or, with `floats`, a small float.
    JumpUnlessNumber { value: Register, floats: bool, to: Offset },
    Identical { to: Register, left: Register, right: Register, when: bool },

    /// Shortcuts for small integers and floats, which skip one instruction.
    Add { to: Register, left: Register, right: Register },
    Subtract { to: Register, left: Register, right: Register },
    Multiply { to: Register, left: Register, right: Register },
    Divide { to: Register, left: Register, right: Register },
    FloorDivide { to: Register, left: Register, right: Register },
    Modulo { to: Register, left: Register, right: Register },
    BitAnd { to: Register, left: Register, right: Register },
    BitOr { to: Register, left: Register, right: Register },
    BitXor { to: Register, left: Register, right: Register },
    ShiftLeft { to: Register, left: Register, right: Register },
    ShiftRight { to: Register, left: Register, right: Register },
    Less { to: Register, left: Register, right: Register },
    LessOrEqual { to: Register, left: Register, right: Register },
    Equal { to: Register, left: Register, right: Register, when: bool },
    /// Shortcuts for arrays and strings, which skip one instruction.
    At { to: Register, array: Register, index: Register },
    AtPut { to: Register, array: Register, index: Register, from: Register },
    Size { to: Register, array: Register },
    /// A shortcut that also skips loading the constant and the general shortcut: three in all.
    AddConstant { to: Register, left: Register, constant: Value },

    /// Shortcuts that jump, or else skip the send and the test of its answer.
    JumpIfLess { left: Register, right: Register, when: bool, to: Offset },
    JumpIfLessOrEqual { left: Register, right: Register, when: bool, to: Offset },
    JumpIfEqual { left: Register, right: Register, when: bool, to: Offset },
    /// Shortcuts that also skip loading the constant and the general shortcut: four in all.
    JumpIfLessConstant { left: Register, constant: i32, when: bool, to: Offset },
    JumpIfEqualConstant { left: Register, constant: i32, when: bool, to: Offset },
    /// A shortcut for the end of `to:do:`: below the limit, it adds one and loops.
    CountUp { counter: Register, limit: Register, to: Offset },
}

const _: () = assert!(size_of::<Instr>() == 16);

impl Instr {
    pub fn is_shortcut(&self) -> bool {
        use Instr::*;
        matches!(
            self,
            Add { .. }
                | Subtract { .. }
                | Multiply { .. }
                | Divide { .. }
                | FloorDivide { .. }
                | Modulo { .. }
                | BitAnd { .. }
                | BitOr { .. }
                | BitXor { .. }
                | ShiftLeft { .. }
                | ShiftRight { .. }
                | Less { .. }
                | LessOrEqual { .. }
                | Equal { .. }
                | At { .. }
                | AtPut { .. }
                | Size { .. }
                | AddConstant { .. }
                | JumpIfLess { .. }
                | JumpIfLessOrEqual { .. }
                | JumpIfEqual { .. }
                | JumpIfLessConstant { .. }
                | JumpIfEqualConstant { .. }
                | CountUp { .. }
        )
    }

    pub fn for_each_offset(&mut self, mut visit: impl FnMut(&mut Offset)) {
        use Instr::*;
        match self {
            JumpIfTrue { to, otherwise, .. } | JumpIfFalse { to, otherwise, .. } => {
                visit(to);
                visit(otherwise);
            }
            LoadGlobal { defined: to, .. }
            | Jump { to }
            | Loop { to }
            | JumpIfNil { to, .. }
            | JumpIfIdentical { to, .. }
            | JumpUnlessNumber { to, .. }
            | JumpIfLess { to, .. }
            | JumpIfLessOrEqual { to, .. }
            | JumpIfEqual { to, .. }
            | JumpIfLessConstant { to, .. }
            | JumpIfEqualConstant { to, .. }
            | CountUp { to, .. } => visit(to),
            _ => {}
        }
    }
}
