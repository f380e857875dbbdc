//! The values of runs, as inlay hints.

use tower_lsp::lsp_types::{InlayHint, InlayHintLabel, InlayHintParams, InlayHintTooltip};

use super::markup_content;
use crate::{
    ide::Markup,
    server::{
        commands::on_one_line,
        workspace::{MarkKind, Snapshot, Value},
    },
};

pub const MAX_HINT_CHARACTERS: usize = 80;

/// Never `None`: Neovim keeps its old hints on a null answer.
pub fn inlay_hints(snapshot: &mut Snapshot, params: InlayHintParams) -> Option<Vec<InlayHint>> {
    let Some(document) = snapshot.focus(&params.text_document.uri) else { return Some(Vec::new()) };
    let visible = document.text_range(params.range);
    let values = snapshot.marks_in(&document).filter_map(|mark| match &*mark.kind {
        MarkKind::Value(value) if visible.contains_inclusive(value.anchor) => Some(value),
        _ => None,
    });
    let as_markdown = snapshot.editor.can.render_hover_markdown;
    let hints = values.map(|value| InlayHint {
        position: document.position(value.anchor),
        label: InlayHintLabel::String(labelled(
            value,
            &on_one_line(gist(value), MAX_HINT_CHARACTERS),
        )),
        tooltip: Some(InlayHintTooltip::MarkupContent(markup_content(
            &in_full(value),
            as_markdown,
        ))),
        padding_left: Some(true),
        padding_right: None,
        kind: None,
        text_edits: None,
        data: None,
    });
    let mut hints: Vec<InlayHint> = hints.collect();
    hints.sort_by_key(|hint| hint.position);
    snapshot.editor.hints_were_fetched();
    Some(hints)
}

pub(super) fn in_full(value: &Value) -> Markup {
    let mut markup = Markup::default();
    markup.code(labelled(value, &value.text));
    if !value.earlier.is_empty() {
        let is_all = value.earlier.len() + 1 == value.count;
        markup.text(if is_all {
            "Before that:".to_owned()
        } else {
            format!("The first {}:", value.earlier.len())
        });
        markup.code(value.earlier.join("\n"));
    }
    markup
}

/// A failure's further lines are advice, which hover has room for.
fn gist(value: &Value) -> &str {
    let first_line = value.text.lines().next().filter(|_| value.symbol == Value::FAILED);
    first_line.unwrap_or(&value.text)
}

/// The count comes first, since editors cut a long hint short.
fn labelled(value: &Value, text: &str) -> String {
    match value.count {
        1 => format!("{} {text}", value.symbol),
        count => format!("{count}× {} {text}", value.symbol),
    }
}
