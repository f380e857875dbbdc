//! Sends, and the shortcuts in front of them.

use super::{
    Compiled, Compiler,
    inlining::{is_pristine, small_integer},
};
use crate::{
    eval::{
        Halt,
        bytecode::{Instr, Register},
        classes::built_in,
        code::ProbeKind,
        site::Site,
        stack::{HEADER, Link},
        value::Value,
    },
    syntax::{
        Name, TextRange,
        ast::{ExprId, Message},
    },
};

/// Where the receiver and the arguments of a send are.
#[derive(Clone, Copy)]
pub struct Operands {
    pub receiver: Register,
    first: Register,
    second: Register,
    count: u16,
    /// Register 0 of the frame that the send makes.
    callee: Register,
}

/// Where a send is written.
#[derive(Clone, Copy)]
pub struct Place {
    range: TextRange,
    is_super: bool,
}

impl Compiler<'_> {
    pub fn message(
        &mut self,
        receiver: ExprId,
        message: &Message,
        to: Option<Register>,
    ) -> Compiled {
        let place = self.place_of(message, self.body.is_super(receiver));
        let scratch = self.scratch_for(to);
        let to = to.unwrap_or(scratch);
        let left = self.operand(receiver, Some(scratch), &message.arguments)?;
        if let Some(constant) = self.added_constant(message, place) {
            self.add_constant(message.selector, left, constant, to, place);
            return Ok(());
        }
        let operands = self.operands(left, &message.arguments)?;
        self.observe_send(place, left);
        let when = message.selector.as_str() == "==";
        if matches!(message.selector.as_str(), "==" | "~~")
            && self.may_shortcut(message.selector, place)
        {
            self.emit(Instr::Identical { to, left, right: operands.first, when });
        } else {
            self.send_with_shortcut(message.selector, operands, to, place);
        }
        Ok(())
    }

    /// Evaluates the arguments, and sets the callee's header and first registers aside.
    pub fn operands(&mut self, receiver: Register, arguments: &[ExprId]) -> Compiled<Operands> {
        let mut registers = Vec::new();
        for (index, &argument) in arguments.iter().enumerate().take(2) {
            registers.push(self.operand(argument, None, &arguments[index + 1..])?);
        }
        let operands = self.operands_in(receiver, &registers);
        for &argument in arguments.iter().skip(2) {
            let to = self.register();
            self.expression(argument, Some(to))?;
        }
        Ok(Operands { count: arguments.len() as u16, ..operands })
    }

    /// For at most two arguments.
    pub fn operands_in(&mut self, receiver: Register, arguments: &[Register]) -> Operands {
        let argument = |index: usize| arguments.get(index).copied().unwrap_or(receiver);
        let callee = self.function.asm.registers(HEADER + 3) + HEADER as Register;
        Operands {
            receiver,
            first: argument(0),
            second: argument(1),
            count: arguments.len() as u16,
            callee,
        }
    }

    pub fn send(&mut self, selector: Name, operands: Operands, to: Register, place: Place) {
        let Operands { receiver, first, second, count, callee } = operands;
        let link = Link::new(callee.into(), to);
        let site = Site::new(selector, count, link, place.is_super, place.range.start());
        let site = self.vm.methods.sites.pin(site);
        self.function.asm.range = place.range;
        self.emit(Instr::Send { receiver, first, second, site });
    }

    /// For at most two arguments.
    pub fn send_with(
        &mut self,
        selector: &str,
        receiver: Register,
        arguments: &[Register],
        to: Register,
    ) {
        let operands = self.with_scratch(|compiler| compiler.operands_in(receiver, arguments));
        self.send(Name::new(selector), operands, to, self.here());
    }

    pub fn call_evaluation(
        &mut self,
        selector: &str,
        arguments: &[Register],
        to: Register,
    ) -> Result<(), Halt> {
        let evaluation = self.register();
        self.load_class(built_in("Evaluation"), evaluation)?;
        self.send_with(selector, evaluation, arguments, to);
        Ok(())
    }

    /// `selector` is `+` or `-`.
    pub fn add_constant(
        &mut self,
        selector: Name,
        left: Register,
        constant: i32,
        to: Register,
        place: Place,
    ) {
        let added = if selector.as_str() == "-" { -constant } else { constant };
        if self.may_shortcut(selector, place) {
            self.emit(Instr::AddConstant { to, left, constant: integer(added) });
        }
        let right = self.register();
        self.emit(Instr::LoadConstant { to: right, value: integer(constant) });
        let operands = self.operands_in(left, &[right]);
        self.send_with_shortcut(selector, operands, to, place);
    }

    /// Instrumented code sends everything, so that a debugger can step and each target is seen.
    pub fn may_shortcut(&mut self, selector: Name, place: Place) -> bool {
        !place.is_super && !self.is_instrumented && is_pristine(self.vm, selector)
    }

    pub fn place_of(&self, message: &Message, is_super: bool) -> Place {
        let range = message.parts.iter().copied().reduce(TextRange::cover);
        Place { range: range.unwrap_or(self.function.asm.range), is_super }
    }

    /// For a send that the compiler makes up.
    pub fn here(&self) -> Place {
        Place { range: self.function.asm.range, is_super: false }
    }

    pub fn observe_send(&mut self, place: Place, receiver: Register) {
        self.observe(ProbeKind::Send, place.range, receiver);
    }

    fn added_constant(&mut self, message: &Message, place: Place) -> Option<i32> {
        let ("+" | "-", [argument]) = (message.selector.as_str(), message.arguments.as_slice())
        else {
            return None;
        };
        small_integer(self.body, *argument).filter(|_| self.may_shortcut(message.selector, place))
    }

    fn send_with_shortcut(
        &mut self,
        selector: Name,
        operands: Operands,
        to: Register,
        place: Place,
    ) {
        if let Some(shortcut) = shortcut(selector.as_str(), operands, to)
            && self.may_shortcut(selector, place)
        {
            self.emit(shortcut);
        }
        self.send(selector, operands, to, place);
    }
}

pub fn integer(number: i32) -> Value {
    Value::int(number.into()).into()
}

fn shortcut(selector: &str, operands: Operands, to: Register) -> Option<Instr> {
    let Operands { receiver: left, first: right, second, .. } = operands;
    Some(match selector {
        "+" => Instr::Add { to, left, right },
        "-" => Instr::Subtract { to, left, right },
        "*" => Instr::Multiply { to, left, right },
        "/" => Instr::Divide { to, left, right },
        "//" => Instr::FloorDivide { to, left, right },
        "\\\\" | "%" => Instr::Modulo { to, left, right },
        "bitAnd:" | "&" => Instr::BitAnd { to, left, right },
        "bitOr:" | "|" => Instr::BitOr { to, left, right },
        "bitXor:" => Instr::BitXor { to, left, right },
        "<<" | "bitShift:" => Instr::ShiftLeft { to, left, right },
        ">>" => Instr::ShiftRight { to, left, right },
        "<" => Instr::Less { to, left, right },
        ">" => Instr::Less { to, left: right, right: left },
        "<=" => Instr::LessOrEqual { to, left, right },
        ">=" => Instr::LessOrEqual { to, left: right, right: left },
        "=" | "~=" => Instr::Equal { to, left, right, when: selector == "=" },
        "at:" => Instr::At { to, array: left, index: right },
        "at:put:" => Instr::AtPut { to, array: left, index: right, from: second },
        "size" => Instr::Size { to, array: left },
        _ => return None,
    })
}
