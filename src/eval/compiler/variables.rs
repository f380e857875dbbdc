//! Declaring, reading and writing variables, from the bindings of the model's scope chain.

use super::{Compiled, Compiler, Refusal, analysis::SlotId};
use crate::{
    eval::{
        bytecode::{Instr, Register, SELF},
        classes::built_in,
        code::{ProbeKind, Variable, VariableKind},
    },
    model::{Binding, Origin},
    syntax::{
        Name,
        ast::{ExprId, LocalId},
    },
};

/// The globals that are the `current` instance of a kernel class, unless a run defines them.
const SINGLETONS: [(&str, &str); 3] = [
    ("Smalltalk", "SmalltalkImage"),
    ("Transcript", "TranscriptStream"),
    ("Processor", "ProcessorScheduler"),
];

impl Compiler<'_> {
    pub fn declare_parameters(&mut self, parameters: &[LocalId]) {
        for (register, &parameter) in (1..).zip(parameters) {
            self.declare_argument(parameter, register);
        }
    }

    pub fn declare_argument(&mut self, argument: LocalId, register: Register) {
        self.declare(self.analysis.declared[argument], register, VariableKind::Argument);
        self.observe(ProbeKind::Argument, self.body[argument].ident.range, register);
    }

    pub fn declare_captured(&mut self, slots: &[SlotId]) {
        for &slot in slots {
            let register = self.register();
            self.declare(slot, register, VariableKind::Captured);
        }
    }

    pub fn declare_temporaries(&mut self, temporaries: &[LocalId]) {
        let first = self.function.asm.registers(temporaries.len());
        let analysis = self.analysis;
        let slots =
            (first..=Register::MAX).zip(temporaries.iter().map(|it| analysis.declared[*it]));
        if slots.clone().any(|(_, slot)| !analysis.slots[slot].is_cell) {
            self.emit(Instr::LoadNils { to: first, count: temporaries.len() as u16 });
        }
        for (to, _) in slots.clone().filter(|(_, slot)| analysis.slots[*slot].is_cell) {
            self.emit(Instr::NewCell { to });
        }
        slots.for_each(|(register, slot)| self.declare(slot, register, VariableKind::Temporary));
    }

    /// Ends the scope of the variables that `emit` declares.
    pub fn in_inlined_scope<T>(&mut self, emit: impl FnOnce(&mut Self) -> T) -> T {
        let outside = self.function.visible.len();
        let result = self.with_scratch(emit);
        let function = &mut self.function;
        for index in function.visible.drain(outside..) {
            function.variables[index].scope.end = function.asm.pc();
        }
        result
    }

    /// Inner variables last, so that they hide outer ones.
    pub fn visible_variables(&self) -> Box<[Variable]> {
        let visible = self.function.visible.iter().map(|&it| self.function.variables[it].clone());
        visible.collect()
    }

    pub fn holds_variable(&self, register: Register) -> bool {
        self.function.visible.iter().any(|&it| self.function.variables[it].register == register)
    }

    /// The register of a variable that holds its value directly.
    pub fn plain_variable(&self, variable: ExprId) -> Option<Register> {
        let slot = *self.analysis.references.get(variable)?;
        (!self.analysis.slots[slot].is_cell).then(|| self.function.registers[&slot])
    }

    pub fn read(&mut self, variable: ExprId, name: Name, to: Register) -> Compiled {
        if let Some(slot) = self.analysis.references.get(variable) {
            let register = self.function.registers[slot];
            match self.analysis.slots[*slot].is_cell {
                true => self.emit(Instr::LoadCell { to, cell: register }),
                false => self.copy(register, to),
            }
            return Ok(());
        }
        let binding = self.home.resolution.binding(variable);
        if let Some(special) = self.load_special(binding)? {
            self.send_with("readFor:", special, &[SELF], to);
            return Ok(());
        }
        match binding {
            Binding::Instance { .. } | Binding::Local(_) => {
                let field = self.field(variable, name)?;
                self.emit(Instr::LoadField { to, field });
            }
            Binding::Shared { .. } | Binding::Playground(_) => {
                let root = self.vm.variable(binding);
                self.emit(Instr::LoadRoot { to, root });
            }
            Binding::Class(class) => self.load_class(class, to)?,
            Binding::Global(_) => self.read_global(name, to)?,
        }
        Ok(())
    }

    pub fn write(&mut self, variable: ExprId, name: Name, from: Register) -> Compiled {
        if let Some(slot) = self.analysis.references.get(variable) {
            let register = self.function.registers[slot];
            match self.analysis.slots[*slot].is_cell {
                true => self.emit(Instr::StoreCell { from, cell: register }),
                false => self.copy(from, register),
            }
            return Ok(());
        }
        let binding = self.home.resolution.binding(variable);
        if let Some(special) = self.load_special(binding)? {
            self.send_with("write:for:", special, &[from, SELF], special);
            return Ok(());
        }
        match binding {
            Binding::Instance { .. } | Binding::Local(_) => {
                let field = self.field(variable, name)?;
                self.emit(Instr::StoreField { from, field });
            }
            Binding::Shared { .. } | Binding::Playground(_) => {
                let root = self.vm.variable(binding);
                self.emit(Instr::StoreRoot { from, root });
            }
            Binding::Class(_) => {
                return Err(self.problem(variable, format!("cannot assign to the class {name}")));
            }
            Binding::Global(_) => self.write_global(name, from)?,
        }
        Ok(())
    }

    pub fn refuse_assigning_argument(&self, variable: ExprId, name: Name) -> Compiled {
        match self.analysis.references.get(variable) {
            Some(slot) if self.analysis.slots[*slot].is_argument => {
                Err(self.problem(variable, format!("cannot assign to the argument {name}")))
            }
            _ => Ok(()),
        }
    }

    pub fn read_global(&mut self, name: Name, to: Register) -> Compiled {
        let (root, defined) = (self.vm.variable(Binding::Global(name)), self.label());
        self.emit(Instr::LoadGlobal { to, root, defined: defined.0 });
        let scratch = self.register();
        if let Some((_, class)) = SINGLETONS.iter().find(|(global, _)| *global == name.as_str()) {
            self.load_class(built_in(class), scratch)?;
            self.send_with("current", scratch, &[], to);
        } else {
            self.load_symbol(name, scratch)?;
            self.call_evaluation("undeclared:", &[scratch], to)?;
        }
        self.bind(defined);
        Ok(())
    }

    fn write_global(&mut self, name: Name, from: Register) -> Compiled {
        let root = self.vm.variable(Binding::Global(name));
        let (scratch, defined, done) = (self.register(), self.label(), self.label());
        self.emit(Instr::LoadGlobal { to: scratch, root, defined: defined.0 });
        self.load_symbol(name, scratch)?;
        self.call_evaluation("assign:toUndeclared:", &[from, scratch], scratch)?;
        self.jump(done);
        self.bind(defined);
        self.emit(Instr::StoreRoot { from, root });
        self.bind(done);
        Ok(())
    }

    /// Loads the object that reads and writes a variable such as `#size => LazySlot`.
    fn load_special(&mut self, binding: Binding) -> Compiled<Option<Register>> {
        let (owner, name) = match binding {
            Binding::Instance { owner, name } => (owner, name),
            Binding::Shared { owner, name } => (owner.instance_side(), name),
            _ => return Ok(None),
        };
        if self.vm.special_definition(binding).is_none() {
            return Ok(None);
        }
        let (special, symbol) = (self.register(), self.register());
        let owner = self.vm.class_object(owner)?;
        self.load_value(owner, special);
        self.load_symbol(name, symbol)?;
        self.send_with("specialVariableNamed:", special, &[symbol], special);
        Ok(Some(special))
    }

    fn load_symbol(&mut self, name: Name, to: Register) -> Compiled {
        let symbol = self.vm.symbol(name.as_str())?;
        self.load_value(symbol, to);
        Ok(())
    }

    /// Asks the receiver's own layout, which is what makes unchecked access safe.
    fn field(&self, variable: ExprId, name: Name) -> Compiled<u16> {
        let class = &self.vm.classes[self.home.receiver];
        let missing = || format!("an instance of {} has no variable {name}", class.behavior);
        // Users cannot know the built-in classes' private variables, and may take the same names.
        let field = match self.home.source.file.origin {
            Origin::Kernel => class.topmost_field(name),
            _ => class.field(name),
        };
        field.ok_or_else(|| self.problem(variable, missing()))
    }

    pub fn problem(&self, expr: ExprId, message: String) -> Refusal {
        Refusal::Problem(message, self.body[expr].range)
    }

    fn declare(&mut self, id: SlotId, register: Register, kind: VariableKind) {
        let (function, slot) = (&mut self.function, &self.analysis.slots[id]);
        let scope = function.asm.pc()..u32::MAX;
        function.registers.insert(id, register);
        function.visible.push(function.variables.len());
        function.variables.push(Variable {
            name: slot.name,
            kind,
            register,
            is_cell: slot.is_cell,
            scope,
            in_block: slot.is_in_block,
        });
    }
}
