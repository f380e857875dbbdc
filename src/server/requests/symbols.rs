//! The symbols of a document and of the workspace.

#![expect(
    deprecated,
    reason = "the library's symbols have a `deprecated` field that must be filled"
)]

use tower_lsp::lsp_types::{
    DocumentSymbol, DocumentSymbolParams, DocumentSymbolResponse, SymbolInformation,
    WorkspaceSymbolParams,
};

use super::symbol_kind;
use crate::{
    ide,
    server::workspace::{Document, Snapshot},
};

pub fn of_document(
    snapshot: &mut Snapshot,
    params: DocumentSymbolParams,
) -> Option<DocumentSymbolResponse> {
    let document = snapshot.focus(&params.text_document.uri)?;
    let symbols = named(ide::document_symbols(&snapshot.model, document.file));
    if snapshot.editor.can.nest_symbols {
        return Some(DocumentSymbolResponse::Nested(
            symbols.map(|it| nested(&document, it)).collect(),
        ));
    }
    let mut flat = Vec::new();
    symbols.for_each(|symbol| flatten(&document, symbol, None, &mut flat));
    Some(DocumentSymbolResponse::Flat(flat))
}

pub fn of_workspace(
    snapshot: &mut Snapshot,
    params: WorkspaceSymbolParams,
) -> Option<Vec<SymbolInformation>> {
    let found = ide::workspace_symbols(&snapshot.model, &params.query).into_iter();
    let symbols = found.filter_map(|target| {
        let location = snapshot.location(target.focus())?;
        // Editors filter the answer again by name, which must then match `Class>>sel` too.
        let name = match &target.container {
            Some(class) if params.query.contains(">>") => format!("{class}>>{}", target.name),
            _ => target.name,
        };
        let kind = symbol_kind(target.kind);
        Some(SymbolInformation {
            name,
            kind,
            location,
            container_name: target.container,
            tags: None,
            deprecated: None,
        })
    });
    Some(symbols.collect())
}

/// LSP forbids a blank name, which a half-typed definition can have.
fn named(symbols: Vec<ide::DocumentSymbol>) -> impl Iterator<Item = ide::DocumentSymbol> {
    symbols.into_iter().filter(|symbol| !symbol.name.trim().is_empty())
}

fn nested(document: &Document, symbol: ide::DocumentSymbol) -> DocumentSymbol {
    DocumentSymbol {
        name: symbol.name,
        detail: symbol.detail,
        kind: symbol_kind(symbol.kind),
        range: document.range(symbol.full_range),
        selection_range: document.range(symbol.focus_range),
        children: Some(named(symbol.children).map(|child| nested(document, child)).collect()),
        tags: None,
        deprecated: None,
    }
}

fn flatten(
    document: &Document,
    symbol: ide::DocumentSymbol,
    container: Option<&str>,
    flat: &mut Vec<SymbolInformation>,
) {
    flat.push(SymbolInformation {
        name: symbol.name.clone(),
        kind: symbol_kind(symbol.kind),
        location: document.location(symbol.full_range),
        container_name: container.map(str::to_owned),
        tags: None,
        deprecated: None,
    });
    named(symbol.children).for_each(|child| flatten(document, child, Some(&symbol.name), flat));
}
