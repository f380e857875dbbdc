//! Decides, before any code is emitted, what is inlined and how each variable is stored.
//!
//! A block copies the variables that it uses. One that may change after it was copied lives in a
//! cell, and the block copies that instead.

use la_arena::{Arena, ArenaMap, Idx};
use rustc_hash::FxHashMap;

use super::inlining::Control;
use crate::{
    eval::{
        Vm,
        code::{Home, Variable},
    },
    model::Binding,
    syntax::{
        Name,
        ast::{Body, ExprId, ExprKind, LocalId, LocalKind},
        deep,
    },
};

pub type SlotId = Idx<Slot>;

/// An argument or temporary, or a variable of the frame in whose scope the code runs.
pub struct Slot {
    pub name: Name,
    pub is_argument: bool,
    pub is_cell: bool,
    pub is_in_block: bool,
    /// How many real blocks, and how many inlined loops, lie around its declaration.
    blocks: usize,
    loops: usize,
    is_captured: bool,
    is_assigned_in_loop: bool,
}

#[derive(Default)]
pub struct Analysis {
    pub slots: Arena<Slot>,
    /// The frame's variables, in the order in which they were given.
    pub outer: Vec<SlotId>,
    pub declared: ArenaMap<LocalId, SlotId>,
    pub references: ArenaMap<ExprId, SlotId>,
    pub captures: FxHashMap<ExprId, Vec<SlotId>>,
    pub controls: ArenaMap<ExprId, Control>,
    /// Whether evaluating an expression may assign to a variable in a register.
    assigns: ArenaMap<ExprId, ()>,
}

pub struct Analyzer<'a> {
    vm: &'a mut Vm,
    home: &'a Home,
    body: &'a Body,
    /// The real blocks around the expression at hand, outermost first.
    blocks: Vec<ExprId>,
    loops: usize,
    in_scope: Vec<SlotId>,
    /// A debugger may read or set any variable from any block.
    shares_all: bool,
    analysis: Analysis,
}

impl Analysis {
    pub fn assigns(&self, expr: ExprId) -> bool {
        self.assigns.contains_idx(expr)
    }
}

impl<'a> Analyzer<'a> {
    pub fn new(vm: &'a mut Vm, home: &'a Home, outer: &[Variable], shares_all: bool) -> Self {
        let (body, analysis) = (&home.source.body, Analysis::default());
        let mut analyzer = Analyzer {
            vm,
            home,
            body,
            blocks: Vec::new(),
            loops: 0,
            in_scope: Vec::new(),
            shares_all,
            analysis,
        };
        for variable in outer {
            let slot = analyzer.new_slot(variable.name, false, variable.in_block);
            analyzer.analysis.slots[slot].is_cell = true;
            analyzer.analysis.outer.push(slot);
        }
        analyzer
    }

    pub fn of_sequence(mut self, locals: &[LocalId], statements: &[ExprId]) -> Analysis {
        self.scope(locals.iter(), statements, false);
        self.analysis
    }

    fn scope<'l>(
        &mut self,
        locals: impl Iterator<Item = &'l LocalId>,
        statements: &[ExprId],
        is_block: bool,
    ) -> bool {
        let outside = self.in_scope.len();
        for &local in locals {
            let declared = self.body[local];
            let slot =
                self.new_slot(declared.ident.name, declared.kind == LocalKind::Argument, is_block);
            self.analysis.declared.insert(local, slot);
            self.in_scope.push(slot);
        }
        let assigns = statements.iter().fold(false, |assigns, &it| self.visit(it) | assigns);
        self.in_scope.truncate(outside);
        assigns
    }

    fn new_slot(&mut self, name: Name, is_argument: bool, is_in_block: bool) -> SlotId {
        self.analysis.slots.alloc(Slot {
            name,
            is_argument,
            is_cell: false,
            is_in_block,
            blocks: self.blocks.len(),
            loops: self.loops,
            is_captured: false,
            is_assigned_in_loop: false,
        })
    }

    fn visit(&mut self, expr: ExprId) -> bool {
        let assigns = deep(|| self.visit_kind(expr));
        if assigns {
            self.analysis.assigns.insert(expr, ());
        }
        assigns
    }

    fn visit_kind(&mut self, expr: ExprId) -> bool {
        let body = self.body;
        match &body[expr].kind {
            ExprKind::Variable(_) => {
                self.refer(expr);
                false
            }
            ExprKind::Assign { target, value } => {
                let assigns = self.visit(*value);
                let Some(slot) = self.refer(*target) else { return assigns };
                let slot = &mut self.analysis.slots[slot];
                slot.is_cell |= slot.is_captured;
                slot.is_assigned_in_loop |= self.loops > slot.loops;
                true
            }
            ExprKind::Block(_) => {
                self.blocks.push(expr);
                if self.shares_all {
                    self.in_scope.clone().into_iter().for_each(|slot| self.capture(slot));
                }
                self.block(expr);
                self.blocks.pop();
                false
            }
            ExprKind::Send { receiver, message } => {
                let Some(control) = Control::of(self.vm, body, expr) else {
                    return self.children(expr);
                };
                self.analysis.controls.insert(expr, control);
                let mut assigns = false;
                for &operand in [receiver].into_iter().chain(&message.arguments) {
                    if !control.inlines(body, operand, operand == *receiver) {
                        assigns |= self.visit(operand);
                        continue;
                    }
                    self.loops += usize::from(control.is_loop());
                    if self.block(operand) {
                        self.analysis.assigns.insert(operand, ());
                        assigns = true;
                    }
                    self.loops -= usize::from(control.is_loop());
                }
                assigns
            }
            _ => self.children(expr),
        }
    }

    fn children(&mut self, expr: ExprId) -> bool {
        let (body, mut assigns) = (self.body, false);
        body[expr].kind.for_each_child(|child| assigns |= self.visit(child));
        assigns
    }

    fn block(&mut self, block: ExprId) -> bool {
        let body = self.body;
        let ExprKind::Block(block) = &body[block].kind else { return false };
        self.scope(
            block.parameters.iter().chain(&block.sequence.temporaries),
            &block.sequence.statements,
            true,
        )
    }

    fn refer(&mut self, variable: ExprId) -> Option<SlotId> {
        let ExprKind::Variable(name) = self.body[variable].kind else { return None };
        let analysis = &mut self.analysis;
        let own = match self.home.resolution.binding(variable) {
            Binding::Local(local) => analysis.declared.get(local).copied(),
            _ => None,
        };
        let outer = || analysis.outer.iter().copied().rfind(|it| analysis.slots[*it].name == name);
        let id = own.or_else(outer)?;
        analysis.references.insert(variable, id);
        self.capture(id);
        Some(id)
    }

    /// Has each real block between the declaration and here copy the variable.
    fn capture(&mut self, id: SlotId) {
        let analysis = &mut self.analysis;
        let slot = &mut analysis.slots[id];
        for block in &self.blocks[slot.blocks..] {
            slot.is_captured = true;
            slot.is_cell |= slot.is_assigned_in_loop || self.shares_all && !slot.is_argument;
            let captures = analysis.captures.entry(*block).or_default();
            if !captures.contains(&id) {
                captures.push(id);
            }
        }
    }
}
