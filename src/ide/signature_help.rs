//! The parameters of the keyword message being written.

use super::{
    Code, FilePosition, Markup,
    completion::understood,
    describe,
    infer::Inference,
    probe::{probe, word_at},
    target::file_order,
};
use crate::{
    model::{MethodId, Model},
    syntax::{
        Name, TextRange, TextSize, argument_count,
        ast::{ExprId, ExprKind},
    },
};

const MAX_SIGNATURES: usize = 8;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SignatureHelp {
    /// The message as written comes first if something implements it, then those that go on from it.
    pub signatures: Vec<Signature>,
    pub active_parameter: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Signature {
    pub label: String,
    /// Each keyword with its parameter, as bytes of the label.
    pub parameters: Vec<TextRange>,
    pub documentation: Markup,
}

pub fn signature_help(model: &Model, position: FilePosition) -> Option<SignatureHelp> {
    let model = &model.seen_from(position.file);
    let offset = position.offset;
    // A gap gets an operand, so that the message reaches up to the cursor.
    let is_gap = word_at(&model.file(position.file).text, offset)?.is_empty();
    let code = probe(model, position, TextRange::empty(offset), if is_gap { "zz" } else { "" });
    let send = keyword_send_at(&code, offset)?;
    let (receiver, message) = code.send(send)?;

    let inference = Inference::new(model);
    let mut methods = inference.dispatch(&code, send).methods();
    methods.retain(|&it| model.method_def(it).selector != Name::new("doesNotUnderstand:"));
    methods.truncate(1);
    methods.extend(longer_messages(model, &inference, &code, receiver, message.selector));
    methods.truncate(MAX_SIGNATURES);
    let begun = message.parts.iter().filter(|part| part.start() < offset).count();
    (!methods.is_empty()).then(|| SignatureHelp {
        signatures: methods.into_iter().map(|method| signature(model, method)).collect(),
        active_parameter: begun.saturating_sub(1),
    })
}

/// The innermost one, unless a block lies in between: its statements are not arguments.
fn keyword_send_at(code: &Code, offset: TextSize) -> Option<ExprId> {
    let mut around = code.body.exprs.iter().filter(|(_, it)| it.range.contains_inclusive(offset));
    let innermost = around.find(|(_, expr)| match &expr.kind {
        ExprKind::Send { message, .. } => {
            message.selector.as_str().ends_with(':')
                && message.parts.first().is_some_and(|first| first.end() <= offset)
        }
        ExprKind::Block(_) => expr.range.start() < offset && offset < expr.range.end(),
        _ => false,
    });
    innermost.map(|(id, _)| id)
}

fn longer_messages(
    model: &Model,
    inference: &Inference,
    code: &Code,
    receiver: ExprId,
    written: Name,
) -> Vec<MethodId> {
    let start = written.as_str();
    let goes_on = |selector: &str| selector.len() > start.len() && selector.starts_with(start);
    let (behaviors, is_open) = inference.receivers(code, receiver);
    let own = understood(model, &behaviors, goes_on).into_iter();
    let mut longer: Vec<_> = own.map(|it| (it.selector.as_str(), it.method)).collect();
    longer.sort_by_key(|&(selector, _)| (argument_count(selector), selector));
    if is_open && longer.is_empty() {
        let mut any: Vec<_> =
            model.all_selectors().starting_like(start).filter(|it| goes_on(it.1)).collect();
        any.sort_by_cached_key(|&(it, text)| {
            (std::cmp::Reverse(model.implementing_file_count(it)), text)
        });
        longer.extend(any.into_iter().take(MAX_SIGNATURES).filter_map(|(selector, text)| {
            let implementors = model.implementors(selector);
            Some((text, implementors.min_by_key(|it| (file_order(model, it.file), it.index))?))
        }));
    }
    longer.into_iter().map(|(_, method)| method).collect()
}

fn signature(model: &Model, method: MethodId) -> Signature {
    let mut label = format!("{} >>", model.behavior_of(method));
    let mut parameters = Vec::new();
    for (keyword, parameter) in describe::pattern(model, method) {
        label.push(' ');
        let start = TextSize::of(&label);
        label.push_str(&format!("{keyword} {}", parameter.unwrap_or_default()));
        parameters.push(TextRange::new(start, TextSize::of(&label)));
    }
    Signature { label, parameters, documentation: describe::method_comment(model, method) }
}
