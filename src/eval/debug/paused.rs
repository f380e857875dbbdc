//! A run that stands still: its processes and their frames.

use super::{stepping::is_users, variables::Container};
use crate::eval::{StackFrame, Vm, stack::Frame};

pub struct Paused<'vm> {
    pub(super) vm: &'vm mut Vm,
    /// The stack that stopped, and the base of its topmost frame that is shown.
    origin: (usize, usize),
    pub(super) containers: Vec<Container>,
}

pub struct Thread {
    pub id: usize,
    pub name: String,
}

/// Good until the run goes on.
#[derive(Debug, Clone, Copy)]
pub struct FrameId {
    pub(super) stack: usize,
    pub(super) base: usize,
}

pub struct PausedFrame {
    pub id: FrameId,
    pub place: StackFrame,
}

impl<'vm> Paused<'vm> {
    pub(super) fn new(vm: &'vm mut Vm) -> Paused<'vm> {
        Paused { origin: (vm.stack.id, vm.stack.base), vm, containers: Vec::new() }
    }

    /// Hides the kernel's frames on top, which only pass the news of an error or a `halt` along.
    pub(super) fn at_users_frame(vm: &'vm mut Vm, (stack, base): (usize, usize)) -> Paused<'vm> {
        let frames = vm.stack_with_id(stack).into_iter().flat_map(|it| it.frames());
        let users = frames.skip_while(|frame| frame.base > base).find(is_users);
        Paused {
            origin: (stack, users.map_or(base, |frame| frame.base)),
            vm,
            containers: Vec::new(),
        }
    }

    /// The thread that stopped.
    pub fn thread(&self) -> usize {
        self.origin.0
    }

    /// The main process first.
    pub fn threads(&self) -> Vec<Thread> {
        let mut ids: Vec<usize> = self.vm.stacks().map(|stack| stack.id).collect();
        ids.sort_unstable();
        let name = |(place, id): (usize, usize)| {
            let outermost = self.visible_frames(id).filter(is_users).last();
            let name = match outermost {
                _ if place == 0 => "Main process".to_owned(),
                Some(frame) => format!("Process {}", self.vm.label(&frame.code)),
                None => "Process".to_owned(),
            };
            Thread { id, name }
        };
        ids.into_iter().enumerate().map(name).collect()
    }

    /// Some of a thread's frames, innermost first, and how many it has.
    pub fn frames(&self, thread: usize, start: usize, count: usize) -> (Vec<PausedFrame>, usize) {
        let users = self.visible_frames(thread).enumerate().filter(|(_, frame)| is_users(frame));
        let total = users
            .last()
            .map_or_else(|| self.visible_frames(thread).count(), |(index, _)| index + 1);
        let page = self.visible_frames(thread).take(total).skip(start).take(count);
        let describe = |frame: Frame| PausedFrame {
            id: FrameId { stack: thread, base: frame.base },
            place: self.vm.stack_frame(&frame),
        };
        (page.map(describe).collect(), total)
    }

    pub fn top_frame(&self) -> Option<FrameId> {
        let (stack, _) = self.origin;
        self.visible_frames(stack).next().map(|frame| FrameId { stack, base: frame.base })
    }

    /// Makes the frame start again once the run goes on, after the unwind blocks above it.
    pub fn restart(&mut self, id: FrameId) -> Result<(), String> {
        if id.stack != self.vm.stack.id {
            return Err("only a frame of the process that stopped can be restarted".into());
        }
        let frame = self.frame(id)?;
        let context = self.vm.context(id.stack, frame);
        let started = context.and_then(|context| self.vm.start_method("restart", &[context], None));
        started.map_err(|halt| self.vm.abort(halt).text)
    }

    pub(super) fn frame(&self, id: FrameId) -> Result<Frame, String> {
        let found = self.visible_frames(id.stack).find(|frame| frame.base == id.base);
        found.ok_or_else(|| "that frame has returned".into())
    }

    /// A waiting process is shown where its own code waits, not inside the scheduler.
    pub(super) fn visible_frames(
        &self,
        thread: usize,
    ) -> impl Iterator<Item = Frame> + use<'_, 'vm> {
        let frames = || self.vm.stack_with_id(thread).into_iter().flat_map(|stack| stack.frames());
        let top = match self.origin {
            (stack, base) if stack == thread => base,
            _ => frames().find(is_users).map_or(usize::MAX, |frame| frame.base),
        };
        frames().skip_while(move |frame| frame.base > top)
    }
}
