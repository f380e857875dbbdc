//! A method, script or example, parsed and with its variables bound.

use super::FilePosition;
use crate::{
    model::{Binding, Context, FileId, MethodId, Model, Resolution, resolve},
    syntax::{
        self, TextSize,
        ast::{Body, ExprId, ExprKind, Message},
    },
};

#[derive(Debug)]
pub struct Code {
    pub file: FileId,
    /// `None` for a script or an example.
    pub method: Option<MethodId>,
    pub context: Context,
    pub body: Body,
    pub resolution: Resolution,
}

impl Code {
    pub fn of_method(model: &Model, method: MethodId) -> Code {
        Code::new(model, method.file, Some(method), model.body(method))
    }

    pub fn of_script(model: &Model, file: FileId) -> Code {
        let source = model.file(file);
        Code::new(model, file, None, syntax::script_body(&source.text, &source.outline))
    }

    /// The example comment, method or script at the position.
    pub fn at(model: &Model, FilePosition { file, offset }: FilePosition) -> Code {
        let code = match model.method_at(file, offset) {
            Some(method) => Code::of_method(model, method),
            None => Code::of_script(model, file),
        };
        code.example_at(model, &model.file(file).text, offset).unwrap_or(code)
    }

    pub fn new(model: &Model, file: FileId, method: Option<MethodId>, body: Body) -> Code {
        let context = match method {
            Some(method) => model.context_of(method),
            None => Context::script(model.file(file).origin),
        };
        Code { file, method, context, resolution: resolve(model, &body, context), body }
    }

    /// The `>>>` comment at the offset. `text` is what the body was parsed from.
    pub fn example_at(&self, model: &Model, text: &str, offset: TextSize) -> Option<Code> {
        self.body.comments.iter().find(|comment| comment.contains(offset))?;
        let mut examples = syntax::examples(text, &self.body).into_iter();
        let example = examples.find(|example| example.code.contains_inclusive(offset))?;
        Some(Code::new(model, self.file, None, syntax::statements_body(text, example.code)))
    }

    /// Each send with its receiver, inner sends first.
    pub fn sends(&self) -> impl Iterator<Item = (ExprId, ExprId, &Message)> {
        self.body.exprs.iter().filter_map(|(id, expr)| match &expr.kind {
            ExprKind::Send { receiver, message } => Some((id, *receiver, message)),
            _ => None,
        })
    }

    /// The receiver and the message, if the expression is a send.
    pub fn send(&self, expr: ExprId) -> Option<(ExprId, &Message)> {
        match &self.body[expr].kind {
            ExprKind::Send { receiver, message } => Some((*receiver, message)),
            _ => None,
        }
    }

    /// The expression that a part of a cascade is sent to; any other expression stands for itself.
    pub fn written_receiver(&self, receiver: ExprId) -> ExprId {
        match self.body[receiver].kind {
            ExprKind::CascadeReceiver(shared) => shared,
            _ => receiver,
        }
    }

    /// The target and value of each assignment to the variable.
    pub fn assignments_to(&self, variable: Binding) -> impl Iterator<Item = (ExprId, ExprId)> {
        self.body.exprs.values().filter_map(move |expr| match expr.kind {
            ExprKind::Assign { target, value } => {
                (self.resolution.variable(target) == Some(variable)).then_some((target, value))
            }
            _ => None,
        })
    }

    pub fn messages_to(&self, variable: Binding) -> impl Iterator<Item = &Message> {
        self.sends().filter_map(move |(_, receiver, message)| {
            let receiver = self.resolution.variable(self.written_receiver(receiver));
            (receiver == Some(variable)).then_some(message)
        })
    }
}
