//! Returns that do more than pop a frame.

use crate::eval::{Halt, Vm, bytecode::Register, closures::Closure, code::Marker, value::Value};

impl Vm {
    /// Drops the frame at `base` and those above it, running no unwind blocks.
    pub(in crate::eval) fn return_from(&mut self, base: usize, answer: Value) {
        self.see_frames_off(base);
        self.stack.return_from(base, answer);
    }

    /// Drops the frames above the one at `base`, running no unwind blocks, and starts it again.
    pub(in crate::eval) fn restart_frame(&mut self, base: usize) {
        self.see_frames_off(base + 1);
        self.stack.restart(base);
    }

    pub(super) fn return_with_farewell(&mut self, answer: Value) -> Result<(), Halt> {
        self.return_from(self.stack.base, answer);
        Ok(())
    }

    /// If the return does not happen, the `Return` that follows answers what the kernel did.
    pub(super) fn return_from_home(&mut self, from: Register) -> Result<(), Halt> {
        let base = self.stack.base;
        let answer = self.stack.register(base, from);
        let block = self.stack.register(base, self.stack.code(base).parameter_count + 1);
        let Some(closure) = Closure::of(block) else { return Ok(()) };
        let mut must_unwind = false;
        let home = self.stack.frames().find(|frame| {
            must_unwind |= frame.code.marker == Some(Marker::Unwind);
            closure.has_home(&self.stack, frame)
        });
        match home {
            None => self.start_method("cannotReturn:", &[block, answer], Some(from)),
            Some(home) if must_unwind => {
                let context = self.context(self.stack.id, home)?;
                self.start_method("return:", &[context, answer], Some(from))
            }
            Some(home) => {
                self.return_from(home.base, answer);
                Ok(())
            }
        }
    }

    pub(super) fn load_context(&mut self, to: Register) -> Result<(), Halt> {
        let context = self.context_or_nil(self.stack.id, self.stack.top())?;
        self.stack.set_register(self.stack.base, to, context);
        Ok(())
    }

    pub(super) fn end_of_stack(&mut self) -> Result<(), Halt> {
        self.heap.set_root(self.result, self.stack.register(0, 0));
        Err(Halt::Finished)
    }
}
