//! Runs code in the scope of a frame that was not compiled to share its variables: an inlined
//! message sent for real, or an expression typed into the debugger.

use crate::eval::{
    Halt, Vm,
    bytecode::{Register, SELF},
    closures::{CELL, Closure},
    code::{CodeRef, Variable},
    compiler,
    value::Value,
};

/// A block over another frame's variables. Those that the frame keeps in plain registers are in
/// `borrowed` cells, each with its register, and must be written back afterwards.
pub(in crate::eval) struct ScopedBlock {
    pub block: Value,
    pub borrowed: Vec<(Value, Register)>,
}

impl Vm {
    /// `code` must have been compiled for `visible`, in the home of the frame's own code.
    pub(in crate::eval) fn block_in_scope(
        &mut self,
        (stack, base): (usize, usize),
        code: CodeRef,
        visible: &[Variable],
    ) -> Result<ScopedBlock, Halt> {
        let register =
            |vm: &Vm, it| vm.stack_with_id(stack).map(|stack| stack.register(base, it)).into();
        let (mut cells, mut borrowed) = (Vec::new(), Vec::new());
        for variable in visible {
            let mut cell: Value = register(self, variable.register);
            if !variable.is_cell {
                cell = self.heap.allocate_with(CELL, &[cell])?.into();
                borrowed.push((cell, variable.register));
            }
            cells.push(cell);
        }
        let home = self.home_of_frame(stack, base);
        let block = self.new_closure(code, register(self, SELF), home, &cells)?;
        Ok(ScopedBlock { block, borrowed })
    }

    pub(super) fn send_uninlined(&mut self, value: Register, index: u32) -> Result<(), Halt> {
        let base = self.stack.base;
        let caller = self.stack.code(base);
        let uninlined = &caller.uninlined[index as usize];
        let code = match uninlined.code.get() {
            Some(code) => code,
            None => compiler::uninlined(self, &caller, uninlined)?,
        };
        uninlined.code.set(Some(code));
        let scoped = self.block_in_scope((self.stack.id, base), code, &uninlined.visible)?;
        let receiver = self.stack.register(base, value);
        let registers = Closure::of(scoped.block).and_then(|it| it.registers(&[receiver]));
        self.push_frame(code, &registers.unwrap_or_default(), Some(value))?;
        let place = |(cell, register): (Value, Register)| (cell, base + usize::from(register));
        self.stack.farewell(self.stack.base).borrowed =
            scoped.borrowed.into_iter().map(place).collect();
        self.poll()
    }
}
