//! The dispatch loop's view of the top frame. It trusts the compiler as `core` does.
#![allow(unsafe_code)]

use std::{hint::cold_path, ptr};

use crate::eval::{
    bytecode::{Instr, Offset, Register, SELF},
    closures::Closure,
    code::CodeRef,
    interrupts::Attention,
    pinned::Pinned,
    site::SiteRef,
    stack::{self, Link, Stack},
    value::Value,
};

/// The top frame and its next instruction, in a form that stays in machine registers.
#[derive(Clone, Copy)]
pub struct Cursor {
    ip: *const Instr,
    registers: *mut Value,
}

impl Cursor {
    #[inline(always)]
    pub fn load(stack: &mut Stack) -> Cursor {
        Cursor { ip: stack.ip, registers: stack.values.as_mut_ptr().wrapping_add(stack.base) }
    }

    #[inline(always)]
    pub fn save(self, stack: &mut Stack) {
        stack.ip = self.ip;
        stack.base = (self.registers.addr() - stack.values.as_ptr().addr()) / size_of::<Value>();
    }

    #[inline(always)]
    pub fn next<'code>(&mut self) -> &'code Instr {
        // SAFETY: jumps stay inside their code, which ends with one or with a return.
        let instruction = unsafe { &*self.ip };
        self.jump(1);
        instruction
    }

    #[inline(always)]
    pub fn jump(&mut self, offset: Offset) {
        self.ip = self.ip.wrapping_offset(offset as isize);
    }

    #[inline(always)]
    pub fn jump_if(&mut self, is_taken: bool, offset: Offset, otherwise: Offset) {
        if is_taken {
            self.jump(offset);
            stay_a_branch();
        } else {
            self.jump(otherwise);
        }
    }

    #[inline(always)]
    pub fn test(&mut self, condition: Value, when: bool, offset: Offset, not_boolean: Offset) {
        if condition == Value::from(when) {
            self.jump(offset);
            stay_a_branch();
        } else if condition != Value::from(!when) {
            cold_path();
            self.jump(not_boolean);
            stay_a_branch();
        }
    }

    #[inline(always)]
    pub fn get(self, register: Register) -> Value {
        // SAFETY: the stack has room for every register that the frame's code names.
        unsafe { self.registers.add(register.into()).read() }
    }

    #[inline(always)]
    pub fn set(self, register: Register, value: Value) {
        // SAFETY: as in `get`.
        unsafe { self.registers.add(register.into()).write(value) }
    }

    #[inline(always)]
    pub fn fill_with_nil(self, first: Register, count: u16) {
        for register in first..first + count {
            self.set(register, Value::NIL);
            stay_a_branch();
        }
    }

    #[inline(always)]
    fn header(self, word: usize) -> *mut u64 {
        self.registers.wrapping_sub(word).cast()
    }

    #[inline(always)]
    pub fn link(self) -> Link {
        // SAFETY: every frame that runs code has a header.
        Link(unsafe { self.header(stack::LINK).read() })
    }

    /// What blocks know the frame by. `fresh` gives it one if it has none yet.
    #[inline(always)]
    pub fn serial(self, fresh: impl FnOnce() -> u32) -> u32 {
        if self.link().serial() == 0 {
            // SAFETY: as in `link`.
            unsafe { self.header(stack::LINK).write(self.link().with_serial(fresh()).0) };
        }
        self.link().serial()
    }

    #[inline(always)]
    pub fn code(self) -> CodeRef {
        // SAFETY: as in `link`, and `call` or `Stack::push` wrote the code there.
        unsafe { Pinned::from_address(self.header(stack::CODE).read()) }
    }

    #[inline(always)]
    pub fn caller(self, link: Link) -> Cursor {
        // SAFETY: as in `link`.
        let address = unsafe { self.header(stack::RETURN_ADDRESS).read() };
        let ip = ptr::with_exposed_provenance(address as usize);
        Cursor { ip, registers: self.registers.wrapping_sub(link.distance()) }
    }

    /// False too if something wants the interpreter's attention.
    #[inline(always)]
    pub fn has_room(self, site: SiteRef, callee: CodeRef, attention: &Attention) -> bool {
        let words = site.link.distance() + usize::from(callee.register_count);
        self.registers.wrapping_add(words).addr() <= attention.stack_limit()
    }

    /// Passing two arguments always is quicker than asking how many there are.
    #[inline(always)]
    pub fn call(
        self,
        site: SiteRef,
        code: CodeRef,
        [receiver, first, second]: [Value; 3],
    ) -> Cursor {
        let registers = self.registers.wrapping_add(site.link.distance());
        let callee = Cursor { ip: code.entry(), registers };
        // SAFETY: the caller's register count covers the header and three operands of each send.
        unsafe {
            callee.header(stack::RETURN_ADDRESS).write(self.ip.expose_provenance() as u64);
            callee.header(stack::CODE).write(code.address());
            callee.header(stack::LINK).write(site.link.0);
        }
        callee.set(SELF, receiver);
        callee.set(1, first);
        callee.set(2, second);
        callee
    }

    #[inline(always)]
    pub fn call_block(
        self,
        site: SiteRef,
        closure: Closure,
        [block, first, second]: [Value; 3],
    ) -> Cursor {
        let callee = self.call(site, closure.code(), [closure.receiver(), first, second]);
        let mut register = site.argument_count + 1;
        callee.set(register, block);
        for value in closure.captured() {
            register += 1;
            callee.set(register, value);
            stay_a_branch();
        }
        callee
    }
}

/// Keeps the optimiser from turning a branch into a conditional move, which would make the next
/// instruction's address wait for the comparison, or a short loop into vector code or a call.
#[inline(always)]
pub fn stay_a_branch() {
    std::sync::atomic::compiler_fence(std::sync::atomic::Ordering::SeqCst);
}
