//! Collects the instructions of one method or block, with its labels and registers.

use std::cell::Cell;

use crate::{
    eval::{
        bytecode::{Instr, Offset, Register},
        stack::MAX_REGISTERS,
    },
    syntax::TextRange,
};

/// Stands in the offset of a jump until `finish`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Label(pub Offset);

#[derive(Default)]
pub struct Assembler {
    /// The source of the instructions to come.
    pub range: TextRange,
    /// Instructions for rare cases go to the second section, after all others.
    sections: [Vec<(Instr, TextRange)>; 2],
    pub is_out_of_line: bool,
    labels: Vec<(bool, usize)>,
    /// Registers are handed out and taken back like a stack.
    pub free: Register,
    register_count: usize,
}

pub struct Assembled {
    pub instructions: Box<[Cell<Instr>]>,
    pub ranges: Box<[TextRange]>,
    pub register_count: u16,
}

impl Assembler {
    pub fn emit(&mut self, instruction: Instr) {
        self.sections[usize::from(self.is_out_of_line)].push((instruction, self.range));
    }

    /// The index of the next instruction that is not out of line.
    pub fn pc(&self) -> u32 {
        self.sections[0].len() as u32
    }

    pub fn label(&mut self) -> Label {
        self.labels.push((false, 0));
        Label(self.labels.len() as Offset - 1)
    }

    pub fn bind(&mut self, label: Label) {
        let section = &self.sections[usize::from(self.is_out_of_line)];
        self.labels[label.0 as usize] = (self.is_out_of_line, section.len());
    }

    pub fn label_here(&mut self) -> Label {
        let label = self.label();
        self.bind(label);
        label
    }

    pub fn register(&mut self) -> Register {
        self.registers(1)
    }

    /// The first of `count` in a row. Past the limit they are wrong, and `finish` fails.
    pub fn registers(&mut self, count: usize) -> Register {
        let (first, end) = (self.free, usize::from(self.free) + count);
        self.register_count = self.register_count.max(end);
        self.free = end.min(MAX_REGISTERS) as Register;
        first
    }

    /// `None` if the code needs too many registers.
    pub fn finish(self) -> Option<Assembled> {
        let [main, out_of_line] = self.sections;
        let main_len = main.len();
        let (mut instructions, mut ranges): (Vec<Instr>, Vec<TextRange>) =
            main.into_iter().chain(out_of_line).unzip();
        for (index, instruction) in instructions.iter_mut().enumerate() {
            instruction.for_each_offset(|offset| {
                let (is_out_of_line, target) = self.labels[*offset as usize];
                let target = if is_out_of_line { main_len + target } else { target };
                *offset = target as Offset - index as Offset - 1;
            });
        }
        return_early(&mut instructions, &mut ranges);
        (self.register_count <= MAX_REGISTERS).then(|| Assembled {
            instructions: instructions.into_iter().map(Cell::new).collect(),
            ranges: ranges.into(),
            register_count: self.register_count as u16,
        })
    }
}

/// The branches of a conditional whose value is returned need neither meet nor move that value.
fn return_early(instructions: &mut [Instr], ranges: &mut [TextRange]) {
    for index in (0..instructions.len()).rev() {
        let next = match instructions[index] {
            Instr::Jump { to } => index.wrapping_add_signed(to as isize + 1),
            _ => index + 1,
        };
        let Some(&Instr::Return { from: returned }) = instructions.get(next) else { continue };
        instructions[index] = match instructions[index] {
            Instr::Jump { .. } => Instr::Return { from: returned },
            Instr::Move { to, from } if to == returned => Instr::Return { from },
            _ => continue,
        };
        ranges[index] = ranges[next];
    }
}
