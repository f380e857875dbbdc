//! Stopping, stepping and looking inside a run. The protocol is someone else's business.

mod breakpoints;
mod evaluation;
mod paused;
mod stepping;
mod variables;

use self::stepping::Stepper;
pub use self::{
    breakpoints::{Breakpoint, Breakpoints},
    evaluation::Effects,
    paused::{FrameId, Paused, Thread},
    stepping::Resume,
    variables::{Part, Reference, Scope, Variable},
};
use super::{
    Halt, Session, StackFrame, Vm,
    code::{Probe, ProbeKind},
    compiler::Instrumentation,
    session::Observer,
};

use crate::model::FileId;

/// Whoever drives the debugger. Its methods run on the evaluator's thread.
pub trait Frontend {
    /// Called before each step of the program, so it must be quick. True pauses the run.
    fn wants_pause(&mut self) -> bool;

    fn breakpoint(&self, file: FileId, probe: Probe) -> Option<Breakpoint>;

    /// Blocks for as long as the run stands still.
    fn stopped(&mut self, reason: Reason, paused: &mut Paused<'_>) -> Resume;
}

#[derive(Debug, Clone)]
pub enum Reason {
    Entry,
    Step,
    Pause,
    Breakpoint {
        id: usize,
        condition_error: Option<String>,
    },
    /// A `halt` in the code, with its text.
    Halt(String),
    /// The run cannot go on, unless a frame is restarted. The stack includes the kernel's frames.
    Error {
        text: String,
        stack: Vec<StackFrame>,
    },
}

impl Session {
    /// The session must not have run anything yet.
    pub fn attach(&mut self, frontend: impl Frontend + 'static, stop_on_entry: bool) {
        self.vm.methods.instrumentation = Instrumentation::Everything;
        self.observer = Some(Box::new(Debugger { frontend, stepper: Stepper::new(stop_on_entry) }));
    }
}

struct Debugger<F> {
    frontend: F,
    stepper: Stepper,
}

impl<F: Frontend + 'static> Observer for Debugger<F> {
    fn at_probe(&mut self, vm: &mut Vm) -> Result<(), Halt> {
        if let Some((text, base)) = vm.halt_request.take() {
            return self
                .stop(Reason::Halt(text), &mut Paused::at_users_frame(vm, (vm.stack.id, base)))
                .map(drop);
        }
        let Some((frame, probe, _)) = vm.probe() else { return Ok(()) };
        if !matches!(probe.kind, ProbeKind::Statement | ProbeKind::Send) {
            return Ok(());
        }
        let stepped = self.stepper.arrives(vm, &frame, probe);
        let paused = self.frontend.wants_pause().then_some(Reason::Pause);
        let breakpoint = self.frontend.breakpoint(frame.code.home.source.file_id, probe);
        let hit = breakpoint.and_then(|it| it.hit(&mut Paused::new(vm)));
        match hit.or(stepped).or(paused) {
            Some(reason) => self.stop(reason, &mut Paused::new(vm)).map(drop),
            None => Ok(()),
        }
    }

    fn at_halt(&mut self, vm: &mut Vm, halt: Halt) -> Result<(), Halt> {
        if halt == Halt::Stopped {
            return Err(halt);
        }
        let error = vm.error.clone();
        let abort = vm.abort(halt);
        vm.error = error;
        let origin = vm.raised_at.unwrap_or((vm.stack.id, vm.stack.base));
        let reason = Reason::Error { text: abort.text, stack: abort.stack };
        match self.stop(reason, &mut Paused::at_users_frame(vm, origin))? {
            Resume::Restarted(_) => Ok(()),
            _ => Err(halt),
        }
    }
}

impl<F: Frontend> Debugger<F> {
    fn stop(&mut self, reason: Reason, paused: &mut Paused<'_>) -> Result<Resume, Halt> {
        let resume = self.frontend.stopped(reason, paused);
        self.stepper.leave(paused, resume);
        if matches!(resume, Resume::Terminate) { Err(Halt::Stopped) } else { Ok(resume) }
    }
}
