//! How the arguments and temporaries of a method flow into and out of a selection.
//!
//! A block shares its variables, while a method gets copies of their values. Wherever that
//! difference could show, there is no answer.

use super::{Site, selection::Selection};
use crate::{
    ide::nesting::{declaring_block, sequence},
    model::Binding,
    syntax::{
        TextSize,
        ast::{ExprId, LocalId},
    },
};

/// A variable that is declared outside the selection and used inside.
pub struct Crossing {
    pub local: LocalId,
    pub is_assigned: bool,
    /// The selection may see the value from before.
    pub flows_in: bool,
    /// Other code, or the selection's next turn, may see what it assigns.
    pub flows_out: bool,
    pub is_used_outside: bool,
}

/// In the order of declaration.
pub fn crossings(site: &Site<'_>, selection: &Selection) -> Option<Vec<Crossing>> {
    let code = site.code;
    let mut crossings = Vec::new();
    for (local, declared) in code.body.locals.iter() {
        let uses = code.resolution.variables().filter(|&(_, it)| it == Binding::Local(local));
        let (inside, outside): (Vec<ExprId>, Vec<ExprId>) =
            uses.map(|(expr, _)| expr).partition(|&it| selection.holds(&code.body, it));
        if !inside.is_empty() && !selection.range.contains_range(declared.ident.range) {
            let scope = declaring_block(&code.body, local);
            crossings.push(Variable { site, selection, local, scope, inside, outside }.crossing()?);
        }
    }
    crossings.sort_by_key(|it| code.body[it.local].ident.range.start());
    Some(crossings)
}

/// Whether the expression is in a block, below `scope`, that may be kept and called at any time.
pub fn may_run_later(site: &Site<'_>, expr: ExprId, scope: Option<ExprId>) -> bool {
    blocks_between(site, expr, scope).any(|block| timing(site, block) == Timing::Later)
}

/// Whether anything may look at what the block answers.
pub fn is_value_used(site: &Site<'_>, mut block: ExprId) -> bool {
    loop {
        let (Some(send), Some(message)) =
            (site.nesting.parent(block), site.nesting.message_around(block))
        else {
            return true;
        };
        let selector = message.selector.as_str();
        if LOOPS.contains(&selector) {
            return !message.arguments.contains(&block);
        }
        let statement = site.nesting.statement(send);
        if !BRANCHES.contains(&selector) || statement.expr != send {
            return true;
        }
        let is_last = sequence(&site.code.body, statement.block).statements.last() == Some(&send);
        match statement.block {
            Some(outer) if is_last => block = outer,
            _ => return false,
        }
    }
}

const BRANCHES: &[&str] = &[
    "ifTrue:",
    "ifFalse:",
    "ifTrue:ifFalse:",
    "ifFalse:ifTrue:",
    "and:",
    "or:",
    "ifNil:",
    "ifNotNil:",
    "ifNil:ifNotNil:",
    "ifNotNil:ifNil:",
    "ifEmpty:",
    "ifNotEmpty:",
    "ifEmpty:ifNotEmpty:",
    "at:ifAbsent:",
    "at:ifAbsentPut:",
    "at:ifPresent:",
];

/// They drop what their block arguments answer.
const LOOPS: &[&str] = &[
    "whileTrue:",
    "whileFalse:",
    "whileTrue",
    "whileFalse",
    "repeat",
    "timesRepeat:",
    "to:do:",
    "to:by:do:",
    "do:",
    "reverseDo:",
    "do:separatedBy:",
    "with:do:",
    "doWithIndex:",
    "withIndexDo:",
    "keysDo:",
    "valuesDo:",
    "keysAndValuesDo:",
    "associationsDo:",
    "streamContents:",
];

const QUERIES: &[&str] = &[
    "collect:",
    "select:",
    "reject:",
    "detect:",
    "detect:ifNone:",
    "inject:into:",
    "allSatisfy:",
    "anySatisfy:",
    "noneSatisfy:",
    "count:",
    "sum:",
    "flatCollect:",
    "with:collect:",
];

const GUARDS: &[&str] = &["on:do:", "ensure:", "ifCurtailed:", "should:raise:", "shouldnt:raise:"];

/// When a literal block runs.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Timing {
    /// During the send that takes it.
    Now,
    /// The same, and the method goes on if the block is cut short.
    Guarded,
    Later,
}

fn timing(site: &Site<'_>, block: ExprId) -> Timing {
    match site.nesting.message_around(block).map(|message| message.selector.as_str()) {
        Some(selector) if [BRANCHES, LOOPS, QUERIES].iter().any(|it| it.contains(&selector)) => {
            Timing::Now
        }
        Some(selector) if GUARDS.contains(&selector) => Timing::Guarded,
        _ => Timing::Later,
    }
}

fn blocks_between(
    site: &Site<'_>,
    expr: ExprId,
    scope: Option<ExprId>,
) -> impl Iterator<Item = ExprId> {
    site.nesting.blocks_around(expr).take_while(move |&block| Some(block) != scope)
}

struct Variable<'a> {
    site: &'a Site<'a>,
    selection: &'a Selection,
    local: LocalId,
    /// The block that declares it.
    scope: Option<ExprId>,
    inside: Vec<ExprId>,
    outside: Vec<ExprId>,
}

impl Variable<'_> {
    fn crossing(&self) -> Option<Crossing> {
        let (site, local) = (self.site, self.local);
        let is_write = |it: &ExprId| site.nesting.assignment_to(*it).is_some();
        let (writes, reads): (Vec<ExprId>, Vec<ExprId>) =
            self.outside.iter().copied().partition(is_write);
        let is_assigned = self.inside.iter().any(is_write);
        let is_used_outside = !self.outside.is_empty();
        let is_kept = self.inside.iter().any(|&it| may_run_later(site, it, self.selection.block));
        let is_kept_outside = |it: &ExprId| may_run_later(site, *it, self.scope);
        if writes.iter().any(is_kept_outside)
            || is_kept && writes.iter().any(|&it| self.may_follow(it))
        {
            return None;
        }
        if !is_assigned {
            return Some(Crossing {
                local,
                is_assigned,
                flows_in: true,
                flows_out: false,
                is_used_outside,
            });
        }
        let repeats = self.blocks_around_selection().any(|block| !self.is_branch(block));
        let reads_first = !self.is_assigned_first();
        let flows_in = reads_first && (repeats || !writes.is_empty());
        let flows_out = reads_first && repeats || reads.iter().any(|&it| self.may_follow(it));
        let is_guarded =
            self.blocks_around_selection().any(|block| timing(site, block) != Timing::Now);
        let is_shared = reads.iter().any(is_kept_outside) || is_kept && (flows_out || repeats);
        let is_safe = !(is_shared || flows_out && is_guarded);
        is_safe.then_some(Crossing { local, is_assigned, flows_in, flows_out, is_used_outside })
    }

    /// Those that the variable outlives.
    fn blocks_around_selection(&self) -> impl Iterator<Item = ExprId> {
        self.selection
            .exprs
            .iter()
            .take(1)
            .flat_map(|&it| blocks_between(self.site, it, self.scope))
    }

    fn is_branch(&self, block: ExprId) -> bool {
        let message = self.site.nesting.message_around(block);
        message.is_some_and(|it| BRANCHES.contains(&it.selector.as_str()))
    }

    /// Whether a use outside the selection may run after the selection has.
    fn may_follow(&self, variable: ExprId) -> bool {
        let body = &self.site.code.body;
        let shares_loop = |block: ExprId| {
            // The whole send, since `whileTrue:` repeats both of its blocks.
            let send = self.site.nesting.parent(block).unwrap_or(block);
            !self.is_branch(block) && body[send].range.contains_range(body[variable].range)
        };
        self.moment(variable) > self.selection.range.start()
            || self.blocks_around_selection().any(shares_loop)
    }

    /// Whether the selection surely assigns the variable before it reads it.
    fn is_assigned_first(&self) -> bool {
        let nesting = &self.site.nesting;
        let first = self.inside.iter().copied().min_by_key(|&it| self.moment_and_order(it));
        first.is_some_and(|it| {
            nesting.assignment_to(it).is_some()
                && nesting.statement(it).block == self.selection.block
        })
    }

    /// In `x := x`, which ends with the read, the read comes first.
    fn moment_and_order(&self, variable: ExprId) -> (TextSize, bool) {
        (self.moment(variable), self.site.nesting.assignment_to(variable).is_some())
    }

    /// An assignment happens where its value ends.
    fn moment(&self, variable: ExprId) -> TextSize {
        let expr = self.site.nesting.assignment_to(variable).unwrap_or(variable);
        self.site.code.body[expr].range.end()
    }
}
