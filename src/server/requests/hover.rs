//! Hover: what the last run showed there, and then what the name means.

use tower_lsp::lsp_types::{Hover, HoverContents, HoverParams};

use super::{hints, markup_content, navigation};
use crate::{
    ide::{self, observed},
    server::workspace::{MarkKind, Snapshot},
};

pub fn hover(snapshot: &mut Snapshot, params: HoverParams) -> Option<Hover> {
    let (document, position) = snapshot.focus_at(&params.text_document_position_params)?;
    let values = snapshot.marks_in(&document).filter_map(|mark| match &*mark.kind {
        MarkKind::Value(value) => Some((mark.range.cover_offset(value.anchor), value)),
        _ => None,
    });
    let around = values.filter(|(range, _)| range.contains_inclusive(position.offset));
    let value = around.min_by_key(|(range, _)| range.len());
    let meaning = ide::hover(&snapshot.model, position);
    let range = meaning.as_ref().map(|it| it.range).or(value.map(|(range, _)| range))?;

    let mut markup =
        observed::description(&snapshot.model, navigation::reached(snapshot, &document, position));
    markup.section(value.map(|(_, value)| hints::in_full(value)).unwrap_or_default());
    markup.section(meaning.map(|it| it.markup).unwrap_or_default());
    let contents = markup_content(&markup, snapshot.editor.can.render_hover_markdown);
    Some(Hover { contents: HoverContents::Markup(contents), range: Some(document.range(range)) })
}
