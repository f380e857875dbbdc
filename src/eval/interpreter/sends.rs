//! The general case of a send: lookup, class initialisation, primitives and unknown messages.

use crate::{
    eval::{
        Halt, Vm,
        bytecode::{Instr, Register},
        classes::{ClassIndex, built_in},
        closures::Closure,
        code::CodeRef,
        compiler::Instrumentation,
        methods::Resolved,
        primitives::{Args, Failure},
        site::SiteRef,
        value::Value,
    },
    model::Behavior,
    syntax::Name,
};

/// `perform:` may be asked to perform itself, and each level of that is a frame of Rust's.
const MAX_NESTED_PRIMITIVES: usize = 16;

impl Vm {
    /// Sends a message in place of the send that is under way, for a primitive to answer with.
    /// `operands` are the receiver and as many arguments as the selector takes.
    pub fn send(
        &mut self,
        start: Behavior,
        selector: Name,
        operands: &[Value],
    ) -> Result<Value, Failure> {
        match self.resolve(operands[0].class(), start, selector)? {
            Resolved::Method(code, _) => self.invoke(code, operands),
            Resolved::Uninitialized(code, class) => Err(self.initialize_first(code, class)),
            Resolved::Missing => {
                let symbol = self.symbol(selector.as_str())?;
                self.not_understood(start, symbol, operands)
            }
        }
    }

    /// Sends a message to the class Evaluation in place of the send that is under way.
    pub fn send_hook(&mut self, selector: &str, arguments: &[Value]) -> Result<Value, Failure> {
        self.send_to_evaluation(selector, arguments, self.pending_answer())?;
        Err(Failure::Transferred)
    }

    /// `doesNotUnderstand:` is looked up from where the failed lookup started.
    pub(in crate::eval) fn not_understood(
        &mut self,
        start: Behavior,
        selector: Value,
        operands: &[Value],
    ) -> Result<Value, Failure> {
        let fields = [selector, self.new_array(&operands[1..])?, self.class_object(start)?];
        let message = self.new_instance(ClassIndex::MESSAGE, &fields)?;
        let class = &self.classes[operands[0].class()];
        if class.is_impersonated && class.behavior == start {
            return self.send_hook("send:toInstanceOfImpostor:", &[message, operands[0]]);
        }
        match self.resolve(operands[0].class(), start, Name::new("doesNotUnderstand:"))? {
            Resolved::Method(code, _) => self.invoke(code, &[operands[0], message]),
            Resolved::Uninitialized(code, class) => Err(self.initialize_first(code, class)),
            Resolved::Missing => {
                let selector = self.text(selector).unwrap_or_default();
                let text = format!("MessageNotUnderstood: {start} does not understand #{selector}");
                Err(self.fail(text).into())
            }
        }
    }

    /// `code` must have been compiled for the class of the first operand.
    pub(in crate::eval) fn invoke(
        &mut self,
        code: CodeRef,
        operands: &[Value],
    ) -> Result<Value, Failure> {
        if operands.len() != usize::from(code.parameter_count) + 1 {
            return Err(Failure::Rejected);
        }
        if let Some(primitive) = code.primitive
            && self.nested_primitives < MAX_NESTED_PRIMITIVES
        {
            self.nested_primitives += 1;
            let outcome = (primitive.function)(self, Args::new(operands));
            self.nested_primitives -= 1;
            if outcome != Err(Failure::Rejected) {
                return outcome;
            }
        }
        self.push_frame(code, operands, self.pending_answer())?;
        Err(Failure::Transferred)
    }

    pub(in crate::eval) fn invoke_block(
        &mut self,
        block: Value,
        arguments: &[Value],
    ) -> Result<Value, Failure> {
        let closure = Closure::of(block).ok_or(Failure::Rejected)?;
        let registers = closure.registers(arguments).ok_or(Failure::Rejected)?;
        self.push_frame(closure.code(), &registers, self.pending_answer())?;
        Err(Failure::Transferred)
    }

    /// Runs a class's `initialize`, and then the send that is under way again.
    pub(in crate::eval) fn initialize_first(&mut self, code: CodeRef, class: Value) -> Failure {
        self.stack.rewind();
        self.push_frame(code, &[class], None).map_or_else(Failure::Halt, |()| Failure::Transferred)
    }

    /// Starts a kernel method that has no primitive, whatever the top frame is doing.
    pub(in crate::eval) fn start_method(
        &mut self,
        selector: &str,
        operands: &[Value],
        answer: Option<Register>,
    ) -> Result<(), Halt> {
        let (start, selector) = (self.behavior_of(operands[0]), Name::new(selector));
        let code = self
            .model
            .lookup(start, selector)
            .map(|it| self.code_for(operands[0].class(), selector, it));
        match code.transpose()? {
            Some(code) => self.push_frame(code, operands, answer),
            None => Err(self.fail(format!("Error: the evaluator needs {start}>>{selector}"))),
        }
    }

    pub(in crate::eval) fn send_to_evaluation(
        &mut self,
        selector: &str,
        arguments: &[Value],
        answer: Option<Register>,
    ) -> Result<(), Halt> {
        let evaluation = self.class_object(built_in("Evaluation").instance_side())?;
        self.start_method(selector, &[&[evaluation], arguments].concat(), answer)
    }

    /// Ends the call from Rust with an error that no Smalltalk code could be asked to handle.
    pub(in crate::eval) fn fail(&mut self, text: String) -> Halt {
        self.error = Some((text, self.trace(self.stack.frames())));
        self.heap.set_root(self.result, Value::NIL);
        Halt::Failed
    }

    /// The register in which the send that is under way expects its answer.
    pub(in crate::eval) fn pending_answer(&self) -> Option<Register> {
        match self.stack.current_instruction()? {
            Instr::Send { site, .. } => Some(site.link.answer()),
            _ => None,
        }
    }

    pub(super) fn send_uncached(
        &mut self,
        site: SiteRef,
        operands: [Value; 3],
    ) -> Result<(), Halt> {
        let class = operands[0].class();
        let mut start = self.classes[class].behavior;
        if site.is_super {
            let holder = self.stack.code(self.stack.base).home.holder;
            match holder.and_then(|holder| self.model.superclass(holder)) {
                Some(superclass) => start = superclass,
                None => return self.super_without_superclass(site, operands),
            }
        }
        match self.resolve(class, start, site.selector)? {
            Resolved::Method(code, target) => {
                // A recorded send must come here for each method that it reaches.
                let is_recorded = self.methods.instrumentation != Instrumentation::None
                    || cfg!(feature = "trace-sends");
                if site.overflows() && !is_recorded {
                    self.methods.overflow.insert(site, class, target);
                }
                site.remember(class, target);
                self.note_reached(site, code);
                #[cfg(feature = "trace-sends")]
                self.trace_send(site, code);
                self.stack.rewind();
                Ok(())
            }
            Resolved::Uninitialized(code, class) => {
                let outcome = Err(self.initialize_first(code, class));
                self.complete(site, outcome)
            }
            Resolved::Missing => {
                let outcome = self.send(start, site.selector, &self.operands(site, operands));
                self.complete(site, outcome)
            }
        }
    }

    pub(super) fn send_to_code(
        &mut self,
        site: SiteRef,
        code: CodeRef,
        operands: [Value; 3],
    ) -> Result<(), Halt> {
        let outcome = self.invoke(code, &self.operands(site, operands));
        self.complete(site, outcome)
    }

    pub(super) fn primitive_failed(
        &mut self,
        failure: Failure,
        code: CodeRef,
        operands: &[Value],
    ) -> Result<(), Halt> {
        match failure {
            Failure::Rejected => self.push_frame(code, operands, self.pending_answer())?,
            Failure::Transferred => {}
            Failure::Halt(halt) => return Err(halt),
        }
        self.poll()
    }

    /// In place of a store into an instance variable of a read-only object.
    pub(super) fn refuse_store(
        &mut self,
        object: Value,
        field: u16,
        value: Value,
    ) -> Result<(), Halt> {
        let index = Value::count(usize::from(field) + 1);
        self.start_method("attemptToAssign:withIndex:", &[object, value, index], None)
    }

    fn super_without_superclass(
        &mut self,
        site: SiteRef,
        operands: [Value; 3],
    ) -> Result<(), Halt> {
        let (start, selector) =
            (self.behavior_of(operands[0]), self.symbol(site.selector.as_str())?);
        let outcome = self.not_understood(start, selector, &self.operands(site, operands));
        self.complete(site, outcome)
    }

    fn operands(&self, site: SiteRef, first_three: [Value; 3]) -> Vec<Value> {
        let callee = self.stack.base + site.link.distance();
        let operand = |index| first_three.get(usize::from(index)).copied();
        (0..=site.argument_count)
            .map(|index| operand(index).unwrap_or_else(|| self.stack.register(callee, index)))
            .collect()
    }

    fn complete(&mut self, site: SiteRef, outcome: Result<Value, Failure>) -> Result<(), Halt> {
        match outcome {
            Ok(answer) => self.stack.set_register(self.stack.base, site.link.answer(), answer),
            Err(Failure::Transferred) => {}
            Err(Failure::Halt(halt)) => return Err(halt),
            Err(Failure::Rejected) => {
                return Err(self
                    .fail(format!("Error: #{} has the wrong number of arguments", site.selector)));
            }
        }
        self.poll()
    }

    /// Calls that are made here bypass the loop's own check, and may recurse without end.
    pub(super) fn poll(&mut self) -> Result<(), Halt> {
        if self.attention.stack_limit() == 0 { self.safepoint(0) } else { Ok(()) }
    }
}
