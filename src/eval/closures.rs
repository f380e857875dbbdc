//! What a BlockClosure holds: its code, its receiver, its home frame, then what it captured.
#![allow(unsafe_code)]

use super::{
    Halt, Vm,
    classes::ClassIndex,
    code::{CodeKind, CodeRef},
    heap::{Format, Object, Shape},
    pinned::Pinned,
    stack::{Frame, Link, Stack},
    value::Value,
};

pub const CODE: usize = 0;
pub const RECEIVER: usize = 1;
/// The serial number of the frame that a `^` returns from. No Context is made for it.
pub const HOME: usize = 2;
pub const CAPTURED: usize = 3;

pub const CLOSURE: Shape =
    Shape { class: ClassIndex::BLOCK_CLOSURE, format: Format::Closure, named: 0 };
pub const CELL: Shape = Shape { class: ClassIndex::OBJECT, format: Format::Cell, named: 0 };

#[derive(Debug, Clone, Copy)]
pub struct Closure(Object);

impl Closure {
    #[inline(always)]
    pub fn of(value: Value) -> Option<Closure> {
        value.with_format(Format::Closure).map(Closure)
    }

    #[inline(always)]
    pub fn code(self) -> CodeRef {
        // SAFETY: every closure is made with its code here, and reflection cannot reach it.
        unsafe { Pinned::from_address(self.0.slot_unchecked(CODE).bits()) }
    }

    #[inline(always)]
    pub fn receiver(self) -> Value {
        // SAFETY: every closure has this slot.
        unsafe { self.0.slot_unchecked(RECEIVER) }
    }

    #[inline(always)]
    pub fn home(self) -> Value {
        // SAFETY: every closure has this slot.
        unsafe { self.0.slot_unchecked(HOME) }
    }

    #[inline(always)]
    pub fn captured(self) -> impl Iterator<Item = Value> {
        // SAFETY: the indices are below the closure's length.
        (CAPTURED..self.0.len()).map(move |index| unsafe { self.0.slot_unchecked(index) })
    }

    /// The first registers of a frame that runs the block; `None` for the wrong number of arguments.
    pub fn registers(self, arguments: &[Value]) -> Option<Vec<Value>> {
        (arguments.len() == usize::from(self.code().parameter_count)).then(|| {
            let mut registers = vec![self.receiver()];
            registers.extend(arguments);
            registers.push(self.0.into());
            registers.extend(self.captured());
            registers
        })
    }

    /// The frame that a `^` in the block returns from, if that is still on this stack.
    pub fn home_frame(self, stack: &Stack) -> Option<Frame> {
        stack.frames().find(|frame| self.has_home(stack, frame))
    }

    pub fn has_home(self, stack: &Stack, frame: &Frame) -> bool {
        let serial = stack.link(frame.base).serial();
        serial != 0 && Value::count(serial as usize) == self.home()
    }
}

impl Vm {
    /// The receiver must have every instance variable that `code` was compiled for.
    pub(super) fn new_closure(
        &mut self,
        code: CodeRef,
        receiver: Value,
        home: Value,
        captured: &[Value],
    ) -> Result<Value, Halt> {
        let contents = [&[Value::from_bits(code.address()), receiver, home], captured].concat();
        Ok(self.heap.allocate_with(CLOSURE, &contents)?.into())
    }

    /// What a block that is made in this frame of this stack has as its home.
    pub(super) fn home_of_frame(&mut self, stack: usize, base: usize) -> Value {
        let fresh = self.next_serial();
        let Some(stack) = self.stack_with_id_mut(stack) else { return Value::ZERO };
        let code = stack.code(base);
        if code.kind == CodeKind::Block {
            let closure =
                code.closure_register().and_then(|it| Closure::of(stack.register(base, it)));
            return closure.map_or(Value::ZERO, Closure::home);
        }
        if stack.link(base).serial() == 0 {
            stack.set_link(base, stack.link(base).with_serial(fresh));
        }
        Value::count(stack.link(base).serial() as usize)
    }

    #[inline(always)]
    pub(super) fn next_serial(&mut self) -> u32 {
        self.last_serial =
            if self.last_serial == Link::MAX_SERIAL { 1 } else { self.last_serial + 1 };
        self.last_serial
    }
}
