//! Conditionals and loops with literal blocks, as jumps.

use super::{
    Compiled, Compiler,
    assembler::Label,
    conditions::{Branch, Comparand},
    inlining::{Control, small_integer},
    sends::integer,
};
use crate::{
    eval::{
        bytecode::{Instr, Register},
        value::Value,
    },
    syntax::{Name, ast::ExprId},
};

/// An inlined message, with the label after it.
#[derive(Clone, Copy)]
struct Inlined {
    send: ExprId,
    receiver: ExprId,
    to: Option<Register>,
    end: Label,
}

impl Compiler<'_> {
    pub fn control(
        &mut self,
        send: ExprId,
        control: Control,
        receiver: ExprId,
        to: Option<Register>,
    ) -> Compiled {
        let inlined = Inlined { send, receiver, to, end: self.label() };
        match control {
            Control::If { on_true: Some(first), on_false } => {
                self.choice(inlined, true, first, on_false.ok_or(Value::NIL))?;
            }
            Control::If { on_false: Some(first), .. } => {
                self.choice(inlined, false, first, Err(Value::NIL))?
            }
            Control::If { .. } => unreachable!("a conditional has a block"),
            Control::Logical { decided_by, rest } => {
                self.choice(inlined, !decided_by, rest, Err(decided_by.into()))?
            }
            Control::IfNil { on_nil, otherwise } => self.nil_test(inlined, on_nil, otherwise)?,
            Control::While { goes_on, body } => self.while_loop(inlined, goes_on, body)?,
            Control::Repeat => {
                let start = self.function.asm.label_here();
                self.inlined_value(receiver, None, None)?;
                self.emit(Instr::Loop { to: start.0 });
            }
            Control::ToDo { limit, step, body } => {
                self.counting_loop(inlined, limit, step, body)?
            }
            Control::TimesRepeat { body } => self.times_repeat(inlined, body)?,
        }
        self.bind(inlined.end);
        Ok(())
    }

    /// Runs `first` if the receiver is `truth`, and else the second block or answers the constant.
    fn choice(
        &mut self,
        inlined: Inlined,
        truth: bool,
        first: ExprId,
        second: Result<ExprId, Value>,
    ) -> Compiled {
        let Inlined { receiver, to, end, .. } = inlined;
        let (value, target) = (self.scratch_for(to), self.label());
        let otherwise = self.fallback(inlined, value);
        self.branch(receiver, Branch { when: !truth, target, otherwise, value })?;
        self.inlined_value(first, None, to)?;
        if second.is_ok() || to.is_some() {
            self.jump(end);
        }
        self.bind(target);
        match second {
            Ok(block) => self.inlined_value(block, None, to)?,
            Err(constant) => self.load_constant(constant, to),
        }
        Ok(())
    }

    fn nil_test(
        &mut self,
        inlined: Inlined,
        on_nil: Option<ExprId>,
        otherwise: Option<ExprId>,
    ) -> Compiled {
        let Inlined { receiver, to, end, .. } = inlined;
        // The block's argument needs a register that its own value does not overwrite.
        let scratch = otherwise.is_none().then(|| self.scratch_for(to));
        let value = self.operand(receiver, scratch, otherwise.as_slice())?;
        let skipped = self.label();
        self.emit(Instr::JumpIfNil { value, when: otherwise.is_some(), to: skipped.0 });
        let mut blocks = otherwise.into_iter().chain(on_nil);
        if let Some(first) = blocks.next() {
            self.inlined_value(first, Some(value), to)?;
        }
        let second = blocks.next();
        if second.is_some() || to.is_some_and(|to| to != value) {
            self.jump(end);
        }
        self.bind(skipped);
        match second {
            Some(block) => self.inlined_value(block, None, to)?,
            None => self.copy(value, to),
        }
        Ok(())
    }

    fn while_loop(&mut self, inlined: Inlined, goes_on: bool, body: Option<ExprId>) -> Compiled {
        let (exit, again) = (self.label(), self.label());
        let branch = self.loop_condition(!goes_on, exit, again);
        let start = self.function.asm.label_here();
        self.branch_on_block(inlined.receiver, branch)?;
        self.bind(again);
        if let Some(body) = body {
            self.inlined_value(body, None, None)?;
        }
        self.function.asm.range = self.body[inlined.send].range;
        self.emit(Instr::Loop { to: start.0 });
        self.bind(exit);
        self.load_constant(Value::NIL, inlined.to);
        Ok(())
    }

    fn counting_loop(
        &mut self,
        inlined: Inlined,
        limit: ExprId,
        step: i32,
        body: ExprId,
    ) -> Compiled {
        let counter = self.number_or_fallback(inlined, true)?;
        let answer = inlined.to.map(|_| self.register());
        self.copy(counter, answer);
        let limit = self.operand(limit, None, &[body])?;
        self.count(inlined, counter, limit, step, body)?;
        if let Some(answer) = answer {
            self.copy(answer, inlined.to);
        }
        Ok(())
    }

    fn times_repeat(&mut self, inlined: Inlined, body: ExprId) -> Compiled {
        let (limit, counter) = (self.number_or_fallback(inlined, false)?, self.register());
        self.load_constant(integer(1), Some(counter));
        self.count(inlined, counter, limit, 1, body)?;
        self.copy(limit, inlined.to);
        Ok(())
    }

    /// Evaluates the receiver into a new register.
    fn number_or_fallback(&mut self, inlined: Inlined, floats: bool) -> Compiled<Register> {
        let value = self.register();
        self.expression(inlined.receiver, Some(value))?;
        if small_integer(self.body, inlined.receiver).is_none() {
            let fallback = self.fallback(inlined, value);
            self.emit(Instr::JumpUnlessNumber { value, floats, to: fallback.0 });
        }
        Ok(value)
    }

    fn count(
        &mut self,
        inlined: Inlined,
        counter: Register,
        limit: Register,
        step: i32,
        body: ExprId,
    ) -> Compiled {
        let range = self.body[inlined.send].range;
        let (exit, again) = (self.label(), self.label());
        let (within, plus) = (Name::new(if step > 0 { "<=" } else { ">=" }), Name::new("+"));
        self.function.asm.range = range;
        let branch = self.loop_condition(false, exit, again);
        let start = self.function.asm.label_here();
        self.with_scratch(|it| {
            it.compare(within, counter, Comparand::Register(limit), branch, it.here())
        });
        self.bind(again);
        self.inlined_value(body, Some(counter), None)?;
        self.function.asm.range = range;
        if step == 1
            && self.may_shortcut(plus, self.here())
            && self.may_shortcut(within, self.here())
        {
            self.emit(Instr::CountUp { counter, limit, to: again.0 });
        }
        self.add_constant(plus, counter, step, counter, self.here());
        self.emit(Instr::Loop { to: start.0 });
        self.bind(exit);
        Ok(())
    }

    /// A loop has no message to fall back on: a condition that is no Boolean is an error.
    fn loop_condition(&mut self, when: bool, target: Label, again: Label) -> Branch {
        let value = self.register();
        let branch = |otherwise| Branch { when, target, otherwise, value };
        branch(self.out_of_line(|compiler, otherwise| {
            compiler.send_with("mustBeBoolean", value, &[], value);
            compiler.retest(branch(otherwise), again);
        }))
    }

    fn fallback(&mut self, inlined: Inlined, value: Register) -> Label {
        self.uninlined(inlined.send, value, |compiler| {
            compiler.copy(value, inlined.to);
            compiler.jump(inlined.end);
        })
    }
}
