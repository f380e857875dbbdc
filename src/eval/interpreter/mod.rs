//! Runs bytecode. `core` is the hot loop, with `access`, `arithmetic` and `cursor` inlined into it.
//! What it cannot do at once, the other files do on the state that it saved in the stack.

mod access;
mod arithmetic;
mod core;
mod cursor;
mod safepoint;
mod scopes;
mod sends;
mod unwinding;

use super::{Halt, Vm};

impl Vm {
    /// Goes on from where the running stack stands.
    pub(super) fn interpret(&mut self) -> Halt {
        match self.heap.has_journal() {
            true => core::run::<true>(self),
            false => core::run::<false>(self),
        }
    }
}
