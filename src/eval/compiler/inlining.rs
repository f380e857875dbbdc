//! Which messages the compiler knows, and whether they still mean what the kernel says.

use crate::{
    eval::{Vm, classes::ClassIndex},
    model::{MethodId, Origin},
    syntax::{
        Name,
        ast::{Body, ExprId, ExprKind, Literal},
    },
};

/// A control message whose literal blocks become jumps. The fields name those blocks.
#[derive(Debug, Clone, Copy)]
pub enum Control {
    If {
        on_true: Option<ExprId>,
        on_false: Option<ExprId>,
    },
    /// `and:` is decided by a false receiver, and `or:` by a true one.
    Logical {
        decided_by: bool,
        rest: ExprId,
    },
    IfNil {
        on_nil: Option<ExprId>,
        otherwise: Option<ExprId>,
    },
    /// The receiver is a block too.
    While {
        goes_on: bool,
        body: Option<ExprId>,
    },
    Repeat,
    ToDo {
        limit: ExprId,
        step: i32,
        body: ExprId,
    },
    TimesRepeat {
        body: ExprId,
    },
}

impl Control {
    pub fn of(vm: &mut Vm, body: &Body, send: ExprId) -> Option<Control> {
        let ExprKind::Send { receiver, message } = &body[send].kind else { return None };
        let takes = |block: ExprId, counts: &[usize]| match &body[block].kind {
            ExprKind::Block(it) if counts.contains(&it.parameters.len()) => Some(block),
            _ => None,
        };
        let plain = |block: &ExprId| takes(*block, &[0]);
        let culling = |block: &ExprId| takes(*block, &[0, 1]);
        let choice = |on_true, on_false| Control::If { on_true, on_false };
        let if_nil = |on_nil, otherwise| Control::IfNil { on_nil, otherwise };
        let control = match (message.selector.as_str(), message.arguments.as_slice()) {
            ("ifTrue:", [yes]) => choice(Some(plain(yes)?), None),
            ("ifFalse:", [no]) => choice(None, Some(plain(no)?)),
            ("ifTrue:ifFalse:", [yes, no]) | ("ifFalse:ifTrue:", [no, yes]) => {
                choice(Some(plain(yes)?), Some(plain(no)?))
            }
            ("and:", [rest]) => Control::Logical { decided_by: false, rest: plain(rest)? },
            ("or:", [rest]) => Control::Logical { decided_by: true, rest: plain(rest)? },
            ("ifNil:", [on_nil]) => if_nil(Some(plain(on_nil)?), None),
            ("ifNotNil:", [other]) => if_nil(None, Some(culling(other)?)),
            ("ifNil:ifNotNil:", [on_nil, other]) | ("ifNotNil:ifNil:", [other, on_nil]) => {
                if_nil(Some(plain(on_nil)?), Some(culling(other)?))
            }
            (selector @ ("whileTrue:" | "whileFalse:" | "whileTrue" | "whileFalse"), arguments) => {
                plain(receiver)?;
                let body = match arguments {
                    [body] => Some(plain(body)?),
                    _ => None,
                };
                Control::While { goes_on: selector.starts_with("whileTrue"), body }
            }
            ("repeat", []) => plain(receiver).map(|_| Control::Repeat)?,
            ("to:do:", [limit, each]) => {
                Control::ToDo { limit: *limit, step: 1, body: takes(*each, &[1])? }
            }
            ("to:by:do:", [limit, step, each]) => {
                let step = small_integer(body, *step).filter(|step| *step != 0)?;
                Control::ToDo { limit: *limit, step, body: takes(*each, &[1])? }
            }
            ("timesRepeat:", [each]) => Control::TimesRepeat { body: plain(each)? },
            _ => return None,
        };
        (!body.is_super(*receiver) && is_pristine(vm, message.selector)).then_some(control)
    }

    pub fn is_loop(self) -> bool {
        !matches!(self, Control::If { .. } | Control::Logical { .. } | Control::IfNil { .. })
    }

    /// Whether this receiver or argument of the message is one of the inlined blocks.
    pub fn inlines(self, body: &Body, operand: ExprId, is_receiver: bool) -> bool {
        match self {
            Control::While { .. } | Control::Repeat => true,
            Control::ToDo { body: each, .. } => operand == each,
            _ => !is_receiver && matches!(body[operand].kind, ExprKind::Block(_)),
        }
    }
}

/// A literal that fits in an instruction, with room to add one or negate it.
pub fn small_integer(body: &Body, expr: ExprId) -> Option<i32> {
    let ExprKind::Literal(Literal::Integer(number)) = &body[expr].kind else { return None };
    i32::try_from(number).ok().filter(|it| it.unsigned_abs() < i32::MAX.unsigned_abs())
}

/// False once users' code redefines the message for a receiver that the compiler assumes it knows.
pub fn is_pristine(vm: &mut Vm, selector: Name) -> bool {
    const NUMBERS: &[ClassIndex] =
        &[ClassIndex::SMALL_INTEGER, ClassIndex::SMALL_FLOAT, ClassIndex::CHARACTER];
    let model = &vm.model;
    let is_built_in = |method: MethodId| model.file(method.file).origin == Origin::Kernel;
    *vm.methods.pristine.entry(selector).or_insert_with(|| {
        let assumed: &[ClassIndex] = match selector.as_str() {
            // Like Pharo, we let no class have a say in these.
            "==" | "~~" => &[],
            "isNil" | "notNil" | "isNotNil" | "ifNil:" | "ifNotNil:" | "ifNil:ifNotNil:"
            | "ifNotNil:ifNil:" => {
                return model.implementors(selector).all(is_built_in);
            }
            "at:" | "at:put:" | "size" => &[ClassIndex::ARRAY, ClassIndex::BYTE_STRING],
            "not" | "and:" | "or:" => &[ClassIndex::TRUE, ClassIndex::FALSE],
            text if text.starts_with("if") => &[ClassIndex::TRUE, ClassIndex::FALSE],
            text if text.starts_with("while") || text == "repeat" => &[ClassIndex::BLOCK_CLOSURE],
            "=" | "~=" => NUMBERS,
            _ => &NUMBERS[..2],
        };
        let reached =
            assumed.iter().filter_map(|it| model.lookup(vm.classes[*it].behavior, selector));
        reached.map(|found| found.method).all(is_built_in)
    })
}
