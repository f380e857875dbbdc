//! A heap that lasts for several calls: a run and the printing of its value, the tests of one
//! class, or an inspection.

use std::{any::Any, path::PathBuf, rc::Rc};

use super::{
    Budgets, Halt, Stop, Transcript, Vm,
    calls::{Abort, with_line_feeds},
    classes::built_in,
    code::Source,
    heap::Root,
    value::Value,
};
use crate::{
    model::{Behavior, ClassId, FileId, Model},
    syntax::{self, TextRange, ast::Body},
};

/// Stays on the thread that made it.
pub struct Session {
    pub(super) vm: Vm,
    pub(super) observer: Option<Box<dyn Observer>>,
    pub(super) handles: Vec<Root>,
}

/// Follows instrumented code as it runs. An `Err` ends the call.
pub(super) trait Observer: Any {
    fn at_probe(&mut self, vm: &mut Vm) -> Result<(), Halt>;

    /// The call is about to end badly, with its frames still there. `Ok` means that the observer
    /// has restarted a frame, and the call goes on.
    fn at_halt(&mut self, _: &mut Vm, halt: Halt) -> Result<(), Halt> {
        Err(halt)
    }
}

impl Session {
    pub fn new(
        model: &Model,
        budgets: Budgets,
        stop: Stop,
        roots: Vec<PathBuf>,
        transcript: Transcript,
    ) -> Session {
        let mut vm = Vm::new(model, budgets, stop, transcript);
        vm.roots = roots;
        Session { vm, observer: None, handles: Vec::new() }
    }

    /// A block that runs an example. As in Pharo, `self` is the class whose method has it.
    pub(super) fn example_block(&mut self, file: FileId, range: TextRange) -> Result<Root, Abort> {
        let model = &self.vm.model;
        let class = model.method_at(file, range.start()).map(|it| model.behavior_of(it).class);
        let source = self.source(file, syntax::statements_body(&model.file(file).text, range));
        let receiver = class.map(|class| self.class_as_receiver(class)).transpose()?;
        self.attempt(|vm| vm.script_block(source, receiver))
    }

    pub(super) fn class_as_receiver(&mut self, class: ClassId) -> Result<(Root, Behavior), Abort> {
        let object = self.attempt(|vm| vm.class_object(class.instance_side()))?;
        Ok((self.vm.heap.root(object), class.class_side()))
    }

    pub(super) fn evaluate(&mut self, block: Root) -> Result<Root, Abort> {
        self.call("run:", &[block.get()])
    }

    /// The values must not have been held across an earlier call, except in a `Root`.
    pub(super) fn send(
        &mut self,
        receiver: Value,
        selector: &str,
        arguments: &[Value],
    ) -> Result<Root, Abort> {
        let message =
            self.attempt(|vm| Ok([vm.symbol(selector)?, receiver, vm.new_array(arguments)?]))?;
        self.call("send:to:with:", &message)
    }

    pub(super) fn send_to_class(
        &mut self,
        class: &str,
        selector: &str,
        arguments: &[Value],
    ) -> Result<Root, Abort> {
        let class = self.attempt(|vm| vm.class_object(built_in(class).instance_side()))?;
        self.send(class, selector, arguments)
    }

    pub(super) fn print(&mut self, value: Root) -> Result<String, Abort> {
        // The run is over, so what `printOn:` does is not part of it.
        let observer = self.observer.take();
        let printed = self.send_to_class("Evaluation", "print:", &[value.get()]);
        self.observer = observer;
        Ok(with_line_feeds(&self.vm.text(printed?.get()).unwrap_or_default()))
    }

    pub(super) fn source(&self, file: FileId, body: Body) -> Rc<Source> {
        Source::new(file, self.vm.model.file(file).clone(), body)
    }

    pub(super) fn attempt<T>(
        &mut self,
        work: impl FnOnce(&mut Vm) -> Result<T, Halt>,
    ) -> Result<T, Abort> {
        work(&mut self.vm).map_err(|halt| self.vm.abort(halt))
    }

    fn call(&mut self, selector: &str, arguments: &[Value]) -> Result<Root, Abort> {
        let Session { vm, observer, .. } = self;
        let _ticker = vm.start_ticker()?;
        let mut step = vm.begin_call(selector, arguments);
        while step.is_ok() {
            step = match (vm.interpret(), observer.as_mut()) {
                (Halt::Finished, _) => return Ok(vm.heap.root(vm.result.get())),
                (Halt::Observed, Some(observer)) => observer.at_probe(vm),
                (Halt::Observed, None) => Ok(()),
                (halt, Some(observer)) => observer.at_halt(vm, halt),
                (halt, None) => Err(halt),
            };
        }
        Err(vm.abort(step.err().unwrap_or(Halt::Failed)))
    }
}
