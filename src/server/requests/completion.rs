//! Completion and signature help.

use serde::{Deserialize, Serialize};
use tower_lsp::lsp_types::{
    CompletionItem, CompletionItemKind, CompletionItemLabelDetails, CompletionList,
    CompletionParams, CompletionResponse, CompletionTextEdit, Documentation, InsertTextFormat,
    ParameterInformation, ParameterLabel, Range, SignatureHelp, SignatureHelpParams,
    SignatureInformation, TextEdit,
};

use super::markup_content;
use crate::{
    ide::{self, FilePosition, Markup, SymbolKind},
    server::{editor::Abilities, workspace::Snapshot},
    syntax::TextRange,
};

/// Where an item's documentation is, kept by the client until it shows that item.
#[derive(Serialize, Deserialize)]
struct Documented(std::path::PathBuf, u32);

pub fn completion(snapshot: &mut Snapshot, params: CompletionParams) -> Option<CompletionResponse> {
    let (document, position) = snapshot.focus_at(&params.text_document_position)?;
    let completions = ide::completions(&snapshot.model, position)?;
    let range = document.range(completions.range);
    let ranked = completions.items.into_iter().enumerate();
    let items = ranked.map(|(rank, completion)| item(snapshot, completion, rank, range)).collect();
    Some(CompletionResponse::List(CompletionList {
        is_incomplete: completions.is_incomplete,
        items,
    }))
}

pub fn resolve(snapshot: &mut Snapshot, item: CompletionItem) -> CompletionItem {
    let markup = item.data.as_ref().and_then(|data| {
        let Documented(path, offset) = Documented::deserialize(data).ok()?;
        let file = snapshot.model.file_id(&path)?;
        // The file may have been edited since.
        snapshot.model.file(file).text.get(offset as usize..)?;
        ide::documentation(&snapshot.model, FilePosition { file, offset: offset.into() })
    });
    let as_markdown = snapshot.editor.can.render_completion_markdown;
    CompletionItem { documentation: markup.and_then(|it| documentation(&it, as_markdown)), ..item }
}

pub fn signature_help(
    snapshot: &mut Snapshot,
    params: SignatureHelpParams,
) -> Option<SignatureHelp> {
    let (_, position) = snapshot.focus_at(&params.text_document_position_params)?;
    let help = ide::signature_help(&snapshot.model, position)?;
    let can = &snapshot.editor.can;
    let signatures = help.signatures.into_iter().map(|signature| SignatureInformation {
        parameters: Some(
            signature.parameters.iter().map(|it| parameter(&signature.label, *it, can)).collect(),
        ),
        documentation: documentation(&signature.documentation, can.render_signature_markdown),
        label: signature.label,
        active_parameter: None,
    });
    Some(SignatureHelp {
        signatures: signatures.collect(),
        active_signature: Some(0),
        active_parameter: Some(help.active_parameter as u32),
    })
}

fn item(
    snapshot: &Snapshot,
    completion: ide::Completion,
    rank: usize,
    range: Range,
) -> CompletionItem {
    let can = &snapshot.editor.can;
    let snippet = completion.snippet.filter(|_| can.expand_snippets);
    let documented = completion
        .documented
        .map(|at| Documented(snapshot.model.file(at.file).path.clone(), at.offset.into()));
    let detail = Some(completion.detail).filter(|detail| !detail.is_empty());
    let description = detail.clone();
    CompletionItem {
        filter_text: Some(completion.filter_text).filter(|text| *text != completion.label),
        label: completion.label,
        kind: Some(item_kind(completion.kind)),
        label_details: can
            .show_label_details
            .then_some(CompletionItemLabelDetails { detail: None, description }),
        detail,
        sort_text: Some(format!("{rank:05}")),
        insert_text_format: snippet.is_some().then_some(InsertTextFormat::SNIPPET),
        text_edit: Some(CompletionTextEdit::Edit(TextEdit::new(
            range,
            snippet.unwrap_or(completion.insert),
        ))),
        data: documented.and_then(|documented| serde_json::to_value(documented).ok()),
        ..CompletionItem::default()
    }
}

fn item_kind(kind: SymbolKind) -> CompletionItemKind {
    match kind {
        SymbolKind::Class | SymbolKind::Extension => CompletionItemKind::CLASS,
        SymbolKind::Trait => CompletionItemKind::INTERFACE,
        SymbolKind::Method => CompletionItemKind::METHOD,
        SymbolKind::InstanceVariable => CompletionItemKind::FIELD,
        SymbolKind::ClassVariable => CompletionItemKind::PROPERTY,
        SymbolKind::Argument | SymbolKind::Temporary => CompletionItemKind::VARIABLE,
        SymbolKind::Keyword => CompletionItemKind::KEYWORD,
    }
}

fn parameter(label: &str, range: TextRange, can: &Abilities) -> ParameterInformation {
    // These offsets count UTF-16 units whatever the encoding of positions.
    let units = |end: usize| label[..end].encode_utf16().count() as u32;
    let label = if can.use_parameter_offsets {
        ParameterLabel::LabelOffsets([units(range.start().into()), units(range.end().into())])
    } else {
        ParameterLabel::Simple(label[range].to_owned())
    };
    ParameterInformation { label, documentation: None }
}

fn documentation(markup: &Markup, as_markdown: bool) -> Option<Documentation> {
    (!markup.is_empty()).then(|| match as_markdown {
        true => Documentation::MarkupContent(markup_content(markup, true)),
        false => Documentation::String(markup.plain()),
    })
}
