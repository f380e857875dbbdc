//! Definitions, implementations, references and highlights.

use tower_lsp::lsp_types::{
    DocumentHighlight, DocumentHighlightKind, DocumentHighlightParams, GotoDefinitionParams,
    GotoDefinitionResponse, Location, ReferenceParams,
};

use crate::{
    ide::{self, FilePosition, FileRange, Navigation, NavigationTarget, Role},
    model::Model,
    server::workspace::Snapshot,
};

type Places = Option<GotoDefinitionResponse>;

pub fn definition(snapshot: &mut Snapshot, params: GotoDefinitionParams) -> Places {
    go_to(snapshot, params, ide::definition)
}

pub fn type_definition(snapshot: &mut Snapshot, params: GotoDefinitionParams) -> Places {
    go_to(snapshot, params, ide::type_definition)
}

pub fn implementation(snapshot: &mut Snapshot, params: GotoDefinitionParams) -> Places {
    go_to(snapshot, params, ide::implementations)
}

pub fn references(snapshot: &mut Snapshot, params: ReferenceParams) -> Option<Vec<Location>> {
    let (_, position) = snapshot.focus_at(&params.text_document_position)?;
    let found = ide::references(&snapshot.model, position, params.context.include_declaration);
    Some(snapshot.locations(found.iter().map(|it| FileRange { file: it.file, range: it.range })))
}

pub fn highlights(
    snapshot: &mut Snapshot,
    params: DocumentHighlightParams,
) -> Option<Vec<DocumentHighlight>> {
    let (document, position) = snapshot.focus_at(&params.text_document_position_params)?;
    let highlights = ide::highlights(&snapshot.model, position).into_iter().map(|reference| {
        let kind = match reference.role {
            Role::Read => DocumentHighlightKind::READ,
            Role::Write => DocumentHighlightKind::WRITE,
            Role::Declaration | Role::Send | Role::Symbol => DocumentHighlightKind::TEXT,
        };
        DocumentHighlight { range: document.range(reference.range), kind: Some(kind) }
    });
    Some(highlights.collect())
}

fn go_to(
    snapshot: &mut Snapshot,
    params: GotoDefinitionParams,
    find: fn(&Model, FilePosition) -> Option<Navigation>,
) -> Places {
    let (_, position) = snapshot.focus_at(&params.text_document_position_params)?;
    let navigation = find(&snapshot.model, position)?;
    let locations = snapshot.locations(navigation.targets.iter().map(NavigationTarget::focus));
    Some(GotoDefinitionResponse::Array(locations))
}
