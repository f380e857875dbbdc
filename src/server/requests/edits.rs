//! A change to the workspace, in the richest form that the client takes.

use tower_lsp::lsp_types::{
    self as lsp, CreateFile, DocumentChangeOperation as Operation, DocumentChanges, OneOf,
    OptionalVersionedTextDocumentIdentifier, Range, RenameFile, ResourceOp, TextDocumentEdit, Url,
    WorkspaceEdit,
};

use crate::{
    ide::{SourceChange, TextEdit},
    server::workspace::{Document, Snapshot},
};

/// `None` if the client cannot make the change. A file that it cannot rename keeps its name.
pub fn workspace_edit(snapshot: &Snapshot, change: SourceChange) -> Option<WorkspaceEdit> {
    let can = &snapshot.editor.can;
    if !can.create_files && !change.created_files.is_empty() {
        return None;
    }
    let mut edited = Vec::new();
    for (file, edits) in change.edits {
        let document = snapshot.document(file)?;
        edited.push((document.uri.clone(), document.version, text_edits(&document, edits)));
    }
    if !can.take_versioned_edits {
        return Some(WorkspaceEdit::new(
            edited.into_iter().map(|(uri, _, edits)| (uri, edits)).collect(),
        ));
    }
    let mut operations: Vec<_> =
        edited.into_iter().map(|(uri, version, edits)| edit(uri, version, edits)).collect();
    for (file, path) in change.renamed_files.into_iter().filter(|_| can.rename_files) {
        let (old_uri, new_uri) = (snapshot.document(file)?.uri.clone(), snapshot.uri_of(&path)?);
        let rename = RenameFile { old_uri, new_uri, options: None, annotation_id: None };
        operations.push(Operation::Op(ResourceOp::Rename(rename)));
    }
    for (path, text) in change.created_files {
        // Without options the client refuses to overwrite a file that we know nothing of.
        let uri = snapshot.uri_of(&path)?;
        let create = CreateFile { uri: uri.clone(), options: None, annotation_id: None };
        operations.push(Operation::Op(ResourceOp::Create(create)));
        operations.push(edit(uri, None, vec![lsp::TextEdit::new(Range::default(), text)]));
    }
    Some(WorkspaceEdit {
        document_changes: Some(DocumentChanges::Operations(operations)),
        ..WorkspaceEdit::default()
    })
}

pub fn text_edits(document: &Document, edits: Vec<TextEdit>) -> Vec<lsp::TextEdit> {
    edits
        .into_iter()
        .map(|edit| lsp::TextEdit::new(document.range(edit.range), edit.text))
        .collect()
}

fn edit(uri: Url, version: Option<i32>, edits: Vec<lsp::TextEdit>) -> Operation {
    Operation::Edit(TextDocumentEdit {
        text_document: OptionalVersionedTextDocumentIdentifier { uri, version },
        edits: edits.into_iter().map(OneOf::Left).collect(),
    })
}
