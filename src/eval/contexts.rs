//! Frames as objects. A Context is made on demand and points at its frame; when the frame goes,
//! the Context takes over a copy of its registers.
#![allow(unsafe_code)]

use super::{
    Halt, Vm,
    bytecode::Register,
    classes::ClassIndex,
    closures::CELL,
    code::{CodeRef, Variable},
    heap::{Format, Heap, Object, Shape},
    pinned::Pinned,
    stack::{Frame, Stack},
    value::Value,
};

/// The id of the frame's stack, or nil once the Context stands alone.
const STACK: usize = 0;
const BASE: usize = 1;
const CODE: usize = 2;
/// The rest are for a Context that stands alone.
const PC: usize = 3;
const SENDER: usize = 4;
pub const REGISTERS: usize = 5;

const CONTEXT: Shape = Shape { class: ClassIndex::CONTEXT, format: Format::Context, named: 0 };

#[derive(Debug, Clone, Copy)]
pub struct Context(Object);

impl Context {
    pub fn of(value: Value) -> Option<Context> {
        value.with_format(Format::Context).map(Context)
    }

    pub fn code(self) -> CodeRef {
        // SAFETY: every context is made with its code here, and reflection cannot reach it.
        unsafe { Pinned::from_address(self.slot(CODE).bits()) }
    }

    /// The stack and the base of its frame, if that is still there.
    pub fn place(self, vm: &Vm) -> Option<(&Stack, usize)> {
        Some((vm.stack_with_id(self.slot(STACK).as_count()?)?, self.slot(BASE).as_count()?))
    }

    pub fn pc(self, vm: &Vm) -> usize {
        let live = self.place(vm).and_then(|(it, base)| it.frames().find(|it| it.base == base));
        live.map_or(self.slot(PC).as_count().unwrap_or(0), |frame| frame.pc)
    }

    pub fn register(self, vm: &Vm, register: Register) -> Value {
        match self.place(vm) {
            Some((stack, base)) => stack.register(base, register),
            None => self.slot(REGISTERS + usize::from(register)),
        }
    }

    pub fn sender(self, vm: &mut Vm) -> Result<Value, Halt> {
        let Some((stack, base)) = self.place(vm) else { return Ok(self.slot(SENDER)) };
        let (id, caller) = (stack.id, stack.frames_below(base).next());
        vm.context_or_nil(id, caller)
    }

    pub fn read(self, vm: &Vm, variable: &Variable) -> Value {
        let value = self.register(vm, variable.register);
        if variable.is_cell { cell_value(value) } else { value }
    }

    pub fn write(self, vm: &mut Vm, variable: &Variable, value: Value) -> Option<()> {
        if variable.is_cell {
            let cell = self.register(vm, variable.register).with_format(Format::Cell)?;
            return vm.heap.set_slot(cell, 0, value);
        }
        let Some((stack, base)) = self.place(vm) else {
            return vm.heap.set_slot(self.0, REGISTERS + usize::from(variable.register), value);
        };
        let id = stack.id;
        vm.stack_with_id_mut(id).map(|stack| stack.set_register(base, variable.register, value))
    }

    /// A Context that stands alone, and keeps the present values and sender.
    pub fn frozen(self, vm: &mut Vm) -> Result<Value, Halt> {
        let (code, pc) = (self.code(), self.pc(vm));
        let mut registers: Vec<Value> =
            (0..code.register_count).map(|register| self.register(vm, register)).collect();
        for variable in code.variables_at(pc).filter(|it| it.is_cell) {
            let copy = vm.heap.allocate_with(CELL, &[self.read(vm, variable)])?;
            registers[usize::from(variable.register)] = copy.into();
        }
        let sender = self.sender(vm)?;
        vm.lone_context(code, pc, sender, &registers)
    }

    fn slot(self, index: usize) -> Value {
        self.0.slot(index).into()
    }
}

pub fn cell_value(cell: Value) -> Value {
    cell.with_format(Format::Cell).and_then(|cell| cell.slot(0)).into()
}

impl Vm {
    /// The Context of a frame, the same object each time.
    pub(super) fn context(&mut self, stack: usize, frame: Frame) -> Result<Value, Halt> {
        let known = self.stack_with_id_mut(stack).and_then(|it| it.farewell(frame.base).context);
        if let Some(context) = known {
            return Ok(context);
        }
        let place = [stack, frame.base].map(Value::count);
        let context = self.new_context(place, frame.code, frame.pc, Value::NIL, &[])?;
        if let Some(stack) = self.stack_with_id_mut(stack) {
            stack.farewell(frame.base).context = Some(context);
        }
        Ok(context)
    }

    pub(super) fn context_or_nil(
        &mut self,
        stack: usize,
        frame: Option<Frame>,
    ) -> Result<Value, Halt> {
        frame.map_or(Ok(Value::NIL), |frame| self.context(stack, frame))
    }

    /// A Context without a frame. Registers that are not given read as nil.
    pub(super) fn lone_context(
        &mut self,
        code: CodeRef,
        pc: usize,
        sender: Value,
        registers: &[Value],
    ) -> Result<Value, Halt> {
        self.new_context([Value::NIL; 2], code, pc, sender, registers)
    }

    fn new_context(
        &mut self,
        [stack, base]: [Value; 2],
        code: CodeRef,
        pc: usize,
        sender: Value,
        registers: &[Value],
    ) -> Result<Value, Halt> {
        let address = Value::from_bits(code.address());
        let len = REGISTERS + usize::from(code.register_count);
        let mut contents = Vec::with_capacity(len);
        contents.extend([stack, base, address, Value::count(pc), sender]);
        contents.extend(registers);
        contents.resize(len, Value::NIL);
        Ok(self.heap.allocate_with(CONTEXT, &contents)?.into())
    }

    /// Must come before the frames of the running stack from `base` up are dropped.
    pub(super) fn see_frames_off(&mut self, base: usize) {
        see_off(&mut self.heap, &mut self.stack, base);
    }

    pub(super) fn discard_stack(&mut self, mut stack: Stack) {
        see_off(&mut self.heap, &mut stack, 0);
        self.heap.refund(stack.charged_bytes());
    }
}

fn see_off(heap: &mut Heap, stack: &mut Stack, lowest: usize) {
    while let Some((base, farewell)) = stack.take_farewell(lowest) {
        for (cell, place) in farewell.borrowed {
            stack.set_register(place, 0, cell_value(cell));
        }
        let Some(context) = farewell.context.and_then(Context::of) else { continue };
        if let Some(slots) = heap.contents_mut(context.0) {
            slots[STACK] = Value::NIL;
            let registers = &mut slots[REGISTERS..];
            registers.copy_from_slice(&stack.values[base..base + registers.len()]);
        }
    }
}
