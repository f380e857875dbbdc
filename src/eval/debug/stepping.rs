//! Where the next stop is. A step goes from one message send or statement to the next.

use super::{FrameId, Paused, Reason};
use crate::{
    eval::{
        Vm,
        closures::Closure,
        code::{CodeKind, Probe, ProbeKind},
        stack::Frame,
        value::Value,
    },
    model::Origin,
};

/// A step names the thread that takes it.
#[derive(Debug, Clone, Copy)]
pub enum Resume {
    Continue,
    StepIn(usize),
    /// Also stops in the method's own blocks, whoever evaluates them.
    StepOver(usize),
    StepOut(usize),
    /// After `Paused::restart`.
    Restarted(FrameId),
    Terminate,
}

pub(super) struct Stepper {
    goal: Goal,
    /// The frame that stopped at a statement, and so stands before that statement's first send.
    before_first_send: Option<(usize, usize)>,
}

#[derive(Clone, Copy)]
enum Goal {
    None,
    Entry,
    /// Any frame of the stack whose base is at most `deepest`, or a block with this `home`.
    Step {
        stack: usize,
        deepest: usize,
        home: Option<Value>,
        enters_kernel: bool,
    },
}

impl Stepper {
    pub fn new(stop_on_entry: bool) -> Stepper {
        Stepper {
            goal: if stop_on_entry { Goal::Entry } else { Goal::None },
            before_first_send: None,
        }
    }

    pub fn arrives(&mut self, vm: &Vm, frame: &Frame, probe: Probe) -> Option<Reason> {
        let here = (vm.stack.id, frame.base);
        if self.before_first_send.take_if(|it| *it == here).is_some()
            && probe.kind == ProbeKind::Send
        {
            return None;
        }
        match self.goal {
            Goal::None => None,
            Goal::Entry => is_users(frame).then_some(Reason::Entry),
            Goal::Step { stack, deepest, home, enters_kernel } => {
                let is_due =
                    frame.base <= deepest || home.is_some() && block_home(vm, frame) == home;
                // The kernel's frames under the user's own only start and end the run.
                let is_shown = || {
                    is_users(frame) || enters_kernel && vm.stack.frames().any(|it| is_users(&it))
                };
                (stack == vm.stack.id && is_due && is_shown()).then_some(Reason::Step)
            }
        }
    }

    pub fn leave(&mut self, paused: &mut Paused<'_>, resume: Resume) {
        let at_statement =
            paused.vm.probe().filter(|(_, probe, _)| probe.kind == ProbeKind::Statement);
        self.before_first_send = at_statement.map(|(frame, ..)| (paused.vm.stack.id, frame.base));
        let stack = match resume {
            Resume::StepIn(thread) | Resume::StepOver(thread) | Resume::StepOut(thread) => thread,
            Resume::Restarted(frame) => frame.stack,
            Resume::Continue | Resume::Terminate => return self.goal = Goal::None,
        };
        let Some(top) = paused.visible_frames(stack).next() else { return self.goal = Goal::None };
        let in_kernel = top.code.origin() == Origin::Kernel;
        let (deepest, home, enters_kernel) = match resume {
            Resume::StepOver(_) => {
                (top.base, Some(paused.vm.home_of_frame(stack, top.base)), in_kernel)
            }
            Resume::StepOut(_) => (top.base - 1, None, in_kernel),
            Resume::Restarted(frame) => (frame.base, None, true),
            _ => (usize::MAX, None, true),
        };
        self.goal = Goal::Step { stack, deepest, home, enters_kernel };
    }
}

/// Code in a file of the user's, and not a line that was made up to start the run.
pub(super) fn is_users(frame: &Frame) -> bool {
    frame.code.origin() != Origin::Kernel && !frame.code.home.source.is_glue
}

fn block_home(vm: &Vm, frame: &Frame) -> Option<Value> {
    let register = frame.code.closure_register().filter(|_| frame.code.kind == CodeKind::Block)?;
    Closure::of(vm.stack.register(frame.base, register)).map(Closure::home)
}
