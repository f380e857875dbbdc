//! The dispatch loop.
//!
//! It checks neither register numbers, jumps nor instance variable indices. That rests on the
//! compiler, which counts a frame's registers and compiles a method for one class of receiver, and
//! on every call checking that the stack has room for the callee's registers.
#![allow(unsafe_code)]

use std::{hint::cold_path, ptr, sync::Arc};

use super::arithmetic::{self, tagged};
use crate::eval::{
    Halt, Vm,
    bytecode::{Instr, Offset, Register, SELF},
    classes::ClassIndex,
    closures::{self, CELL, CLOSURE, Closure},
    code::{CodeKind, CodeRef},
    heap::{Format, Heap, Object, Shape},
    interrupts::Attention,
    pinned::Pinned,
    primitives::Args,
    site::{SiteRef, Target},
    stack::{self, Link, Stack},
    value::Value,
};

/// Runs until something halts it. With `JOURNALED`, it notes each write for a rollback.
pub fn run<const JOURNALED: bool>(vm: &mut Vm) -> Halt {
    let attention = Arc::clone(&vm.attention);
    let attention: &Attention = &attention;
    let mut frame = Cursor::load(&mut vm.stack);

    /// Leaves the loop's own state for work that may move the stack, collect, or switch frames.
    macro_rules! slowly {
        ($work:expr) => {{
            cold_path();
            frame.save(&mut vm.stack);
            if let Err(halt) = $work {
                return halt;
            }
            frame = Cursor::load(&mut vm.stack);
            continue;
        }};
    }
    macro_rules! shortcut {
        ($to:expr, $answer:expr) => {
            if let Some(answer) = $answer {
                frame.set($to, Value::from(answer));
                frame.jump(1);
            }
        };
    }
    macro_rules! binary {
        ($operation:expr, $to:expr, $left:expr, $right:expr) => {
            shortcut!($to, $operation(frame.get($left), frame.get($right)))
        };
    }
    macro_rules! branch {
        ($truth:expr, $when:expr, $to:expr, else skip $skipped:expr) => {
            if let Some(truth) = $truth {
                frame.jump_if(truth == $when, $to, $skipped);
            }
        };
    }
    macro_rules! jump_back {
        ($to:expr) => {{
            frame.jump($to);
            if attention.stack_limit() == 0 {
                slowly!(vm.safepoint(0));
            }
        }};
    }

    loop {
        match *frame.next() {
            Instr::Move { to, from } => frame.set(to, frame.get(from)),
            Instr::LoadConstant { to, value } => frame.set(to, value),
            Instr::LoadNils { to, count } => frame.fill_with_nil(to, count),
            Instr::LoadRoot { to, root } => frame.set(to, root.get()),
            Instr::StoreRoot { from, root } => vm.heap.set_root(root, frame.get(from)),
            Instr::LoadGlobal { to, root, defined } => {
                if root.get() != Value::UNBOUND {
                    frame.set(to, root.get());
                    frame.jump(defined);
                }
            }
            Instr::LoadField { to, field } => frame.set(to, load(frame.get(SELF), field.into())),
            Instr::StoreField { from, field } => {
                store::<JOURNALED>(&mut vm.heap, frame.get(SELF), field.into(), frame.get(from));
            }
            Instr::NewCell { to } => frame.set(to, new_of_nils(&mut vm.heap, CELL, 1)),
            Instr::LoadCell { to, cell } => frame.set(to, load(frame.get(cell), 0)),
            Instr::StoreCell { from, cell } => {
                store::<JOURNALED>(&mut vm.heap, frame.get(cell), 0, frame.get(from));
            }
            Instr::LoadContext { to } => slowly!(vm.load_context(to)),
            Instr::NewClosure { to, code } => frame.set(to, new_closure(vm, frame, code)),
            Instr::NewArray { to, len } => {
                let shape = vm.classes[ClassIndex::ARRAY].shape;
                frame.set(to, new_of_nils(&mut vm.heap, shape, len as usize));
            }
            Instr::InitElement { array, from, index } => {
                if let Some(array) = frame.get(array).with_format(Format::Indexed) {
                    vm.heap.set_slot(array, index as usize, frame.get(from));
                }
            }

            Instr::Send { receiver, first, second, site } => {
                let receiver = frame.get(receiver);
                let operands = || [receiver, frame.get(first), frame.get(second)];
                let Some(target) = site.cached(receiver.class()) else {
                    let operands = operands();
                    slowly!(vm.send_uncached(site, operands));
                };
                let answer = match target {
                    Target::Method(code) => {
                        if !frame.has_room(site, code, attention) {
                            slowly!(vm.retry_with_room(site, code));
                        }
                        frame = frame.call(site, code, operands());
                        continue;
                    }
                    Target::Getter(field) => load(receiver, field.into()),
                    Target::Setter(field) => {
                        store::<JOURNALED>(&mut vm.heap, receiver, field.into(), frame.get(first));
                        receiver
                    }
                    Target::Receiver => receiver,
                    Target::Constant(value) => value,
                    Target::Root(root) => root.get(),
                    Target::Identical => Value::from(receiver == frame.get(first)),
                    Target::BasicNew(shape) => new_of_nils(&mut vm.heap, shape, shape.named.into()),
                    Target::BlockValue(method) => {
                        let closure = Closure::of(receiver);
                        let fits = |it: &Closure| it.code().parameter_count == site.argument_count;
                        let Some(closure) = closure.filter(fits) else {
                            let operands = operands();
                            slowly!(vm.send_to_code(site, method, operands));
                        };
                        if !frame.has_room(site, closure.code(), attention) {
                            slowly!(vm.retry_with_room(site, closure.code()));
                        }
                        frame = frame.call_block(site, closure, operands());
                        continue;
                    }
                    Target::Primitive(code) => {
                        let operands = operands();
                        let count = usize::from(site.argument_count);
                        let (Some(primitive), Some(operands_used)) =
                            (code.primitive, operands.get(..=count))
                        else {
                            slowly!(vm.send_to_code(site, code, operands));
                        };
                        frame.save(&mut vm.stack);
                        let outcome = (primitive.function)(vm, Args::new(operands_used));
                        match outcome {
                            Ok(answer) => answer,
                            Err(failure) => {
                                if let Err(halt) = vm.primitive_failed(failure, code, operands_used)
                                {
                                    return halt;
                                }
                                frame = Cursor::load(&mut vm.stack);
                                continue;
                            }
                        }
                    }
                };
                frame.set(site.link.answer(), answer);
            }
            Instr::SendUninlined { value, index } => slowly!(vm.send_uninlined(value, index)),
            Instr::Return { from } => {
                let (answer, link) = (frame.get(from), frame.link());
                if link.has_farewell() {
                    slowly!(vm.return_with_farewell(answer));
                }
                frame = frame.caller(link);
                frame.set(link.answer(), answer);
            }
            Instr::ReturnFromHome { from } => slowly!(vm.return_from_home(from)),
            Instr::EndOfStack => {
                frame.jump(-1);
                slowly!(vm.end_of_stack());
            }
            Instr::Observe { .. } => slowly!(Err::<(), Halt>(Halt::Observed)),

            Instr::Jump { to } => frame.jump(to),
            Instr::Loop { to } => jump_back!(to),
            Instr::JumpIfTrue { condition, to, otherwise } => {
                frame.test(frame.get(condition), true, to, otherwise);
            }
            Instr::JumpIfFalse { condition, to, otherwise } => {
                frame.test(frame.get(condition), false, to, otherwise);
            }
            Instr::JumpIfNil { value, when, to } => {
                frame.jump_if((frame.get(value) == Value::NIL) == when, to, 0);
            }
            Instr::JumpIfIdentical { left, right, when, to } => {
                frame.jump_if((frame.get(left) == frame.get(right)) == when, to, 0);
            }
            Instr::JumpUnlessNumber { value, floats, to } => {
                let value = frame.get(value);
                let fits = value.as_int().is_some() || floats && value.as_small_float().is_some();
                frame.jump_if(!fits, to, 0);
            }
            Instr::Identical { to, left, right, when } => {
                frame.set(to, Value::from((frame.get(left) == frame.get(right)) == when));
            }

            Instr::Add { to, left, right } => binary!(arithmetic::add, to, left, right),
            Instr::Subtract { to, left, right } => binary!(arithmetic::subtract, to, left, right),
            Instr::Multiply { to, left, right } => binary!(arithmetic::multiply, to, left, right),
            Instr::Divide { to, left, right } => binary!(arithmetic::divide, to, left, right),
            Instr::FloorDivide { to, left, right } => {
                binary!(arithmetic::floor_divide, to, left, right)
            }
            Instr::Modulo { to, left, right } => binary!(arithmetic::modulo, to, left, right),
            Instr::BitAnd { to, left, right } => binary!(arithmetic::bit_and, to, left, right),
            Instr::BitOr { to, left, right } => binary!(arithmetic::bit_or, to, left, right),
            Instr::BitXor { to, left, right } => binary!(arithmetic::bit_xor, to, left, right),
            Instr::ShiftLeft { to, left, right } => {
                binary!(arithmetic::shift_left, to, left, right)
            }
            Instr::ShiftRight { to, left, right } => {
                binary!(arithmetic::shift_right, to, left, right)
            }
            Instr::Less { to, left, right } => binary!(arithmetic::less, to, left, right),
            Instr::LessOrEqual { to, left, right } => {
                binary!(arithmetic::less_or_equal, to, left, right)
            }
            Instr::Equal { to, left, right, when } => {
                let equal = arithmetic::equal(frame.get(left), frame.get(right));
                shortcut!(to, equal.map(|equal| equal == when));
            }
            Instr::AddConstant { to, left, constant } => {
                let operands = frame.get(left).tagged_ints(constant);
                if let Some(sum) = operands.and_then(|(left, right)| left.checked_add(right)) {
                    frame.set(to, tagged(sum));
                    frame.jump(3);
                }
            }
            Instr::At { to, array, index } => shortcut!(to, at(frame.get(array), frame.get(index))),
            Instr::AtPut { to, array, index, from } => {
                let (array, index, value) = (frame.get(array), frame.get(index), frame.get(from));
                shortcut!(to, at_put::<JOURNALED>(&mut vm.heap, array, index, value));
            }
            Instr::Size { to, array } => {
                let is_plain =
                    |it: &Object| matches!(it.class(), ClassIndex::ARRAY | ClassIndex::BYTE_STRING);
                let array = frame.get(array).as_object().filter(is_plain);
                shortcut!(to, array.map(|array| Value::count(array.len())));
            }

            Instr::JumpIfLess { left, right, when, to } => {
                branch!(arithmetic::less(frame.get(left), frame.get(right)), when, to, else skip 2);
            }
            Instr::JumpIfLessOrEqual { left, right, when, to } => {
                let truth = arithmetic::less_or_equal(frame.get(left), frame.get(right));
                branch!(truth, when, to, else skip 2);
            }
            Instr::JumpIfEqual { left, right, when, to } => {
                branch!(arithmetic::equal(frame.get(left), frame.get(right)), when, to, else skip 2);
            }
            Instr::JumpIfLessConstant { left, constant, when, to } => {
                let truth = frame.get(left).as_int().map(|left| left < constant.into());
                branch!(truth, when, to, else skip 4);
            }
            Instr::JumpIfEqualConstant { left, constant, when, to } => {
                let truth = frame.get(left).as_int().map(|left| left == i64::from(constant));
                branch!(truth, when, to, else skip 4);
            }
            Instr::CountUp { counter, limit, to } => {
                if let Some((count, limit)) = frame.get(counter).tagged_ints(frame.get(limit))
                    && count < limit
                {
                    frame.set(counter, tagged(count + 8));
                    jump_back!(to);
                }
            }
        }
    }
}

/// The top frame and its next instruction, in a form that stays in machine registers.
#[derive(Clone, Copy)]
struct Cursor {
    ip: *const Instr,
    registers: *mut Value,
}

impl Cursor {
    #[inline(always)]
    fn load(stack: &mut Stack) -> Cursor {
        Cursor { ip: stack.ip, registers: stack.values.as_mut_ptr().wrapping_add(stack.base) }
    }

    #[inline(always)]
    fn save(self, stack: &mut Stack) {
        stack.ip = self.ip;
        stack.base = (self.registers.addr() - stack.values.as_ptr().addr()) / size_of::<Value>();
    }

    #[inline(always)]
    fn next<'code>(&mut self) -> &'code Instr {
        // SAFETY: jumps stay inside their code, which ends with one or with a return.
        let instruction = unsafe { &*self.ip };
        self.jump(1);
        instruction
    }

    #[inline(always)]
    fn jump(&mut self, offset: Offset) {
        self.ip = self.ip.wrapping_offset(offset as isize);
    }

    #[inline(always)]
    fn jump_if(&mut self, is_taken: bool, offset: Offset, otherwise: Offset) {
        if is_taken {
            self.jump(offset);
            stay_a_branch();
        } else {
            self.jump(otherwise);
        }
    }

    #[inline(always)]
    fn test(&mut self, condition: Value, when: bool, offset: Offset, not_boolean: Offset) {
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
    fn get(self, register: Register) -> Value {
        // SAFETY: the stack has room for every register that the frame's code names.
        unsafe { self.registers.add(register.into()).read() }
    }

    #[inline(always)]
    fn set(self, register: Register, value: Value) {
        // SAFETY: as in `get`.
        unsafe { self.registers.add(register.into()).write(value) }
    }

    #[inline(always)]
    fn fill_with_nil(self, first: Register, count: u16) {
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
    fn link(self) -> Link {
        // SAFETY: every frame that runs code has a header.
        Link(unsafe { self.header(stack::LINK).read() })
    }

    #[inline(always)]
    fn code(self) -> CodeRef {
        // SAFETY: as in `link`, and `call` or `Stack::push` wrote the code there.
        unsafe { Pinned::from_address(self.header(stack::CODE).read()) }
    }

    #[inline(always)]
    fn caller(self, link: Link) -> Cursor {
        // SAFETY: as in `link`.
        let address = unsafe { self.header(stack::RETURN_ADDRESS).read() };
        let ip = ptr::with_exposed_provenance(address as usize);
        Cursor { ip, registers: self.registers.wrapping_sub(link.distance()) }
    }

    /// False too if something wants the interpreter's attention.
    #[inline(always)]
    fn has_room(self, site: SiteRef, callee: CodeRef, attention: &Attention) -> bool {
        let words = site.link.distance() + usize::from(callee.register_count);
        self.registers.wrapping_add(words).addr() <= attention.stack_limit()
    }

    /// Passing two arguments always is quicker than asking how many there are.
    #[inline(always)]
    fn call(self, site: SiteRef, code: CodeRef, [receiver, first, second]: [Value; 3]) -> Cursor {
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
    fn call_block(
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
fn stay_a_branch() {
    std::sync::atomic::compiler_fence(std::sync::atomic::Ordering::SeqCst);
}

/// Reads an instance variable of a receiver, or a cell.
#[inline(always)]
fn load(holder: Value, index: usize) -> Value {
    // SAFETY: code runs only on receivers that have its variables, and names only its own cells.
    unsafe { holder.as_object_unchecked().slot_unchecked(index) }
}

#[inline(always)]
fn store<const JOURNALED: bool>(heap: &mut Heap, holder: Value, index: usize, value: Value) {
    // SAFETY: as in `load`; `at_put` checks the bounds itself.
    unsafe {
        let holder = holder.as_object_unchecked();
        if JOURNALED {
            heap.note_write(holder);
        }
        heap.set_slot_unchecked(holder, index, value);
    }
}

/// The object and a zero-based index that lies within it.
#[inline(always)]
fn element(collection: Value, index: Value) -> Option<(Object, usize)> {
    let (object, index) = (collection.as_object()?, (index.as_int()? - 1) as usize);
    (index < object.len()).then_some((object, index))
}

#[inline(always)]
fn at(collection: Value, index: Value) -> Option<Value> {
    let (object, index) = element(collection, index)?;
    match object.class() {
        ClassIndex::ARRAY => Some(load(collection, index)),
        ClassIndex::BYTE_STRING => {
            // SAFETY: a ByteString holds code points, and `element` checked the bounds.

            Some(Value::character(unsafe { object.contents::<u32>().add(index).read() }))
        }
        _ => None,
    }
}

#[inline(always)]
fn at_put<const JOURNALED: bool>(
    heap: &mut Heap,
    array: Value,
    index: Value,
    value: Value,
) -> Option<Value> {
    let (object, index) = element(array, index).filter(|(object, _)| !object.is_read_only())?;
    match object.class() {
        ClassIndex::ARRAY => store::<JOURNALED>(heap, array, index, value),
        ClassIndex::BYTE_STRING if !JOURNALED => {
            let code = value.as_character().filter(|code| *code <= 0xFF)?;
            // SAFETY: as in `at`.
            unsafe { object.contents::<u32>().add(index).write(code) };
        }
        _ => return None,
    }
    Some(value)
}

/// `shape` must hold values.
#[inline(always)]
fn new_of_nils(heap: &mut Heap, shape: Shape, len: usize) -> Value {
    // SAFETY: the loop fills in every slot.
    unsafe {
        let object = heap.allocate_values(shape, len);
        for index in 0..len {
            object.contents::<Value>().add(index).write(Value::NIL);
            stay_a_branch();
        }
        object.into()
    }
}

#[inline(always)]
fn new_closure(vm: &mut Vm, frame: Cursor, code: CodeRef) -> Value {
    let maker = frame.code();
    let home = if maker.kind == CodeKind::Block {
        load(frame.get(maker.parameter_count + 1), closures::HOME)
    } else {
        if frame.link().serial() == 0 {
            // SAFETY: every frame that runs code has a header.
            unsafe {
                frame.header(stack::LINK).write(frame.link().with_serial(vm.next_serial()).0)
            };
        }
        Value::count(frame.link().serial() as usize)
    };
    // SAFETY: every slot is filled in before the heap is used again.
    unsafe {
        let closure = vm.heap.allocate_values(CLOSURE, closures::CAPTURED + code.captures.len());
        let slots = closure.contents::<Value>();
        slots.add(closures::CODE).write(Value::from_bits(code.address()));
        slots.add(closures::RECEIVER).write(frame.get(SELF));
        slots.add(closures::HOME).write(home);
        for (index, register) in code.captures.iter().enumerate() {
            slots.add(closures::CAPTURED + index).write(frame.get(*register));
            stay_a_branch();
        }
        closure.into()
    }
}
