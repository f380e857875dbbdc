//! What happens between instructions when asked for: budgets, collection, stack growth, the alarm.

use std::time::Instant;

use crate::{
    eval::{
        Halt, Vm,
        code::CodeRef,
        heap::Collection,
        site::SiteRef,
        stack::{HEADER, MAX_REGISTERS, Stack},
        value::Value,
    },
    model::Origin,
};

impl Vm {
    /// Runs a send again after a safepoint that leaves room for its callee.
    pub(super) fn retry_with_room(&mut self, site: SiteRef, callee: CodeRef) -> Result<(), Halt> {
        self.stack.rewind();
        self.safepoint(site.link.distance() + usize::from(callee.register_count))
    }

    /// Afterwards the stack has `words` from the base of its top frame.
    pub(super) fn safepoint(&mut self, words: usize) -> Result<(), Halt> {
        self.check_interrupts()?;
        if let Some(collection) = self.heap.wanted_collection() {
            self.collect(collection)?;
        }
        self.grow_stack(self.stack.base + words)?;
        self.publish_stack_limit();
        // Only users' code is pre-empted, so the kernel's scheduler needs no locks.
        if self.alarm.is_some_and(|due| Instant::now() >= due)
            && self.stack.top().is_some_and(|frame| frame.code.origin() != Origin::Kernel)
        {
            self.alarm = None;
            self.send_to_evaluation("alarm", &[], None)?;
        }
        Ok(())
    }

    pub(in crate::eval) fn collect(&mut self, collection: Collection) -> Result<(), Halt> {
        if self.heap.has_journal() {
            return self.heap.postpone_collection();
        }
        self.heap.refund(trim(&mut self.stack));
        self.attention.request();
        let is_weak = |class| self.classes[class].is_weak;
        self.heap.collect(collection, is_weak, |tracer| {
            self.stack.trace(tracer, true);
            self.suspended.values_mut().for_each(|stack| stack.trace(tracer, false));
        })
    }

    /// Starts `code` on top of the running stack. See [`Stack::push`].
    pub(in crate::eval) fn push_frame(
        &mut self,
        code: CodeRef,
        registers: &[Value],
        answer: Option<u16>,
    ) -> Result<(), Halt> {
        self.grow_stack(self.stack.end() + HEADER + usize::from(code.register_count))?;
        self.stack.push(code, registers, answer);
        Ok(())
    }

    /// Frames are counted only here, so a stack may pass its budget by an eighth before it stops.
    fn grow_stack(&mut self, needed: usize) -> Result<(), Halt> {
        let len = self.stack.values.len();
        if needed <= len {
            return Ok(());
        }
        let could_be_too_deep = 2 * len / (HEADER + 1) > self.budgets.frames;
        if could_be_too_deep && self.stack.frames().count() >= self.budgets.frames {
            return Err(Halt::TooDeep);
        }
        let grown = needed.max(if could_be_too_deep { len + len / 8 } else { 2 * len });
        let added_bytes = (grown - len) * size_of::<Value>();
        self.heap.check_room(added_bytes)?;
        self.heap.charge(added_bytes);
        self.stack.values.resize(grown, Value::ZERO);
        self.attention.request();
        Ok(())
    }

    fn publish_stack_limit(&mut self) {
        self.attention.set_stack_limit(self.stack.values.as_ptr_range().end.addr());
    }
}

/// Gives back what a deep recursion left behind, and answers how many bytes that was.
fn trim(stack: &mut Stack) -> usize {
    let before = stack.charged_bytes();
    // A caller's registers may reach past the end of the top frame.
    let kept = 2 * stack.end() + MAX_REGISTERS;
    if stack.values.len() > 2 * kept {
        stack.values.truncate(kept);
        stack.values.shrink_to_fit();
    }
    before - stack.charged_bytes()
}
