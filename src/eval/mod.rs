//! The evaluator: a compiler to register bytecode, and an interpreter with its own frames and heap.
//!
//! `unsafe` stays in the heap and the interpreter's core. Nothing that points into a `Vm` leaves
//! this module.

mod aside;
mod bytecode;
mod calls;
mod classes;
mod closures;
mod code;
mod compiler;
mod contexts;
pub mod debug;
mod heap;
mod hierarchy;
mod inspection;
mod interpreter;
mod interrupts;
pub mod live;
mod methods;
mod objects;
mod pinned;
mod primitives;
mod redefinition;
mod registration;
mod run;
#[cfg(feature = "trace-sends")]
mod send_trace;
mod session;
mod site;
mod stack;
mod symbols;
pub mod testing;
mod trace;
mod value;
mod vm;

use self::vm::{Halt, Vm};
pub use self::{
    code::Probe,
    inspection::{Handle, Inspected},
    interrupts::Stop,
    run::{Outcome, Status, Target},
    session::Session,
    trace::StackFrame,
    vm::{Budgets, Transcript},
};
