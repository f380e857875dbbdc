//! Calls from Rust into Smalltalk.

use std::{mem, rc::Rc, time::Instant};

use super::{
    Halt, Status, Vm,
    bytecode::Instr,
    code::{Probe, Source},
    compiler,
    heap::Root,
    interrupts::Ticker,
    stack::Frame,
    trace::StackFrame,
    value::Value,
};

use crate::{model::Behavior, syntax};

/// Why a call gave no value.
#[derive(Debug, Clone)]
pub struct Abort {
    pub status: Status,
    /// `ErrorClass: text`, or which budget ran out.
    pub text: String,
    pub stack: Vec<StackFrame>,
}

impl Vm {
    /// A block that runs the statements with this `self`.
    pub(super) fn script_block(
        &mut self,
        source: Rc<Source>,
        receiver: Option<(Root, Behavior)>,
    ) -> Result<Root, Halt> {
        let (value, holder) =
            receiver.map_or((Value::NIL, None), |(root, holder)| (root.get(), Some(holder)));
        let code = compiler::script(self, source, (value.class(), holder), &[])?;
        let block = self.new_closure(code, value, Value::ZERO, &[])?;
        Ok(self.heap.root(block))
    }

    /// Drops all stacks, and makes ready to send a message to Evaluation on a new one.
    pub(super) fn begin_call(&mut self, selector: &str, arguments: &[Value]) -> Result<(), Halt> {
        let fresh = self.new_stack();
        let previous = self.switch_stack(fresh);
        self.discard_stack(previous);
        if !mem::take(&mut self.keeps_stacks) {
            mem::take(&mut self.suspended).into_values().for_each(|it| self.discard_stack(it));
        }
        (self.alarm, self.error, self.raised_at) = (None, None, None);
        self.frees_stack_on_switch = false;
        self.deadline = self.budgets.time.and_then(|time| Instant::now().checked_add(time));
        self.send_to_evaluation(selector, arguments, Some(0))
    }

    /// Budgets hold only while one of these lives.
    pub(super) fn start_ticker(&mut self) -> Result<Ticker, Abort> {
        Ticker::start(self.attention.clone()).map_err(|error| {
            let halt = self.fail(format!("Error: cannot start a thread: {error}"));
            self.abort(halt)
        })
    }

    /// The probe at which the run has halted, with its frame and its value.
    pub(super) fn probe(&self) -> Option<(Frame, Probe, Value)> {
        let frame = self.stack.top()?;
        let Instr::Observe { value, probe } = frame.code.instructions[frame.pc].get() else {
            return None;
        };
        Some((frame, frame.code.probes[probe as usize], self.stack.register(frame.base, value)))
    }

    pub(super) fn abort(&mut self, halt: Halt) -> Abort {
        let budgets = self.budgets;
        let (status, text) = match halt {
            Halt::Stopped => (Status::Stopped, "Stopped: the run was cancelled".to_owned()),
            Halt::OutOfTime => {
                let seconds = budgets.time.unwrap_or_default().as_secs_f64();
                (Status::Stopped, format!("TimedOut: the run took more than {seconds} s"))
            }
            Halt::OutOfMemory => {
                let megabytes = budgets.heap_bytes >> 20;
                (Status::Error, format!("OutOfMemory: the run needs more than {megabytes} MB"))
            }
            Halt::TooDeep => {
                let text = format!(
                    "StackOverflow: more than {} frames; is a recursion endless?",
                    budgets.frames
                );
                (Status::Error, text)
            }
            Halt::Failed | Halt::Finished | Halt::Observed => {
                let (text, stack) = self.error.take().unwrap_or_default();
                return Abort { status: Status::Error, text: with_line_feeds(&text), stack };
            }
        };
        Abort { status, text, stack: self.trace(self.stack.frames()) }
    }
}

/// Smalltalk ends lines with CR, and terminals and editors do not.
pub fn with_line_feeds(text: &str) -> String {
    syntax::with_line_breaks(text, "\n")
}
