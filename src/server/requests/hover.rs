//! Hover: the whole value of the last run there, and then what the name means.

use tower_lsp::lsp_types::{Hover, HoverContents, HoverParams};

use super::markup_content;
use crate::{
    ide,
    server::workspace::{MarkKind, Snapshot},
};

pub fn hover(snapshot: &mut Snapshot, params: HoverParams) -> Option<Hover> {
    let (document, position) = snapshot.focus_at(&params.text_document_position_params)?;
    let values = snapshot.marks_in(&document).filter_map(|mark| match &mark.kind {
        MarkKind::Value { anchor, symbol, text } => {
            Some((mark.range.cover_offset(*anchor), symbol, text))
        }
        MarkKind::Failure(_) => None,
    });
    let value = values
        .filter(|(range, ..)| range.contains_inclusive(position.offset))
        .min_by_key(|(range, ..)| range.len());
    let meaning = ide::hover(&snapshot.model, position);
    let range = meaning.as_ref().map(|it| it.range).or(value.map(|(range, ..)| range))?;
    let mut markup = meaning.map(|it| it.markup).unwrap_or_default();
    if let Some((_, symbol, text)) = value {
        let below = std::mem::take(&mut markup);
        markup.code(format!("{symbol} {text}")).section(below);
    }
    let contents = markup_content(&markup, snapshot.editor.can.render_hover_markdown);
    Some(Hover { contents: HoverContents::Markup(contents), range: Some(document.range(range)) })
}
