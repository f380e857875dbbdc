//! Rename. A refusal is an error whose message the editor shows.

use tower_lsp::{
    jsonrpc::Result,
    lsp_types::{PrepareRenameResponse, RenameParams, TextDocumentPositionParams, WorkspaceEdit},
};

use super::edits::workspace_edit;
use crate::{
    ide::{self, Refusal},
    server::{errors, workspace::Snapshot},
};

pub fn prepare(
    snapshot: &mut Snapshot,
    at: TextDocumentPositionParams,
) -> Result<Option<PrepareRenameResponse>> {
    let Some((document, position)) = snapshot.focus_at(&at) else { return Ok(None) };
    let found = ide::prepare_rename(&snapshot.model, position)
        .map_err(|Refusal(why)| errors::failed(why))?;
    let (range, placeholder) = (document.range(found.range), found.name.to_string());
    Ok(Some(PrepareRenameResponse::RangeWithPlaceholder { range, placeholder }))
}

pub fn rename(snapshot: &mut Snapshot, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
    let Some((_, position)) = snapshot.focus_at(&params.text_document_position) else {
        return Ok(None);
    };
    let change = ide::rename(&snapshot.model, position, &params.new_name)
        .map_err(|Refusal(why)| errors::failed(why))?;
    let unreachable =
        || errors::failed("The rename would change a file that the editor cannot open.");
    workspace_edit(snapshot, change).map(Some).ok_or_else(unreachable)
}
