//! Reads how one test ended: from the kernel's TestOutcome, or from a call that was cut short.

use super::{Comparison, TestStatus};
use crate::{
    eval::{
        StackFrame, Status, Vm,
        calls::{Abort, with_line_feeds},
        contexts::Context,
        value::Value,
    },
    model::Origin,
};

#[derive(Clone)]
pub struct Ending {
    pub status: TestStatus,
    pub message: String,
    pub comparison: Option<Comparison>,
    pub stack: Vec<StackFrame>,
}

impl Ending {
    pub fn read(vm: &Vm, outcome: Value) -> Ending {
        let slot = |index: usize| outcome.as_object().and_then(|it| it.slot(index));
        let text = |index: usize| Some(with_line_feeds(&vm.text(slot(index)?)?));
        let status = match text(0).as_deref() {
            Some("passed") => TestStatus::Passed,
            Some("expectedFailure") => TestStatus::ExpectedFailure,
            Some("skipped") => TestStatus::Skipped,
            Some("failed") => TestStatus::Failed,
            _ => {
                return Ending::error(
                    text(1).unwrap_or("Error: the test ended its own process".into()),
                )
                .with_stack(vm, slot(4));
            }
        };
        let comparison =
            text(2).zip(text(3)).map(|(expected, actual)| Comparison { expected, actual });
        Ending { status, message: text(1).unwrap_or_default(), comparison, stack: Vec::new() }
            .with_stack(vm, slot(4))
    }

    pub fn error(message: String) -> Ending {
        Ending { status: TestStatus::Error, message, comparison: None, stack: Vec::new() }
    }

    fn with_stack(self, vm: &Vm, contexts: Option<Value>) -> Ending {
        let contexts = contexts.and_then(|it| vm.elements(it)).unwrap_or_default();
        let frames = contexts.iter().filter_map(|it| Context::of(*it)).map(|context| {
            let code = context.code();
            let source = &code.home.source;
            let range = code.ranges[context.pc(vm)];
            StackFrame {
                label: vm.label(&code),
                file: source.file_id,
                source: source.file.clone(),
                range,
            }
        });
        Ending { stack: without_framework(frames.collect()), ..self }
    }
}

impl From<Abort> for Ending {
    fn from(Abort { status, text, stack }: Abort) -> Ending {
        let status =
            if status == Status::Stopped { TestStatus::Stopped } else { TestStatus::Error };
        Ending { status, message: text, comparison: None, stack: without_framework(stack) }
    }
}

fn without_framework(mut stack: Vec<StackFrame>) -> Vec<StackFrame> {
    let is_kernel = |frame: &StackFrame| frame.source.origin == Origin::Kernel;
    let is_sunit =
        |frame: &StackFrame| is_kernel(frame) && frame.source.path.iter().any(|it| it == "sunit");
    // A test class may wrap `runCase`, but that is no part of the test.
    let runner = stack.iter().position(|it| is_sunit(it) && it.label.ends_with(">>performTest"));
    stack.truncate(runner.unwrap_or(stack.len()));
    let outermost = stack.iter().rposition(|it| !is_kernel(it));
    stack.truncate(outermost.map_or(stack.len(), |index| index + 1));
    let assertions = stack.iter().take_while(|it| is_sunit(it)).count();
    stack.split_off(assertions)
}
