//! The frames of one process. They never live on Rust's stack.
//!
//! A frame is three header words (return address, code, link) and then its registers; its *base* is
//! the index of register 0. Header words are multiples of eight, so the collector takes them for
//! SmallIntegers. It also zeroes what lies above the top frame, so a register that nothing has
//! written yet holds a stale value but never a dangling one.
#![allow(unsafe_code)]

use std::{iter, ptr};

use super::{
    bytecode::{Instr, Register},
    code::CodeRef,
    heap::{Collection, Tracer},
    pinned::Pinned,
    value::Value,
};

pub const HEADER: usize = 3;
pub(super) const RETURN_ADDRESS: usize = 3;
pub(super) const CODE: usize = 2;
pub(super) const LINK: usize = 1;

/// The distance between two frames must fit in a [`Link`].
pub const MAX_REGISTERS: usize = 8000;

const END_OF_STACK: &Instr = &Instr::EndOfStack;

pub struct Stack {
    pub id: usize,
    pub(super) values: Vec<Value>,
    /// The top frame, with the instruction that it runs next. Base 0 is no frame.
    pub(super) base: usize,
    pub(super) ip: *const Instr,
    /// What to do as a frame goes, with its base, lowest first.
    farewells: Vec<(usize, Farewell)>,
    has_young_values: bool,
}

#[derive(Default)]
pub struct Farewell {
    /// The frame's Context, which must take over its registers.
    pub context: Option<Value>,
    /// For code that runs in another frame's scope: cells that stand in for that frame's plain
    /// variables, each with the place on this stack that gets its value back.
    pub borrowed: Vec<(Value, usize)>,
}

/// A frame, as of the moment when it was found.
#[derive(Debug, Clone, Copy)]
pub struct Frame {
    pub base: usize,
    pub code: CodeRef,
    /// The instruction that is under way.
    pub pc: usize,
}

/// How a frame hangs on its caller. From the low bits up: the distance in bytes (16), the register
/// for the answer (16), a serial number once a block refers to the frame (31), and a farewell (1).
#[derive(Debug, Clone, Copy)]
#[repr(transparent)]
pub struct Link(pub(super) u64);

impl Link {
    pub const MAX_SERIAL: u32 = (1 << 31) - 1;

    pub fn new(distance: usize, answer: Register) -> Link {
        Link((distance as u64 * 8) | u64::from(answer) << 16)
    }

    #[inline(always)]
    pub fn distance(self) -> usize {
        usize::from(self.0 as u16) / 8
    }

    #[inline(always)]
    pub fn answer(self) -> Register {
        (self.0 >> 16) as u16
    }

    #[inline(always)]
    pub fn serial(self) -> u32 {
        (self.0 >> 32) as u32 & Link::MAX_SERIAL
    }

    #[inline(always)]
    pub fn with_serial(self, serial: u32) -> Link {
        Link(self.0 | u64::from(serial) << 32)
    }

    #[inline(always)]
    pub fn has_farewell(self) -> bool {
        self.0 >> 63 != 0
    }
}

impl Stack {
    pub fn new(id: usize) -> Stack {
        Stack {
            id,
            values: vec![Value::ZERO],
            base: 0,
            ip: END_OF_STACK,
            farewells: Vec::new(),
            has_young_values: true,
        }
    }

    /// From the top down.
    pub fn frames(&self) -> impl Iterator<Item = Frame> {
        iter::successors(self.frame(self.base, self.ip, false), |it| self.caller_of(it.base))
    }

    pub fn top(&self) -> Option<Frame> {
        self.frames().next()
    }

    /// The frames under the one at `base`, nearest first.
    pub fn frames_below(&self, base: usize) -> impl Iterator<Item = Frame> {
        iter::successors(self.caller_of(base), |it| self.caller_of(it.base))
    }

    pub fn register(&self, base: usize, register: Register) -> Value {
        self.values[base + usize::from(register)]
    }

    pub fn set_register(&mut self, base: usize, register: Register, value: Value) {
        self.has_young_values = true;
        self.values[base + usize::from(register)] = value;
    }

    pub fn link(&self, base: usize) -> Link {
        Link(self.values[base - LINK].bits())
    }

    pub fn set_link(&mut self, base: usize, link: Link) {
        self.values[base - LINK] = Value::from_bits(link.0);
    }

    /// `base` must be that of a frame on this stack.
    pub(super) fn code(&self, base: usize) -> CodeRef {
        // SAFETY: whoever pushed the frame wrote its code here.
        unsafe { Pinned::from_address(self.values[base - CODE].bits()) }
    }

    /// The first word above the top frame.
    pub fn end(&self) -> usize {
        if self.base == 0 {
            1
        } else {
            self.base + usize::from(self.code(self.base).register_count)
        }
    }

    /// Puts a frame above all the registers of the top one. Without `answer` the frame is an
    /// interruption, and its value is dropped. There must be room.
    pub fn push(&mut self, code: CodeRef, registers: &[Value], answer: Option<Register>) {
        let base = self.end() + HEADER;
        let dead_after_return = (self.end() - self.base) as Register;
        self.values[base - RETURN_ADDRESS] = Value::from_bits(self.ip.expose_provenance() as u64);
        self.values[base - CODE] = Value::from_bits(code.address());
        self.set_link(base, Link::new(base - self.base, answer.unwrap_or(dead_after_return)));
        self.values[base..base + registers.len()].copy_from_slice(registers);
        (self.base, self.ip, self.has_young_values) = (base, code.entry(), true);
    }

    /// Drops the frame at `base` and those above it, whose farewells must have been taken.
    pub fn return_from(&mut self, base: usize, value: Value) {
        let link = self.link(base);
        self.ip = self.return_address(base);
        self.base = base - link.distance();
        self.set_register(self.base, link.answer(), value);
    }

    pub fn restart(&mut self, base: usize) {
        (self.base, self.ip) = (base, self.code(base).entry());
    }

    /// Makes the instruction that has just begun run again.
    pub fn rewind(&mut self) {
        self.ip = self.ip.wrapping_sub(1);
    }

    /// The instruction that has just begun.
    pub fn current_instruction(&self) -> Option<Instr> {
        self.top().map(|frame| frame.code.instructions[frame.pc].get())
    }

    pub fn farewell(&mut self, base: usize) -> &mut Farewell {
        self.set_link(base, Link(self.link(base).0 | 1 << 63));
        self.has_young_values = true;
        let index = self.farewells.binary_search_by_key(&base, |it| it.0).unwrap_or_else(|index| {
            self.farewells.insert(index, (base, Farewell::default()));
            index
        });
        &mut self.farewells[index].1
    }

    /// The next farewell among the frames from `base` up.
    pub fn take_farewell(&mut self, base: usize) -> Option<(usize, Farewell)> {
        self.farewells.pop_if(|it| it.0 >= base)
    }

    pub fn trace(&mut self, tracer: &mut Tracer<'_>, is_running: bool) {
        if !(is_running || self.has_young_values || tracer.collection == Collection::Full) {
            return;
        }
        self.has_young_values = is_running;
        let end = self.end();
        let (used, unused) = self.values.split_at_mut(end);
        tracer.trace(used);
        unused.fill(Value::ZERO);
        self.rewrite_farewells(|value| tracer.traced(value));
    }

    /// Passes each value on the stack through `replace`, with whether it is a frame's `self`.
    pub fn rewrite(&mut self, mut replace: impl FnMut(bool, Value) -> Value) {
        let mut bases: Vec<usize> = self.frames().map(|frame| frame.base).collect();
        for (index, value) in self.values.iter_mut().enumerate() {
            *value = replace(bases.pop_if(|base| *base == index).is_some(), *value);
        }
        self.has_young_values = true;
    }

    /// How much of the heap's budget the stack has taken.
    pub fn charged_bytes(&self) -> usize {
        size_of_val(&self.values[1..])
    }

    pub(super) fn note_running(&mut self) {
        self.has_young_values = true;
    }

    fn rewrite_farewells(&mut self, mut replace: impl FnMut(Value) -> Value) {
        for (_, farewell) in &mut self.farewells {
            let cells = farewell.borrowed.iter_mut().map(|(cell, _)| cell);
            cells.chain(&mut farewell.context).for_each(|value| *value = replace(*value));
        }
    }

    fn return_address(&self, base: usize) -> *const Instr {
        ptr::with_exposed_provenance(self.values[base - RETURN_ADDRESS].bits() as usize)
    }

    fn caller_of(&self, base: usize) -> Option<Frame> {
        let link = self.link(base);
        let was_interrupted = usize::from(link.answer()) + HEADER == link.distance();
        self.frame(base - link.distance(), self.return_address(base), was_interrupted)
    }

    fn frame(&self, base: usize, ip: *const Instr, was_interrupted: bool) -> Option<Frame> {
        let code = (base != 0).then(|| self.code(base))?;
        let next = (ip.addr() - code.entry().addr()) / size_of::<Instr>();
        Some(Frame { base, code, pc: if was_interrupted { next } else { next.saturating_sub(1) } })
    }
}
