//! The values of runs, as inlay hints.

use tower_lsp::lsp_types::{InlayHint, InlayHintLabel, InlayHintParams, InlayHintTooltip};

use super::markup_content;
use crate::{
    ide::Markup,
    server::{
        commands::on_one_line,
        workspace::{MarkKind, Snapshot},
    },
};

pub const MAX_HINT_CHARACTERS: usize = 80;

/// Never `None`: Neovim keeps its old hints on a null answer.
pub fn inlay_hints(snapshot: &mut Snapshot, params: InlayHintParams) -> Option<Vec<InlayHint>> {
    let Some(document) = snapshot.focus(&params.text_document.uri) else { return Some(Vec::new()) };
    let visible = document.text_range(params.range);
    let hints = snapshot.marks_in(&document).filter_map(|mark| match &mark.kind {
        MarkKind::Value { anchor, symbol, text } if visible.contains_inclusive(*anchor) => {
            let whole = markup_content(
                Markup::default().code(&**text),
                snapshot.editor.can.render_hover_markdown,
            );
            Some(InlayHint {
                position: document.position(*anchor),
                label: InlayHintLabel::String(format!(
                    "{symbol} {}",
                    on_one_line(text, MAX_HINT_CHARACTERS)
                )),
                tooltip: Some(InlayHintTooltip::MarkupContent(whole)),
                padding_left: Some(true),
                padding_right: None,
                kind: None,
                text_edits: None,
                data: None,
            })
        }
        _ => None,
    });
    let mut hints: Vec<InlayHint> = hints.collect();
    hints.sort_by_key(|hint| hint.position);
    Some(hints)
}
