//! Definitions, implementations, references and highlights.

use std::cell::LazyCell;

use tower_lsp::lsp_types::{
    DocumentHighlight, DocumentHighlightKind, DocumentHighlightParams, GotoDefinitionParams,
    GotoDefinitionResponse, Location, ReferenceParams,
};

use crate::{
    ide::{self, FilePosition, FileRange, Navigation, NavigationTarget, Role, observed},
    model::{MethodId, Model},
    server::workspace::{Document, MarkKind, Snapshot},
};

type Places = Option<GotoDefinitionResponse>;

pub fn definition(snapshot: &mut Snapshot, params: GotoDefinitionParams) -> Places {
    let (document, position) = snapshot.focus_at(&params.text_document_position_params)?;
    let inferred =
        ide::definition(&snapshot.model, position).map(|it| it.targets).unwrap_or_default();
    places(
        snapshot,
        &observed::targets(&snapshot.model, reached(snapshot, &document, position), inferred),
    )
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

/// The methods that the send at the position reached in the last run of a watch.
pub(super) fn reached<'a>(
    snapshot: &'a Snapshot,
    document: &'a Document,
    position: FilePosition,
) -> &'a [MethodId] {
    let selector = LazyCell::new(|| observed::selector_start(&snapshot.model, position));
    let found = snapshot.marks_in(document).find_map(|mark| match &*mark.kind {
        MarkKind::Reached(methods) if *selector == Some(mark.range.start()) => Some(&**methods),
        _ => None,
    });
    found.unwrap_or_default()
}

fn go_to(
    snapshot: &mut Snapshot,
    params: GotoDefinitionParams,
    find: fn(&Model, FilePosition) -> Option<Navigation>,
) -> Places {
    let (_, position) = snapshot.focus_at(&params.text_document_position_params)?;
    places(snapshot, &find(&snapshot.model, position)?.targets)
}

fn places(snapshot: &Snapshot, targets: &[NavigationTarget]) -> Places {
    let locations = snapshot.locations(targets.iter().map(NavigationTarget::focus));
    (!locations.is_empty()).then_some(GotoDefinitionResponse::Array(locations))
}
