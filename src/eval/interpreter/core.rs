//! The dispatch loop.
//!
//! It checks neither register numbers, jumps nor instance variable indices. That rests on the
//! compiler, which counts a frame's registers and compiles a method for one class of receiver, and
//! on every call checking that the stack has room for the callee's registers.

use std::{hint::cold_path, sync::Arc};

use super::{
    access::{at, at_put, is_read_only, load, new_closure, new_of_nils, store},
    arithmetic::{self, tagged},
    cursor::Cursor,
};
use crate::eval::{
    Halt, Vm,
    bytecode::{Instr, SELF},
    classes::ClassIndex,
    closures::{CELL, Closure},
    heap::{Format, Object},
    interrupts::Attention,
    primitives::{Args, Failure},
    site::Target,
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
                let (receiver, value) = (frame.get(SELF), frame.get(from));
                if is_read_only(receiver) {
                    slowly!(vm.refuse_store(receiver, field, value));
                }
                store::<JOURNALED>(&mut vm.heap, receiver, field.into(), value);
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
                    cold_path();
                    if vm.methods.overflow.refill(site, receiver.class()) {
                        frame.jump(-1);
                        continue;
                    }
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
                    Target::Setter(field) if is_read_only(receiver) => {
                        let value = frame.get(first);
                        frame.set(site.link.answer(), receiver);
                        slowly!(vm.refuse_store(receiver, field, value));
                    }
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
                            Err(Failure::Rejected) if frame.has_room(site, code, attention) => {
                                frame = frame.call(site, code, operands);
                                continue;
                            }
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
