//! From a line to the place in it where a run stops.

use rustc_hash::FxHashMap;

use super::{Effects, Paused, Reason};
use crate::{
    eval::code::{Probe, ProbeKind},
    model::{FileId, Model},
    syntax::{
        self, TextRange, TextSize,
        ast::{Body, ExprId, ExprKind},
    },
};

#[derive(Default)]
pub struct Breakpoints(FxHashMap<FileId, Vec<Breakpoint>>);

#[derive(Debug, Clone)]
pub struct Breakpoint {
    pub id: usize,
    pub offset: TextSize,
    kind: ProbeKind,
    condition: Option<String>,
}

impl Breakpoints {
    pub fn replace(&mut self, file: FileId, breakpoints: Vec<Breakpoint>) {
        self.0.insert(file, breakpoints);
    }

    pub fn at(&self, file: FileId, probe: Probe) -> Option<&Breakpoint> {
        self.0
            .get(&file)?
            .iter()
            .find(|it| (it.offset, it.kind) == (probe.range.start(), probe.kind))
    }
}

impl Breakpoint {
    /// At the line's first statement or send, or else at the next one of its method or script.
    pub fn on_line(
        model: &Model,
        file: FileId,
        line: TextRange,
        id: usize,
        condition: Option<String>,
    ) -> Option<Breakpoint> {
        let source = model.file(file);
        let method = model
            .methods_in(file)
            .find(|(_, it)| it.range.intersect(line).is_some_and(|it| !it.is_empty()));
        let body = match method {
            Some((method, _)) => model.body(method),
            None => syntax::script_body(&source.text, &source.outline),
        };
        let (offset, kind) =
            stops(&body).filter(|(offset, _)| *offset >= line.start()).min_by_key(|it| it.0)?;
        Some(Breakpoint {
            id,
            offset,
            kind,
            condition: condition.filter(|it| !it.trim().is_empty()),
        })
    }

    /// A condition that cannot be decided stops the run, and says why.
    pub(super) fn hit(&self, paused: &mut Paused<'_>) -> Option<Reason> {
        let mut condition_error = None;
        if let Some((condition, frame)) = self.condition.as_ref().zip(paused.top_frame()) {
            match paused.evaluate(frame, condition, Effects::Undone).map(|it| it.value) {
                Ok(value) if value == "false" => return None,
                Ok(value) if value == "true" => {}
                Ok(value) => {
                    condition_error = Some(format!("the condition answered {value}, not a Boolean"))
                }
                Err(error) => condition_error = Some(format!("the condition failed with {error}")),
            }
        }
        Some(Reason::Breakpoint { id: self.id, condition_error })
    }
}

/// A message with a literal block may be inlined, and then has no probe of its own.
fn stops(body: &Body) -> impl Iterator<Item = (TextSize, ProbeKind)> {
    let block = |expr: ExprId| match &body[expr].kind {
        ExprKind::Block(block) => Some(block),
        _ => None,
    };
    let nested = body
        .exprs
        .iter()
        .filter_map(move |(id, _)| block(id))
        .flat_map(|it| &it.sequence.statements);
    let statements = body.sequence.statements.iter().chain(nested);
    let sends = body.exprs.values().filter_map(move |expr| {
        let ExprKind::Send { receiver, message } = &expr.kind else { return None };
        let has_block = message.arguments.iter().chain([receiver]).any(|it| block(*it).is_some());
        message.parts.first().filter(|_| !has_block).map(|part| (part.start(), ProbeKind::Send))
    });
    statements.map(|it| (body[*it].range.start(), ProbeKind::Statement)).chain(sends)
}
