//! Type and call hierarchies. An item is found again by the start of its selection range.

use tower_lsp::lsp_types::{
    CallHierarchyIncomingCall, CallHierarchyIncomingCallsParams, CallHierarchyItem,
    CallHierarchyOutgoingCall, CallHierarchyOutgoingCallsParams, CallHierarchyPrepareParams, Range,
    TextDocumentIdentifier, TextDocumentPositionParams, TypeHierarchyItem,
    TypeHierarchyPrepareParams, TypeHierarchySubtypesParams, TypeHierarchySupertypesParams, Url,
};

use super::symbol_kind;
use crate::{
    ide::{self, FilePosition, NavigationTarget},
    model::Model,
    server::workspace::Snapshot,
};

type Types = Option<Vec<TypeHierarchyItem>>;

pub fn prepare_types(snapshot: &mut Snapshot, params: TypeHierarchyPrepareParams) -> Types {
    let found = types(snapshot, &params.text_document_position_params, ide::prepare_type_hierarchy);
    found.filter(|items| !items.is_empty())
}

pub fn supertypes(snapshot: &mut Snapshot, params: TypeHierarchySupertypesParams) -> Types {
    types(snapshot, &start_of(params.item.uri, params.item.selection_range), ide::supertypes)
}

pub fn subtypes(snapshot: &mut Snapshot, params: TypeHierarchySubtypesParams) -> Types {
    types(snapshot, &start_of(params.item.uri, params.item.selection_range), ide::subtypes)
}

pub fn prepare_calls(
    snapshot: &mut Snapshot,
    params: CallHierarchyPrepareParams,
) -> Option<Vec<CallHierarchyItem>> {
    let (_, position) = snapshot.focus_at(&params.text_document_position_params)?;
    let targets = ide::prepare_call_hierarchy(&snapshot.model, position).into_iter();
    let items: Vec<_> = targets.filter_map(|target| call_item(snapshot, target)).collect();
    (!items.is_empty()).then_some(items)
}

pub fn incoming_calls(
    snapshot: &mut Snapshot,
    CallHierarchyIncomingCallsParams { item, .. }: CallHierarchyIncomingCallsParams,
) -> Option<Vec<CallHierarchyIncomingCall>> {
    let (_, position) = snapshot.focus_at(&start_of(item.uri, item.selection_range))?;
    let calls = ide::incoming_calls(&snapshot.model, position).into_iter().filter_map(|call| {
        let caller = snapshot.document(call.target.file)?;
        let from_ranges = call.ranges.into_iter().map(|range| caller.range(range)).collect();
        Some(CallHierarchyIncomingCall { from: call_item(snapshot, call.target)?, from_ranges })
    });
    Some(calls.collect())
}

pub fn outgoing_calls(
    snapshot: &mut Snapshot,
    CallHierarchyOutgoingCallsParams { item, .. }: CallHierarchyOutgoingCallsParams,
) -> Option<Vec<CallHierarchyOutgoingCall>> {
    let (caller, position) = snapshot.focus_at(&start_of(item.uri, item.selection_range))?;
    let calls = ide::outgoing_calls(&snapshot.model, position).into_iter().filter_map(|call| {
        let from_ranges = call.ranges.into_iter().map(|range| caller.range(range)).collect();
        Some(CallHierarchyOutgoingCall { to: call_item(snapshot, call.target)?, from_ranges })
    });
    Some(calls.collect())
}

fn start_of(uri: Url, range: Range) -> TextDocumentPositionParams {
    TextDocumentPositionParams::new(TextDocumentIdentifier::new(uri), range.start)
}

fn types(
    snapshot: &mut Snapshot,
    at: &TextDocumentPositionParams,
    find: fn(&Model, FilePosition) -> Vec<NavigationTarget>,
) -> Types {
    let (_, position) = snapshot.focus_at(at)?;
    let items = find(&snapshot.model, position).into_iter().filter_map(|target| {
        let CallHierarchyItem { name, kind, detail, uri, range, selection_range, data, .. } =
            call_item(snapshot, target)?;
        Some(TypeHierarchyItem {
            name,
            kind,
            tags: None,
            detail,
            uri,
            range,
            selection_range,
            data,
        })
    });
    Some(items.collect())
}

fn call_item(snapshot: &Snapshot, target: NavigationTarget) -> Option<CallHierarchyItem> {
    let document = snapshot.document(target.file)?;
    Some(CallHierarchyItem {
        name: target.name,
        kind: symbol_kind(target.kind),
        tags: None,
        detail: target.container,
        uri: document.uri.clone(),
        range: document.range(target.full_range),
        selection_range: document.range(target.focus_range),
        data: None,
    })
}
