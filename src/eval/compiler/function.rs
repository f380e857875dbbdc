//! The method or block under construction.

use std::mem;

use rustc_hash::FxHashMap;

use super::{
    Compiled, Compiler, Refusal,
    analysis::SlotId,
    assembler::{Assembler, Label},
};
use crate::{
    eval::{
        bytecode::{Instr, Register},
        code::{Code, CodeKind, Probe, ProbeKind, Uninlined, Variable},
    },
    syntax::{TextRange, ast::ExprId},
};

pub struct Function {
    pub asm: Assembler,
    pub kind: CodeKind,
    parameter_count: usize,
    range: TextRange,
    pub registers: FxHashMap<SlotId, Register>,
    pub variables: Vec<Variable>,
    /// The indices in `variables` of those that are in scope.
    pub visible: Vec<usize>,
    /// The register of each cascade's receiver.
    pub cascades: FxHashMap<ExprId, Register>,
    pub uninlined: Vec<Uninlined>,
    probes: Vec<Probe>,
}

impl Function {
    pub fn new(kind: CodeKind, parameter_count: usize, range: TextRange) -> Function {
        let mut asm = Assembler::default();
        asm.range = range;
        asm.registers(1 + parameter_count + usize::from(kind != CodeKind::Method));
        Function {
            asm,
            kind,
            parameter_count,
            range,
            registers: FxHashMap::default(),
            variables: Vec::new(),
            visible: Vec::new(),
            cascades: FxHashMap::default(),
            uninlined: Vec::new(),
            probes: Vec::new(),
        }
    }

    pub fn without_code(&self) -> Function {
        Function::new(self.kind, self.parameter_count, self.range)
    }
}

impl Compiler<'_> {
    /// Ends the current function and goes on with `next`.
    pub fn finish(&mut self, next: Function, captures: &[Register]) -> Compiled<Code> {
        let function = mem::replace(&mut self.function, next);
        let too_big =
            || Refusal::Problem("too many variables or nested arguments".into(), function.range);
        let assembled = function.asm.finish().ok_or_else(too_big)?;
        self.vm.heap.charge(size_of::<Code>() + 80 * assembled.instructions.len());
        Ok(Code {
            instructions: assembled.instructions,
            register_count: assembled.register_count,
            parameter_count: function.parameter_count as u16,
            kind: function.kind,
            captures: captures.into(),
            primitive: None,
            marker: None,
            home: self.home.clone(),
            range: function.range,
            ranges: assembled.ranges,
            variables: function.variables.into(),
            uninlined: function.uninlined.into(),
            probes: function.probes.into(),
        })
    }

    pub fn observe(&mut self, kind: ProbeKind, range: TextRange, value: Register) {
        if self.is_instrumented {
            self.function.asm.range = range;
            self.emit(Instr::Observe { value, probe: self.function.probes.len() as u32 });
            self.function.probes.push(Probe { kind, range });
        }
    }

    pub fn emit(&mut self, instruction: Instr) {
        self.function.asm.emit(instruction);
    }

    pub fn register(&mut self) -> Register {
        self.function.asm.register()
    }

    pub fn label(&mut self) -> Label {
        self.function.asm.label()
    }

    pub fn bind(&mut self, label: Label) {
        self.function.asm.bind(label);
    }

    pub fn jump(&mut self, label: Label) {
        self.emit(Instr::Jump { to: label.0 });
    }

    /// Takes back the registers that `emit` takes.
    pub fn with_scratch<T>(&mut self, emit: impl FnOnce(&mut Self) -> T) -> T {
        let free = self.function.asm.free;
        let result = emit(self);
        self.function.asm.free = free;
        result
    }

    /// Emits code for a rare case, away from the rest, and answers where it starts.
    pub fn out_of_line(&mut self, emit: impl FnOnce(&mut Self, Label)) -> Label {
        self.function.asm.is_out_of_line = true;
        let start = self.function.asm.label_here();
        emit(self, start);
        self.function.asm.is_out_of_line = false;
        start
    }
}
