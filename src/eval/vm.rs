//! The state of one run.

use std::{
    path::PathBuf,
    sync::Arc,
    time::{Duration, Instant},
};

use rustc_hash::FxHashMap;

use super::{
    classes::Classes,
    heap::{Heap, Root},
    hierarchy::Hierarchy,
    interrupts::{Attention, Stop},
    methods::Methods,
    registration::Initializer,
    stack::Stack,
    symbols::Symbols,
    trace::StackFrame,
    value::Value,
};
use crate::{
    model::{Binding, ClassId, Model},
    syntax::Name,
};

/// Set to anything, this makes every allocation lead to a collection.
const EAGER_COLLECTION: &str = "SMALLTALK_LSP_COLLECT_EAGERLY";

pub type Transcript = Box<dyn FnMut(&str) + Send>;

pub struct Vm {
    pub heap: Heap,
    /// Change it through `change_model` only.
    pub model: Model,
    pub classes: Classes,
    /// The folders and files that running code may read.
    pub roots: Vec<PathBuf>,
    pub budgets: Budgets,
    pub(super) symbols: Symbols,
    pub(super) methods: Methods,
    pub(super) hierarchy: Hierarchy,
    /// Read from the model when first needed.
    pub(super) initializers: Option<Vec<Initializer>>,
    /// How many classes and methods the running code has compiled.
    pub(super) files_made: usize,
    variables: FxHashMap<Binding, Root>,
    pub(super) stack: Stack,
    pub(super) suspended: FxHashMap<usize, Stack>,
    pub(super) stacks_made: usize,
    pub(super) frees_stack_on_switch: bool,
    /// The suspended stacks live on into the next call, as processes do from test to test.
    pub(super) keeps_stacks: bool,
    pub(super) last_serial: u32,
    pub(super) has_collected_for_primitive: bool,
    /// How many primitives are sending messages, one inside the other.
    pub(super) nested_primitives: usize,
    /// Whether a call runs beside a paused one, whose processes it must leave alone.
    pub(super) is_aside: bool,
    /// For the debugger: the text of a `halt`, and the base of the frame that signalled it.
    pub(super) halt_request: Option<(String, usize)>,
    pub(super) attention: Arc<Attention>,
    pub(super) stop: Stop,
    pub(super) started: Instant,
    pub(super) deadline: Option<Instant>,
    pub(super) alarm: Option<Instant>,
    pub(super) transcript: Transcript,
    pub(super) transcript_bytes: usize,
    /// The value that the last call finished with, or the exception that it failed with.
    pub(super) result: Root,
    pub(super) error: Option<(String, Vec<StackFrame>)>,
    /// The stack and the base of the frame that raised `error`.
    pub(super) raised_at: Option<(usize, usize)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Budgets {
    pub heap_bytes: usize,
    pub frames: usize,
    /// For each call from Rust.
    pub time: Option<Duration>,
}

impl Default for Budgets {
    fn default() -> Budgets {
        Budgets { heap_bytes: 512 << 20, frames: 1_000_000, time: Some(Duration::from_secs(10)) }
    }
}

/// Why the interpreter handed control back. Running code can catch none of these.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Halt {
    Finished,
    /// An unhandled error.
    Failed,
    /// Instrumented code reached a probe, and can go on.
    Observed,
    Stopped,
    OutOfTime,
    OutOfMemory,
    TooDeep,
}

impl Vm {
    pub fn new(model: &Model, budgets: Budgets, stop: Stop, transcript: Transcript) -> Vm {
        let model = model.for_running();
        let attention = Arc::<Attention>::default();
        let mut heap = Heap::new(budgets.heap_bytes, attention.clone());
        if std::env::var_os(EAGER_COLLECTION).is_some() {
            heap.collect_eagerly();
        }
        Vm {
            result: heap.root(Value::NIL),
            heap,
            classes: Classes::new(&model),
            model,
            roots: Vec::new(),
            budgets,
            symbols: Symbols::default(),
            methods: Methods::default(),
            hierarchy: Hierarchy::default(),
            initializers: None,
            files_made: 0,
            variables: FxHashMap::default(),
            stack: Stack::new(0),
            suspended: FxHashMap::default(),
            stacks_made: 0,
            frees_stack_on_switch: false,
            keeps_stacks: false,
            last_serial: 0,
            has_collected_for_primitive: false,
            nested_primitives: 0,
            is_aside: false,
            halt_request: None,
            attention,
            stop,
            started: Instant::now(),
            deadline: None,
            alarm: None,
            transcript,
            transcript_bytes: 0,
            error: None,
            raised_at: None,
        }
    }

    /// A long primitive calls this every few milliseconds.
    pub fn check_interrupts(&self) -> Result<(), Halt> {
        if self.stop.is_requested() {
            return Err(Halt::Stopped);
        }
        match self.deadline {
            Some(deadline) if Instant::now() >= deadline => Err(Halt::OutOfTime),
            _ => Ok(()),
        }
    }

    /// Where a shared, playground or global variable keeps its value. A global starts unbound.
    pub fn variable(&mut self, binding: Binding) -> Root {
        let initial =
            if matches!(binding, Binding::Global(_)) { Value::UNBOUND } else { Value::NIL };
        *self.variables.entry(binding).or_insert_with(|| self.heap.root(initial))
    }

    /// A global that running code has defined.
    pub fn global(&self, name: Name) -> Option<Value> {
        let value = self.variables.get(&Binding::Global(name))?.get();
        (value != Value::UNBOUND).then_some(value)
    }

    /// The shared, playground and global variables that are bound so far.
    pub fn variables(&self) -> impl Iterator<Item = (Binding, Root)> {
        let all = self.variables.iter().map(|(binding, root)| (*binding, *root));
        all.filter(|(_, root)| root.get() != Value::UNBOUND)
    }

    pub(super) fn forget_variables(&mut self, is_gone: impl Fn(Binding) -> bool) {
        self.variables.retain(|binding, _| !is_gone(*binding));
    }

    pub(super) fn transfer_variables(&mut self, class: ClassId, copy: ClassId) {
        for name in self.model.class_variables(class).map(|it| it.ident.name) {
            if let Some(root) = self.variables.remove(&Binding::Shared { owner: class, name }) {
                self.variables.insert(Binding::Shared { owner: copy, name }, root);
            }
        }
    }

    pub(super) fn unbound_globals(&self) -> Vec<(Binding, Root)> {
        let all = self.variables.iter().map(|(binding, root)| (*binding, *root));
        all.filter(|(_, root)| root.get() == Value::UNBOUND).collect()
    }

    pub(super) fn new_stack(&mut self) -> Stack {
        self.stacks_made += 1;
        Stack::new(self.stacks_made)
    }

    /// Answers the stack that was running.
    pub(super) fn switch_stack(&mut self, next: Stack) -> Stack {
        self.attention.request();
        self.stack.note_running();
        std::mem::replace(&mut self.stack, next)
    }

    pub(super) fn stacks(&self) -> impl Iterator<Item = &Stack> {
        [&self.stack].into_iter().chain(self.suspended.values())
    }

    pub(super) fn stack_with_id(&self, id: usize) -> Option<&Stack> {
        if self.stack.id == id { Some(&self.stack) } else { self.suspended.get(&id) }
    }

    pub(super) fn stack_with_id_mut(&mut self, id: usize) -> Option<&mut Stack> {
        if self.stack.id == id { Some(&mut self.stack) } else { self.suspended.get_mut(&id) }
    }
}
