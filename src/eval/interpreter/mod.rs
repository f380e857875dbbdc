//! Runs bytecode. `core` is the hot loop; what it cannot do at once, the other files do on the
//! state that it saved in the stack.

mod arithmetic;
mod core;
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
