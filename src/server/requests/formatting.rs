//! Formatting. The editor's tab options are not used: Pharo code is indented with tabs.

use tower_lsp::lsp_types::{Range, TextEdit, Url};

use super::edits::text_edits;
use crate::{ide, server::workspace::Snapshot};

pub fn format(snapshot: &mut Snapshot, uri: &Url, range: Option<Range>) -> Option<Vec<TextEdit>> {
    let document = snapshot.focus(uri)?;
    let selection = range.map(|range| document.text_range(range));
    let edits = ide::format(&document.source.text, selection, snapshot.settings.format_width).edits;
    Some(text_edits(&document, edits))
}
