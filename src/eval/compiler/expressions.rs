//! Expressions other than sends.
//!
//! An expression is compiled *into* a register, which may be a variable's. So it writes there last,
//! unless `scratch_for` says that it may work there.

use std::mem;

use super::{Compiled, Compiler, function::Function};
use crate::{
    eval::{
        Halt,
        bytecode::{Instr, Register, SELF},
        code::{CodeKind, ProbeKind},
        value::Value,
    },
    model::ClassId,
    syntax::{
        Name,
        ast::{Block, ExprId, ExprKind, Literal},
        deep,
    },
};

impl Compiler<'_> {
    /// Without `to`, the value is not needed.
    pub fn statement(&mut self, statement: ExprId, to: Option<Register>) -> Compiled {
        self.observe(ProbeKind::Statement, self.body[statement].range, SELF);
        self.expression(statement, to)
    }

    pub fn expression(&mut self, expr: ExprId, to: Option<Register>) -> Compiled {
        deep(|| self.with_scratch(|compiler| compiler.expression_kind(expr, to)))
    }

    /// The register that has the value: its own for `self` and plain variables, or else `scratch`
    /// or a new one. A variable is copied if something in `later` could change it before it is used.
    pub fn operand(
        &mut self,
        expr: ExprId,
        scratch: Option<Register>,
        later: &[ExprId],
    ) -> Compiled<Register> {
        let is_stable = || !later.iter().any(|it| self.analysis.assigns(*it));
        match self.body[expr].kind {
            ExprKind::SelfRef | ExprKind::Super => return Ok(SELF),
            ExprKind::CascadeReceiver(shared) => return Ok(self.function.cascades[&shared]),
            _ => {}
        }
        if let Some(register) = self.plain_variable(expr).filter(|_| is_stable()) {
            return Ok(register);
        }
        let register = scratch.unwrap_or_else(|| self.register());
        self.expression(expr, Some(register))?;
        Ok(register)
    }

    /// A register to work in on the way to `to`. Reusing it keeps a long chain in one register.
    pub fn scratch_for(&mut self, to: Option<Register>) -> Register {
        to.filter(|to| !self.holds_variable(*to)).unwrap_or_else(|| self.register())
    }

    /// Compiles the statements of an inlined block, with the last one left to `last`.
    pub fn inlined<T>(
        &mut self,
        block: ExprId,
        argument: Option<Register>,
        last: impl FnOnce(&mut Self, Option<ExprId>) -> Compiled<T>,
    ) -> Compiled<T> {
        let body = self.body;
        let ExprKind::Block(block) = &body[block].kind else {
            unreachable!("only blocks are inlined")
        };
        self.in_inlined_scope(|compiler| {
            if let Some((&parameter, register)) = block.parameters.first().zip(argument) {
                compiler.declare_argument(parameter, register);
            }
            let final_statement = compiler.all_but_last_statement(block)?;
            last(compiler, final_statement)
        })
    }

    pub fn inlined_value(
        &mut self,
        block: ExprId,
        argument: Option<Register>,
        to: Option<Register>,
    ) -> Compiled {
        self.inlined(block, argument, |compiler, last| match last {
            Some(last) => compiler.expression(last, to),
            None => {
                compiler.load_constant(Value::NIL, to);
                Ok(())
            }
        })
    }

    pub fn copy(&mut self, from: Register, to: impl Into<Option<Register>>) {
        if let Some(to) = to.into().filter(|to| *to != from) {
            self.emit(Instr::Move { to, from });
        }
    }

    pub fn load_constant(&mut self, value: Value, to: Option<Register>) {
        if let Some(to) = to {
            self.emit(Instr::LoadConstant { to, value });
        }
    }

    pub fn load_value(&mut self, value: Value, to: Register) {
        let root = self.vm.heap.root(value);
        self.emit(Instr::LoadRoot { to, root });
    }

    pub fn load_class(&mut self, class: ClassId, to: Register) -> Result<(), Halt> {
        let index = self.vm.class_index(class.instance_side());
        let root = self.vm.class_root(index)?;
        self.emit(Instr::LoadRoot { to, root });
        Ok(())
    }

    fn expression_kind(&mut self, expr: ExprId, to: Option<Register>) -> Compiled {
        let body = self.body;
        self.function.asm.range = body[expr].range;
        match &body[expr].kind {
            ExprKind::Assign { target, value } => {
                return self.assignment(expr, *target, *value, to);
            }
            ExprKind::Return(value) => return self.return_statement(expr, *value),
            ExprKind::Cascade { receiver, parts } => return self.cascade(*receiver, parts, to),
            ExprKind::Send { receiver, message } => {
                return match self.analysis.controls.get(expr) {
                    Some(control) => self.control(expr, *control, *receiver, to),
                    None => self.message(*receiver, message, to),
                };
            }
            _ => {}
        }
        let to = to.unwrap_or_else(|| self.register());
        match &body[expr].kind {
            ExprKind::Literal(literal) => self.literal(expr, literal, to)?,
            ExprKind::Variable(name) => self.read(expr, *name, to)?,
            ExprKind::SelfRef | ExprKind::Super => self.copy(SELF, to),
            ExprKind::CascadeReceiver(shared) => self.copy(self.function.cascades[shared], to),
            ExprKind::ThisContext => self.emit(Instr::LoadContext { to }),
            ExprKind::ThisProcess => {
                let processor = self.register();
                self.read_global(Name::new("Processor"), processor)?;
                self.send_with("activeProcess", processor, &[], to);
            }
            ExprKind::Block(block) => self.closure(expr, block, to)?,
            ExprKind::Brace(elements) => self.brace(elements, to)?,
            _ => return Err(self.problem(expr, "expected an expression".into())),
        }
        Ok(())
    }

    fn literal(&mut self, expr: ExprId, literal: &Literal, to: Register) -> Compiled {
        let source = self.home.source.clone();
        let spelling = &source.file.text[self.body[expr].range];
        let known = source.literals.borrow().get(spelling).copied();
        let value = match known {
            Some(root) => root.get(),
            None => self.vm.literal(literal)?,
        };
        if value.as_object().is_none() {
            self.emit(Instr::LoadConstant { to, value });
            return Ok(());
        }
        let root = known.unwrap_or_else(|| self.vm.heap.root(value));
        source.literals.borrow_mut().insert(spelling.into(), root);
        self.emit(Instr::LoadRoot { to, root });
        Ok(())
    }

    fn assignment(
        &mut self,
        expr: ExprId,
        target: ExprId,
        value: ExprId,
        to: Option<Register>,
    ) -> Compiled {
        let ExprKind::Variable(name) = self.body[target].kind else {
            return Err(self.problem(target, "expected a variable to assign to".into()));
        };
        self.refuse_assigning_argument(target, name)?;
        let scratch = self.plain_variable(target).unwrap_or_else(|| self.scratch_for(to));
        let from = self.operand(value, Some(scratch), &[])?;
        self.function.asm.range = self.body[target].range;
        self.write(target, name, from)?;
        self.observe(ProbeKind::Assignment, self.body[expr].range, from);
        self.copy(from, to);
        Ok(())
    }

    fn return_statement(&mut self, expr: ExprId, value: ExprId) -> Compiled {
        let mut from = self.operand(value, None, &[])?;
        self.observe(ProbeKind::Return, self.body[expr].range, from);
        self.function.asm.range = self.body[expr].range;
        if self.function.kind == CodeKind::Block {
            // If the home is gone, the kernel's answer lands in this register.
            let scratch = if from == SELF { self.register() } else { self.scratch_for(Some(from)) };
            self.copy(from, scratch);
            from = scratch;
            self.emit(Instr::ReturnFromHome { from });
        }
        self.emit(Instr::Return { from });
        Ok(())
    }

    fn cascade(&mut self, receiver: ExprId, parts: &[ExprId], to: Option<Register>) -> Compiled {
        let shared = self.operand(receiver, None, parts)?;
        self.function.cascades.insert(receiver, shared);
        let Some((&last, others)) = parts.split_last() else { return Ok(()) };
        others.iter().try_for_each(|&part| self.expression(part, None))?;
        self.expression(last, to)
    }

    fn brace(&mut self, elements: &[ExprId], to: Register) -> Compiled {
        let array = self.scratch_for(Some(to));
        self.emit(Instr::NewArray { to: array, len: elements.len() as u32 });
        for (index, &element) in (0..).zip(elements) {
            let from = self.with_scratch(|compiler| compiler.operand(element, None, &[]))?;
            self.emit(Instr::InitElement { array, from, index });
        }
        self.copy(array, to);
        Ok(())
    }

    fn closure(&mut self, expr: ExprId, block: &Block, to: Register) -> Compiled {
        let analysis = self.analysis;
        let captured = analysis.captures.get(&expr).map_or(&[][..], Vec::as_slice);
        let captures: Vec<Register> =
            captured.iter().map(|it| self.function.registers[it]).collect();
        let inner = Function::new(CodeKind::Block, block.parameters.len(), self.body[expr].range);
        let outer = mem::replace(&mut self.function, inner);
        self.declare_captured(captured);
        self.declare_parameters(&block.parameters);
        let from = match self.all_but_last_statement(block)? {
            Some(last) => self.operand(last, None, &[])?,
            None => {
                let nil = self.register();
                self.load_constant(Value::NIL, Some(nil));
                nil
            }
        };
        self.emit(Instr::Return { from });
        let code = self.finish(outer, &captures)?;
        let code = self.vm.methods.codes.pin(code);
        self.emit(Instr::NewClosure { to, code });
        Ok(())
    }

    fn all_but_last_statement(&mut self, block: &Block) -> Compiled<Option<ExprId>> {
        self.declare_temporaries(&block.sequence.temporaries);
        let Some((&last, others)) = block.sequence.statements.split_last() else { return Ok(None) };
        others.iter().try_for_each(|&statement| self.statement(statement, None))?;
        self.observe(ProbeKind::Statement, self.body[last].range, SELF);
        Ok(Some(last))
    }
}
