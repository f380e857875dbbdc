//! Expressions whose value only decides a jump, so that no Boolean is made.

use std::cell::Cell;

use super::{
    Compiled, Compiler,
    assembler::Label,
    inlining::{Control, small_integer},
    sends::{Place, integer},
};
use crate::{
    eval::{
        bytecode::{Instr, Register},
        code::Uninlined,
        value::Value,
    },
    syntax::{
        Name,
        ast::{ExprId, ExprKind, Literal, Message},
        deep,
    },
};

/// Jumps to `target` if the condition is `when`, and goes on if it is the other Boolean. Any other
/// value goes to `otherwise`, in the register `value`.
#[derive(Clone, Copy)]
pub struct Branch {
    pub when: bool,
    pub target: Label,
    pub otherwise: Label,
    pub value: Register,
}

#[derive(Clone, Copy)]
pub enum Comparand {
    Register(Register),
    Constant(i32),
}

impl Compiler<'_> {
    pub fn branch(&mut self, condition: ExprId, branch: Branch) -> Compiled {
        deep(|| self.with_scratch(|compiler| compiler.branch_kind(condition, branch)))
    }

    /// Branches on the value of an inlined block.
    pub fn branch_on_block(&mut self, block: ExprId, branch: Branch) -> Compiled {
        self.inlined(block, None, |compiler, last| match last {
            Some(last) => compiler.branch(last, branch),
            None => {
                compiler.load_constant(Value::NIL, Some(branch.value));
                compiler.jump(branch.otherwise);
                Ok(())
            }
        })
    }

    /// Branches on `branch.value`.
    pub fn test(&mut self, branch: Branch) {
        self.test_register(branch.value, branch);
    }

    /// `selector` is one of the six comparisons. The shortcuts know what follows them here.
    pub fn compare(
        &mut self,
        selector: Name,
        left: Register,
        right: Comparand,
        branch: Branch,
        place: Place,
    ) {
        let may_shortcut = self.may_shortcut(selector, place);
        let right = match right {
            Comparand::Register(right) => right,
            Comparand::Constant(constant) => {
                if may_shortcut {
                    self.emit(constant_shortcut(selector.as_str(), left, constant, branch));
                }
                let right = self.register();
                self.load_constant(integer(constant), Some(right));
                right
            }
        };
        if may_shortcut {
            self.emit(shortcut(selector.as_str(), left, right, branch));
        }
        let operands = self.operands_in(left, &[right]);
        self.send(selector, operands, branch.value, place);
        self.test(branch);
    }

    /// The way out of an inlined message: sends it to `value` after all, and then does `resume`.
    pub fn uninlined(
        &mut self,
        send: ExprId,
        value: Register,
        resume: impl FnOnce(&mut Self),
    ) -> Label {
        let (index, visible) = (self.function.uninlined.len() as u32, self.visible_variables());
        self.function.uninlined.push(Uninlined { send, visible, code: Cell::new(None) });
        self.function.asm.range = self.body[send].range;
        self.out_of_line(|compiler, _| {
            compiler.emit(Instr::SendUninlined { value, index });
            resume(compiler);
        })
    }

    fn branch_kind(&mut self, condition: ExprId, branch: Branch) -> Compiled {
        let body = self.body;
        match (&body[condition].kind, self.analysis.controls.get(condition)) {
            (ExprKind::Literal(literal @ (Literal::True | Literal::False)), _) => {
                if (*literal == Literal::True) == branch.when {
                    self.jump(branch.target);
                }
                return Ok(());
            }
            (ExprKind::Send { receiver, .. }, Some(&Control::Logical { decided_by, rest })) => {
                let after = self.label();
                let otherwise =
                    self.uninlined(condition, branch.value, |it| it.retest(branch, after));
                let target = if decided_by == branch.when { branch.target } else { after };
                self.branch(*receiver, Branch { when: decided_by, target, otherwise, ..branch })?;
                self.branch_on_block(rest, branch)?;
                self.bind(after);
                return Ok(());
            }
            (ExprKind::Send { receiver, message }, None)
                if self.branch_on_send(*receiver, message, branch)? =>
            {
                return Ok(());
            }
            _ => {}
        }
        let register = self.operand(condition, Some(branch.value), &[])?;
        let mut otherwise = branch.otherwise;
        if register != branch.value {
            otherwise = self.out_of_line(|compiler, _| {
                compiler.copy(register, branch.value);
                compiler.jump(branch.otherwise);
            });
        }
        self.test_register(register, Branch { otherwise, ..branch });
        Ok(())
    }

    /// False, with nothing emitted, for a message that has no better way than its value.
    fn branch_on_send(
        &mut self,
        receiver: ExprId,
        message: &Message,
        branch: Branch,
    ) -> Compiled<bool> {
        let (selector, to) = (message.selector, branch.target.0);
        let place = self.place_of(message, self.body.is_super(receiver));
        let is_known = matches!(
            selector.as_str(),
            "not"
                | "isNil"
                | "notNil"
                | "isNotNil"
                | "=="
                | "~~"
                | "<"
                | ">"
                | "<="
                | ">="
                | "="
                | "~="
        );
        if !is_known || !self.may_shortcut(selector, place) {
            return Ok(false);
        }
        if selector.as_str() == "not" {
            let after = self.label();
            let otherwise = self.out_of_line(|compiler, _| {
                compiler.send_with("not", branch.value, &[], branch.value);
                compiler.retest(branch, after);
            });
            self.branch(receiver, Branch { when: !branch.when, otherwise, ..branch })?;
            self.bind(after);
            return Ok(true);
        }
        let left = self.operand(receiver, Some(branch.value), &message.arguments)?;
        let when = matches!(selector.as_str(), "isNil" | "==") == branch.when;
        let body = self.body;
        match (selector.as_str(), message.arguments.first().map(|it| (*it, &body[*it].kind))) {
            (_, None) | ("==" | "~~", Some((_, ExprKind::Literal(Literal::Nil)))) => {
                self.emit(Instr::JumpIfNil { value: left, when, to });
            }
            ("==" | "~~", Some((argument, _))) => {
                let right = self.operand(argument, None, &[])?;
                self.emit(Instr::JumpIfIdentical { left, right, when, to });
            }
            (_, Some((argument, _))) => {
                let right = match small_integer(body, argument) {
                    Some(constant) => Comparand::Constant(constant),
                    None => Comparand::Register(self.operand(argument, None, &[])?),
                };
                self.compare(selector, left, right, branch, place);
            }
        }
        Ok(true)
    }

    /// Out of line, a condition that was sent for real rejoins its branch.
    pub fn retest(&mut self, branch: Branch, after: Label) {
        self.test(branch);
        self.jump(after);
    }

    fn test_register(&mut self, condition: Register, branch: Branch) {
        let (to, otherwise) = (branch.target.0, branch.otherwise.0);
        self.emit(match branch.when {
            true => Instr::JumpIfTrue { condition, to, otherwise },
            false => Instr::JumpIfFalse { condition, to, otherwise },
        });
    }
}

fn shortcut(selector: &str, left: Register, right: Register, branch: Branch) -> Instr {
    let (when, to) = (branch.when, branch.target.0);
    match selector {
        "<" => Instr::JumpIfLess { left, right, when, to },
        ">" => Instr::JumpIfLess { left: right, right: left, when, to },
        "<=" => Instr::JumpIfLessOrEqual { left, right, when, to },
        ">=" => Instr::JumpIfLessOrEqual { left: right, right: left, when, to },
        _ => Instr::JumpIfEqual { left, right, when: when == (selector == "="), to },
    }
}

/// Among integers, each ordering is `<` or its negation.
fn constant_shortcut(selector: &str, left: Register, constant: i32, branch: Branch) -> Instr {
    let (when, to) = (branch.when, branch.target.0);
    match selector {
        "<" => Instr::JumpIfLessConstant { left, constant, when, to },
        ">=" => Instr::JumpIfLessConstant { left, constant, when: !when, to },
        "<=" => Instr::JumpIfLessConstant { left, constant: constant + 1, when, to },
        ">" => Instr::JumpIfLessConstant { left, constant: constant + 1, when: !when, to },
        _ => Instr::JumpIfEqualConstant { left, constant, when: when == (selector == "="), to },
    }
}
