//! The methods that send to a method, and those that it sends to.

use rustc_hash::FxHashMap;

use super::{
    Code, FilePosition, NavigationTarget, SymbolKind, infer::Inference, references::senders,
    symbol_at,
};
use crate::{
    model::{FileId, MethodId, Model},
    syntax::{TextRange, TextSize},
};

/// Each sender that is put in order costs an inference, so a longer list stays in path order.
const MAX_RANKED_CALLERS: usize = 50;
const RANKED_SENDS_PER_CALLER: usize = 3;
/// Each send costs an inference too. No method that people write comes near this.
pub const MAX_OUTGOING_SENDS: usize = 1_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Call {
    pub target: NavigationTarget,
    /// The sends, in the file of the caller.
    pub ranges: Vec<TextRange>,
}

/// The likeliest target of the send at the position, or else the method around the position.
pub fn prepare_call_hierarchy(model: &Model, position: FilePosition) -> Vec<NavigationTarget> {
    let model = &model.seen_from(position.file);
    let at = symbol_at(model, position);
    let method = match at.as_ref().and_then(|at| at.send()) {
        Some((code, send)) => Inference::new(model).dispatch(code, send).methods().first().copied(),
        None => model.method_at(position.file, position.offset),
    };
    Vec::from_iter(method.map(|method| NavigationTarget::method(model, method)))
}

/// Every method or script that sends the selector. Those inferred to reach this method come first.
pub fn incoming_calls(model: &Model, position: FilePosition) -> Vec<Call> {
    let model = &model.seen_from(position.file);
    let Some(callee) = model.method_at(position.file, position.offset) else { return Vec::new() };
    let mut calls: Vec<Call> = Vec::new();
    let mut positions = FxHashMap::default();
    for sender in senders(model, model.method_def(callee).selector) {
        let method = model.method_at(sender.file, sender.range.start());
        let position = *positions.entry((sender.file, method)).or_insert_with(|| {
            let target = method.map_or_else(
                || script(model, sender.file),
                |it| NavigationTarget::method(model, it),
            );
            calls.push(Call { target, ranges: Vec::new() });
            calls.len() - 1
        });
        calls[position].ranges.push(sender.range);
    }
    if calls.len() <= MAX_RANKED_CALLERS {
        calls.sort_by_cached_key(|call| {
            let ranks = call
                .ranges
                .iter()
                .take(RANKED_SENDS_PER_CALLER)
                .filter_map(|&it| rank(model, call.target.file, it, callee));
            ranks.min().unwrap_or(usize::MAX)
        });
    }
    calls
}

/// The likeliest target of each send in the method or script, in source order.
pub fn outgoing_calls(model: &Model, position: FilePosition) -> Vec<Call> {
    let model = &model.seen_from(position.file);
    let code = Code::at(model, position);
    let mut sends: Vec<_> = code
        .sends()
        .filter_map(|(send, _, message)| Some((*message.parts.first()?, send)))
        .collect();
    sends.sort_by_key(|(range, _)| range.start());
    sends.truncate(MAX_OUTGOING_SENDS);
    let mut calls: Vec<Call> = Vec::new();
    for (range, send) in sends {
        let methods = Inference::new(model).dispatch(&code, send).methods();
        let Some(&method) = methods.first() else { continue };
        let target = NavigationTarget::method(model, method);
        match calls.iter_mut().find(|call| call.target == target) {
            Some(call) => call.ranges.push(range),
            None => calls.push(Call { target, ranges: vec![range] }),
        }
    }
    calls
}

fn rank(model: &Model, file: FileId, selector: TextRange, callee: MethodId) -> Option<usize> {
    let at = symbol_at(model, FilePosition { file, offset: selector.start() })?;
    let (code, send) = at.send()?;
    Inference::new(model).dispatch(code, send).methods().iter().position(|&it| it == callee)
}

fn script(model: &Model, file: FileId) -> NavigationTarget {
    let source = model.file(file);
    let start = source.outline.statements.first().map_or(TextSize::new(0), |it| it.start());
    NavigationTarget {
        file,
        full_range: TextRange::up_to(TextSize::of(&*source.text)),
        focus_range: TextRange::empty(start),
        name: source.path.file_name().unwrap_or(source.path.as_os_str()).to_string_lossy().into(),
        container: None,
        kind: SymbolKind::Method,
    }
}
