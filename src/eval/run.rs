//! Runs what a user asks for, and reports how it went.

use std::{fmt::Write, path::PathBuf, rc::Rc};

use super::{
    Handle, Session, StackFrame, Vm,
    calls::Abort,
    code::Source,
    heap::Root,
    testing::{self, TestItem},
};
use crate::{
    model::{self, Behavior, Binding, FileId, MethodId, Model, Origin, SourceFile},
    syntax::{
        self, TextRange, argument_count,
        ast::{Body, ExprKind},
        outline::Side,
    },
};

/// How many classes a note names.
const NAMED_IN_NOTE: usize = 5;

#[derive(Debug, Clone)]
pub enum Target {
    /// The receiver and the arguments are expressions.
    Method {
        method: MethodId,
        receiver: Option<String>,
        arguments: Vec<String>,
    },
    /// A file's statements: all, or those that start before the end of `through`.
    Script {
        file: FileId,
        through: Option<TextRange>,
    },
    /// Inside a method, `self` is what that method would run on.
    Selection {
        file: FileId,
        range: TextRange,
    },
    Expression(String),
    /// Tests or examples, up to the first failure, which is left unhandled for a debugger.
    Test(TestItem),
}

#[derive(Debug, Clone)]
pub struct Outcome {
    pub status: Status,
    /// The printString, or `ErrorClass: text`.
    pub value: String,
    /// Innermost first, and empty unless something went wrong.
    pub stack: Vec<StackFrame>,
    pub notes: Vec<String>,
    /// The value itself, in the session that ran.
    pub handle: Option<Handle>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Ok,
    Error,
    /// By the user or by the time budget.
    Stopped,
}

impl Target {
    /// The model in which the target's own file wins over other definitions of its classes.
    pub fn view_of(&self, model: &Model) -> Model {
        match self {
            Target::Method { method, .. } => model.seen_from(method.file),
            Target::Script { file, .. } | Target::Selection { file, .. } => model.seen_from(*file),
            Target::Test(item) => model.seen_from(item.file),
            Target::Expression(_) => model.clone(),
        }
    }
}

impl Session {
    pub fn run(&mut self, target: &Target) -> Outcome {
        let printed = self.value_of(target).and_then(|value| Ok((self.print(value)?, value)));
        self.outcome(printed)
    }

    /// Runs for the effects alone, so a value that cannot be printed does no harm.
    pub fn run_silently(&mut self, target: &Target) -> Outcome {
        let value = self.value_of(target);
        self.outcome(value.map(|value| (String::new(), value)))
    }

    fn outcome(&mut self, result: Result<(String, Root), Abort>) -> Outcome {
        let notes = pinned_note(&self.vm.model).into_iter().collect();
        match result {
            Ok((value, root)) => Outcome {
                status: Status::Ok,
                value,
                stack: Vec::new(),
                notes,
                handle: Some(self.keep(root)),
            },
            Err(Abort { status, text, stack }) => {
                Outcome { status, value: text, stack, notes, handle: None }
            }
        }
    }

    fn value_of(&mut self, target: &Target) -> Result<Root, Abort> {
        match target {
            Target::Expression(code) => {
                let file = self.vm.add_expression(code);
                self.script(file, None)
            }
            Target::Test(item) => self.run_unguarded(item),
            Target::Script { file, through } => self.script(*file, *through),
            Target::Selection { file, range } => self.selection(*file, *range),
            Target::Method { method, receiver: None, .. }
                if let Some(code) = testing::expression_running(&self.vm.model, *method) =>
            {
                self.glue(&code)
            }
            Target::Method { method, receiver, arguments } => {
                let receiver = match receiver {
                    Some(receiver) => receiver.clone(),
                    None => default_receiver(&self.vm.model, *method)?,
                };
                let selector = self.vm.model.method_def(*method).selector;
                self.glue(&send_text(&receiver, selector.as_str(), arguments)?)
            }
        }
    }

    /// Runs code that was put together to reach the user's own.
    pub(super) fn glue(&mut self, code: &str) -> Result<Root, Abort> {
        let file = self.vm.add_expression(code);
        let source = self.vm.model.file(file).clone();
        let body = syntax::script_body(&source.text, &source.outline);
        self.statements(Source::glue(file, source, body), None)
    }

    fn script(&mut self, file: FileId, through: Option<TextRange>) -> Result<Root, Abort> {
        let source = self.vm.model.file(file);
        let mut body = syntax::script_body(&source.text, &source.outline);
        // A broken method fails when it is called, but nothing would tell of these.
        let is_in_method = |at: TextRange| {
            source.outline.methods.iter().any(|it| it.range.contains_inclusive(at.start()))
        };
        body.errors
            .extend(source.outline.errors.iter().filter(|it| !is_in_method(it.range)).cloned());
        if let Some(end) = through.map(TextRange::end) {
            let exprs = &body.exprs;
            body.sequence.statements.retain(|&statement| exprs[statement].range.start() <= end);
            body.errors.retain(|error| error.range.start() <= end);
        }
        self.statements(self.source(file, body), None)
    }

    fn selection(&mut self, file: FileId, range: TextRange) -> Result<Root, Abort> {
        let model = &self.vm.model;
        let body = syntax::statements_body(&model.file(file).text, range);
        let around = model.methods_in(file).find(|(_, method)| method.range.contains_range(range));
        let Some((method, _)) = around else {
            return self.statements(self.source(file, body), None);
        };
        let behavior = model.behavior_of(method);
        // By custom, `self` in a comment's code is the class: "self new foo".
        let is_comment = model.body(method).comments.iter().any(|it| it.contains_range(range));
        let receiver =
            if is_comment || behavior.side == Side::Class || !uses_self(model, &body, behavior) {
                self.class_as_receiver(behavior.class)?
            } else {
                (self.glue(&default_receiver(model, method)?)?, behavior)
            };
        self.statements(self.source(file, body), Some(receiver))
    }

    fn statements(
        &mut self,
        source: Rc<Source>,
        receiver: Option<(Root, Behavior)>,
    ) -> Result<Root, Abort> {
        let block = self.attempt(|vm| vm.script_block(source, receiver))?;
        self.evaluate(block)
    }
}

impl Vm {
    /// Code that lies in no file gets one, so that it may define classes and have a stack trace.
    pub(super) fn add_expression(&mut self, code: &str) -> FileId {
        let name = |count: usize| {
            if count == 1 { "expression".to_owned() } else { format!("expression {count}") }
        };
        let mut paths = (1..).map(|count| PathBuf::from(format!("<{}>", name(count))));
        let path = paths.find(|path| self.model.file_id(path).is_none()).unwrap_or_default();
        self.model.set_file(SourceFile::parse(path, code.into(), Origin::Workspace))
    }
}

fn uses_self(model: &Model, body: &Body, behavior: Behavior) -> bool {
    let context =
        model::Context { behavior: Some(behavior), origin: Origin::Workspace, is_script: true };
    body.exprs.values().any(|expr| matches!(expr.kind, ExprKind::SelfRef | ExprKind::Super))
        || model::resolve(model, body, context)
            .variables()
            .any(|(_, it)| matches!(it, Binding::Instance { .. }))
}

/// A trait's method runs in the first class that uses the trait.
fn default_receiver(model: &Model, method: MethodId) -> Result<String, Abort> {
    let Behavior { mut class, side } = model.behavior_of(method);
    if model.is_trait(class) {
        let user = model.all_trait_users(class).into_iter().find(|it| !model.is_trait(*it));
        class = user
            .ok_or_else(|| refusal(format!("no class uses the trait {class}: give a receiver")))?;
    }
    Ok(if side == Side::Class { class.to_string() } else { format!("{class} new") })
}

fn send_text(receiver: &str, selector: &str, arguments: &[String]) -> Result<String, Abort> {
    let needed = argument_count(selector);
    if arguments.len() != needed {
        let noun = if needed == 1 { "argument" } else { "arguments" };
        return Err(refusal(format!(
            "#{selector} needs {needed} {noun}, and got {}",
            arguments.len()
        )));
    }
    let mut text = format!("({receiver}\n)");
    let mut arguments = arguments.iter();
    for keyword in selector.split_inclusive(':') {
        let _ = write!(text, " {keyword}");
        text.extend(arguments.next().map(|argument| format!(" ({argument}\n)")));
    }
    Ok(text)
}

fn refusal(reason: String) -> Abort {
    Abort { status: Status::Error, text: format!("Error: {reason}"), stack: Vec::new() }
}

fn pinned_note(model: &Model) -> Option<String> {
    let names = model.pinned_redefinitions();
    let mut listed: Vec<String> =
        names.iter().take(NAMED_IN_NOTE).map(ToString::to_string).collect();
    listed.extend(
        (names.len() > NAMED_IN_NOTE).then(|| format!("and {} more", names.len() - NAMED_IN_NOTE)),
    );
    let listed = listed.join(", ");
    (!names.is_empty()).then(|| format!("The evaluator rests on these classes, so it used its own and not the workspace's: {listed}."))
}
