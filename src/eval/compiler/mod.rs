//! From a resolved body to register bytecode.

mod analysis;
mod assembler;
mod conditions;
mod control;
mod expressions;
mod function;
mod inlining;
mod sends;
mod variables;

use std::rc::Rc;

pub use inlining::is_pristine;

use self::{
    analysis::{Analysis, Analyzer},
    function::Function,
};
use super::{
    Halt, Vm,
    bytecode::{Instr, SELF},
    classes::ClassIndex,
    code::{Code, CodeKind, CodeRef, Home, Marker, ProbeKind, Source, Uninlined, Variable},
    primitives,
    stack::MAX_REGISTERS,
};
use crate::{
    model::{self, Behavior, Found, Origin},
    syntax::{
        Name, TextRange, argument_count,
        ast::{Body, ExprKind, Literal, LocalKind},
    },
};

/// Which code reports at its probes. Code without probes pays nothing for their existence.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Instrumentation {
    #[default]
    None,
    Workspace,
    Everything,
}

/// A method that cannot be compiled becomes one that signals why.
pub fn method(
    vm: &mut Vm,
    receiver: ClassIndex,
    selector: Name,
    found: Found,
) -> Result<CodeRef, Halt> {
    let source = vm.source_of(found.method);
    let context = model::Context {
        behavior: Some(found.holder),
        origin: source.file.origin,
        is_script: false,
    };
    let home = new_home(vm, source, context, receiver, Some((selector, found)));
    let body = &home.source.body;
    let error_codes = body.locals.iter().filter(|(_, it)| it.kind == LocalKind::PrimitiveError);
    let temporaries: Vec<_> =
        body.sequence.temporaries.iter().copied().chain(error_codes.map(|(id, _)| id)).collect();
    let locals = [body.parameters.as_slice(), &temporaries].concat();
    let analysis = analyzer(vm, &home, &[]).of_sequence(&locals, &body.sequence.statements);
    let range = vm.model.method_def(found.method).pattern;
    let count = argument_count(selector.as_str());
    let frame = Function::new(CodeKind::Method, count, range);
    let mut code = Compiler::run(vm, &home, &analysis, frame, |compiler| {
        if body.parameters.len() != count {
            let problem =
                format!("the alias #{selector} has another number of arguments than its method");
            return Err(Refusal::Problem(problem, range));
        }
        compiler.declare_parameters(&body.parameters);
        compiler.declare_temporaries(&temporaries);
        body.sequence.statements.iter().try_for_each(|&it| compiler.statement(it, None))?;
        compiler.emit(Instr::Return { from: SELF });
        Ok(())
    })?;
    match primitive_name(body) {
        Some("markHandler") => code.marker = Some(Marker::Handler),
        Some("markUnwind") => code.marker = Some(Marker::Unwind),
        Some(name) => code.primitive = primitives::named(name, code.parameter_count.into()),
        None => {}
    }
    Ok(vm.methods.codes.pin(code))
}

/// Statements as the code of a block without arguments, whose `self` is of class `receiver`. It
/// captures a cell for each of the `outer` variables, which hide all other names.
pub fn script(
    vm: &mut Vm,
    source: Rc<Source>,
    (receiver, holder): (ClassIndex, Option<Behavior>),
    outer: &[Variable],
) -> Result<CodeRef, Halt> {
    let context = model::Context { behavior: holder, origin: Origin::Workspace, is_script: true };
    let home = new_home(vm, source, context, receiver, None);
    let sequence = &home.source.body.sequence;
    let analysis =
        analyzer(vm, &home, outer).of_sequence(&sequence.temporaries, &sequence.statements);
    let ranges = sequence.statements.iter().map(|it| home.source.body[*it].range);
    let frame =
        Function::new(CodeKind::Script, 0, ranges.reduce(TextRange::cover).unwrap_or_default());
    let code = Compiler::run(vm, &home, &analysis, frame, |compiler| {
        compiler.declare_captured(&analysis.outer);
        compiler.declare_temporaries(&sequence.temporaries);
        let result = compiler.register();
        compiler.emit(Instr::LoadNils { to: result, count: 1 });
        for &statement in &sequence.statements {
            compiler.statement(statement, Some(result))?;
            if !matches!(compiler.body[statement].kind, ExprKind::Assign { .. }) {
                compiler.observe(ProbeKind::Result, compiler.body[statement].range, result);
            }
        }
        compiler.emit(Instr::Return { from: result });
        Ok(())
    })?;
    Ok(vm.methods.codes.pin(code))
}

/// A block that takes a receiver and really sends it a message that `caller` inlined.
pub fn uninlined(vm: &mut Vm, caller: &Code, uninlined: &Uninlined) -> Result<CodeRef, Halt> {
    let home = &caller.home;
    let send = &home.source.body[uninlined.send];
    let ExprKind::Send { message, .. } = &send.kind else { unreachable!("only sends are inlined") };
    let analysis = analyzer(vm, home, &uninlined.visible).of_sequence(&[], &message.arguments);
    let frame = Function::new(CodeKind::Block, 1, send.range);
    let code = Compiler::run(vm, home, &analysis, frame, |compiler| {
        compiler.declare_captured(&analysis.outer);
        let answer = compiler.register();
        let operands = compiler.operands(1, &message.arguments)?;
        compiler.send(message.selector, operands, answer, compiler.place_of(message, false));
        compiler.emit(Instr::Return { from: answer });
        Ok(())
    })?;
    Ok(vm.methods.codes.pin(code))
}

struct Compiler<'a> {
    vm: &'a mut Vm,
    home: &'a Rc<Home>,
    body: &'a Body,
    analysis: &'a Analysis,
    is_instrumented: bool,
    /// The innermost real block, or the method.
    function: Function,
}

enum Refusal {
    Halt(Halt),
    /// What is wrong with the source, and where.
    Problem(String, TextRange),
}

type Compiled<T = ()> = Result<T, Refusal>;

impl From<Halt> for Refusal {
    fn from(halt: Halt) -> Refusal {
        Refusal::Halt(halt)
    }
}

impl<'a> Compiler<'a> {
    fn run(
        vm: &'a mut Vm,
        home: &'a Rc<Home>,
        analysis: &'a Analysis,
        function: Function,
        emit: impl FnOnce(&mut Compiler<'a>) -> Compiled,
    ) -> Result<Code, Halt> {
        let (body, spare) = (&home.source.body, function.without_code());
        let is_instrumented = is_instrumented(vm, home);
        let mut compiler = Compiler { vm, home, body, analysis, is_instrumented, function };
        let emitted = match body.errors.first() {
            Some(error) => Err(Refusal::Problem(error.message.clone(), error.range)),
            None => emit(&mut compiler),
        };
        let (message, range) =
            match emitted.and_then(|()| compiler.finish(spare.without_code(), &[])) {
                Ok(code) => return Ok(code),
                Err(Refusal::Halt(halt)) => return Err(halt),
                Err(Refusal::Problem(message, range)) => (message, range),
            };
        compiler.function = spare.without_code();
        compiler.function.asm.range = range;
        compiler.function.asm.registers(analysis.outer.len().min(MAX_REGISTERS / 2));
        let message = compiler.vm.new_string(&message)?;
        let answer = compiler.register();
        compiler.load_value(message, answer);
        compiler.call_evaluation("cannotCompile:", &[answer], answer)?;
        compiler.emit(Instr::Return { from: answer });
        compiler.finish(spare, &[]).map_err(|_| Halt::OutOfMemory)
    }
}

fn new_home(
    vm: &Vm,
    source: Rc<Source>,
    context: model::Context,
    receiver: ClassIndex,
    method: Option<(Name, Found)>,
) -> Rc<Home> {
    let resolution = model::resolve(&vm.model, &source.body, context);
    Rc::new(Home { source, resolution, receiver, holder: context.behavior, method })
}

fn analyzer<'a>(vm: &'a mut Vm, home: &'a Home, outer: &[Variable]) -> Analyzer<'a> {
    let shares_all = vm.methods.instrumentation == Instrumentation::Everything;
    Analyzer::new(vm, home, outer, shares_all)
}

fn is_instrumented(vm: &Vm, home: &Home) -> bool {
    match vm.methods.instrumentation {
        Instrumentation::None => false,
        Instrumentation::Workspace => home.source.file.origin == Origin::Workspace,
        Instrumentation::Everything => true,
    }
}

/// The kernel names its primitives; other code has Pharo's numbers for them.
fn primitive_name(body: &Body) -> Option<&str> {
    let is_primitive =
        |selector: Name| matches!(selector.as_str(), "primitive:" | "primitive:error:");
    match body.pragmas.iter().find(|it| is_primitive(it.selector))?.arguments.first()? {
        Literal::String(name) => Some(name),
        Literal::Integer(number) => primitives::numbered(number.try_into().ok()?),
        _ => None,
    }
}
