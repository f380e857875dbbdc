//! Evaluates what a user types, in the scope of a frame.

use std::{sync::Arc, time::Duration};

use super::{FrameId, Paused, Variable};
use crate::{
    eval::{
        Halt, Vm,
        bytecode::SELF,
        calls::Abort,
        closures::Closure,
        code::{self, Source},
        compiler,
        contexts::cell_value,
        heap::Root,
        stack::Frame,
    },
    model::{Origin, SourceFile},
    syntax::{self, TextRange, TextSize},
};

const TIME_TO_EVALUATE: Duration = Duration::from_secs(10);
pub(super) const TIME_TO_LOOK: Duration = Duration::from_secs(1);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Effects {
    Kept,
    /// For hovers, watched expressions and conditions.
    Undone,
}

impl Paused<'_> {
    /// An error is a message for the user.
    pub fn evaluate(
        &mut self,
        frame: FrameId,
        text: &str,
        effects: Effects,
    ) -> Result<Variable, String> {
        let value = self.value_of(frame, text, effects)?;
        Ok(self.describe(text.to_owned(), value, frame))
    }

    pub(super) fn value_of(
        &mut self,
        id: FrameId,
        text: &str,
        effects: Effects,
    ) -> Result<Root, String> {
        let frame = self.frame(id)?;
        let value = match effects {
            Effects::Kept => evaluate(self.vm, id, frame, text, TIME_TO_EVALUATE),
            Effects::Undone => self.vm.contained(|vm| evaluate(vm, id, frame, text, TIME_TO_LOOK)),
        };
        value.map_err(|abort| abort.text)
    }
}

fn evaluate(
    vm: &mut Vm,
    id: FrameId,
    frame: Frame,
    text: &str,
    time: Duration,
) -> Result<Root, Abort> {
    let visible = visible_variables(&frame);
    let block = compile(vm, id, frame, text, &visible).map_err(|halt| vm.abort(halt))?;
    let answer = vm.call_aside(time, |vm| {
        let Some(closure) = Closure::of(block.get()) else { return Ok(()) };
        vm.push_frame(closure.code(), &closure.registers(&[]).unwrap_or_default(), Some(0))
    });
    // Arguments are not in cells, so the block had stand-ins.
    let cells = Closure::of(block.get()).into_iter().flat_map(Closure::captured);
    let is_kept = !vm.heap.has_journal();
    for (variable, cell) in visible.iter().zip(cells).filter(|(it, _)| is_kept && !it.is_cell) {
        if let Some(stack) = vm.stack_with_id_mut(id.stack) {
            stack.set_register(id.base, variable.register, cell_value(cell));
        }
    }
    Ok(vm.heap.root(answer?))
}

fn compile(
    vm: &mut Vm,
    id: FrameId,
    frame: Frame,
    text: &str,
    visible: &[code::Variable],
) -> Result<Root, Halt> {
    let home = &frame.code.home;
    let body = syntax::statements_body(text, TextRange::up_to(TextSize::of(text)));
    let file = SourceFile {
        path: "<debugger>".into(),
        text: text.into(),
        origin: Origin::Workspace,
        outline: <_>::default(),
    };
    let source = Source::glue(home.source.file_id, Arc::new(file), body);
    let receiver = vm.stack_with_id(id.stack).map(|stack| stack.register(id.base, SELF).class());
    let code =
        compiler::script(vm, source, (receiver.unwrap_or(home.receiver), home.holder), visible)?;
    let block = vm.block_in_scope((id.stack, id.base), code, visible)?.block;
    Ok(vm.heap.root(block))
}

/// Outer scopes first, so that inner ones hide them.
pub(super) fn visible_variables(frame: &Frame) -> Vec<code::Variable> {
    let in_scope = |variable: &&code::Variable| variable.scope.contains(&(frame.pc as u32));
    frame.code.variables.iter().filter(in_scope).cloned().collect()
}
