//! Which classes an expression's value may belong to, and so which methods a send may reach.
//!
//! Inference works outward from one expression on demand, within a fixed budget, and keeps nothing
//! between requests. What it cannot settle it ranks: a guess orders the answer and never cuts it.

mod arguments;
mod conventions;
mod dispatch;
mod expressions;
mod fields;
mod memory;
mod names;
mod overriding;
mod ranking;
mod results;
mod types;
mod variables;

use std::{
    cell::{Cell, OnceCell, RefCell},
    rc::Rc,
};

use rustc_hash::FxHashMap;

use self::types::{Candidate, Type};
pub use self::{
    dispatch::{Dispatch, MAX_TARGETS, Receiver},
    names::class_of_global,
    overriding::{has_overrides, overridden, overrides},
    ranking::Classes,
};
use super::{Code, Symbol, SymbolAt};
use crate::{
    model::{Behavior, Binding, FileId, MethodId, Model, Origin},
    syntax::{Name, TextSize, ast::ExprId},
};

/// How many methods away from the question inference may look.
const MAX_DEPTH: u32 = 6;
const FULL_BUDGET: Budget = Budget { bytes: 16_000, steps: 700 };
/// For a request that comes with each keystroke, and has more to do besides.
const BRIEF_BUDGET: Budget = Budget { bytes: 8_000, steps: 350 };

/// What one question may spend, which bounds its time.
#[derive(Clone, Copy)]
struct Budget {
    /// Of source to parse.
    bytes: u32,
    /// Expressions to visit.
    steps: u32,
}

/// The state of one question.
pub struct Inference<'a> {
    model: &'a Model,
    budget: Budget,
    parsed_bytes: Cell<u32>,
    steps: Cell<u32>,
    codes: RefCell<FxHashMap<MethodId, Rc<Code>>>,
    /// Instance and class variables. One that is being worked out reads as unknown.
    fields: RefCell<FxHashMap<fields::FieldKey, Type>>,
    memory: memory::Memory,
    common_classes: OnceCell<Vec<Candidate>>,
    small_workspace: OnceCell<Option<Vec<FileId>>>,
}

/// A body under analysis, with what is known of how it was called.
struct Frame<'a> {
    code: &'a Code,
    receiver: Type,
    /// Where `super` starts above.
    holder: Option<Behavior>,
    caller: Option<(&'a Frame<'a>, &'a [ExprId])>,
    depth: u32,
    locals: RefCell<FxHashMap<Binding, Type>>,
}

impl<'a> Inference<'a> {
    pub fn new(model: &'a Model) -> Inference<'a> {
        Inference {
            model,
            budget: FULL_BUDGET,
            parsed_bytes: Cell::new(0),
            steps: Cell::new(0),
            codes: RefCell::default(),
            fields: RefCell::default(),
            memory: memory::Memory::default(),
            common_classes: OnceCell::new(),
            small_workspace: OnceCell::new(),
        }
    }

    pub fn brief(model: &'a Model) -> Inference<'a> {
        Inference { budget: BRIEF_BUDGET, ..Inference::new(model) }
    }

    /// Makes ready for another question about the same place, which will need much the same code.
    pub fn renew_budget(&self) {
        self.parsed_bytes.set(0);
        self.steps.set(0);
    }

    /// The classes of the variable, literal or send result under the cursor.
    pub fn classes_at(&self, at: &SymbolAt, file: FileId) -> Option<Classes> {
        let value = match (&at.code, at.expr, at.symbol) {
            (Some(code), Some(expr), _) => self.type_of(&Frame::new(code, 0), expr),
            (Some(code), None, Symbol::Variable(it)) => self.variable(&Frame::new(code, 0), it),
            (None, _, Symbol::Variable(Binding::Class(class))) => Type::exactly(class.class_side()),
            (None, _, Symbol::Variable(binding)) => self.field(binding, &Type::unknown(), 0),
            _ => return None,
        };
        self.classes(&value, file)
    }

    /// The classes that a message written after the expression may be looked up in, best first,
    /// and whether there may be others.
    pub fn receivers(&self, code: &Code, expr: ExprId) -> (Vec<Behavior>, bool) {
        let frame = Frame::new(code, 0);
        if code.body.is_super(expr) {
            let holders = frame.holder.map(|it| self.holders(it)).unwrap_or_default();
            let starts = holders.into_iter().filter_map(|it| self.model.superclass(it));
            return (starts.collect(), false);
        }
        let value = self.type_of(&frame, expr);
        (self.likely_behaviors(&value, code.file), value.is_open)
    }

    /// The method's code, if the budget allows.
    fn code(&self, method: MethodId, depth: u32) -> Option<Rc<Code>> {
        if let Some(code) = self.codes.borrow().get(&method) {
            return (depth <= MAX_DEPTH).then(|| code.clone());
        }
        self.afford_to_parse(self.model.method_def(method).range.len(), depth)?;
        let code = Rc::new(Code::of_method(self.model, method));
        self.codes.borrow_mut().insert(method, code.clone());
        Some(code)
    }

    fn script(&self, file: FileId, depth: u32) -> Option<Rc<Code>> {
        self.afford_to_parse(TextSize::of(&*self.model.file(file).text), depth)?;
        Some(Rc::new(Code::of_script(self.model, file)))
    }

    fn afford_to_parse(&self, length: TextSize, depth: u32) -> Option<()> {
        let parsed = self.parsed_bytes.get() + u32::from(length);
        let is_affordable = depth <= MAX_DEPTH && parsed <= share(self.budget.bytes, depth);
        is_affordable.then(|| self.parsed_bytes.set(parsed))
    }

    fn spend(&self, steps: u32, depth: u32) -> bool {
        let spent = self.steps.get() + steps;
        let is_affordable = spent <= share(self.budget.steps, depth);
        if is_affordable {
            self.steps.set(spent);
        }
        is_affordable
    }

    /// The instance side of a class that the language itself names, such as `Array`.
    fn well_known(&self, name: &str) -> Option<Behavior> {
        Some(self.model.class_named(Name::existing(name)?, Origin::Workspace)?.instance_side())
    }

    fn exactly(&self, class: &str) -> Type {
        self.well_known(class).map_or_else(Type::unknown, Type::exactly)
    }

    fn kind_of(&self, class: &str) -> Type {
        self.well_known(class).map_or_else(Type::unknown, Type::kind_of)
    }
}

impl<'a> Frame<'a> {
    /// A body whose caller is not known.
    fn new(code: &'a Code, depth: u32) -> Frame<'a> {
        let holder = code.context.behavior;
        let receiver = holder.map_or_else(Type::nil, Type::kind_of);
        Frame { code, receiver, holder, caller: None, depth, locals: RefCell::default() }
    }
}

/// Deeper frames may use less of a budget, so that one long detour cannot starve what is nearer to
/// the question.
fn share(budget: u32, depth: u32) -> u32 {
    budget - budget * depth.min(MAX_DEPTH) / (MAX_DEPTH + 3)
}
