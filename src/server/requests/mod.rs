//! One file for each group of requests. A handler gets a snapshot on a worker thread, asks `ide`,
//! and puts the answer in LSP's terms. An unknown document or position answers `None`.

pub mod actions;
pub mod completion;
pub mod diagnostics;
mod edits;
pub mod formatting;
pub mod hierarchies;
pub mod hints;
pub mod hover;
pub mod lenses;
pub mod navigation;
pub mod rename;
pub mod structure;
pub mod symbols;

use tower_lsp::lsp_types::{self as lsp, MarkupContent, MarkupKind};

use crate::ide::{Markup, SymbolKind};

fn symbol_kind(kind: SymbolKind) -> lsp::SymbolKind {
    match kind {
        SymbolKind::Class => lsp::SymbolKind::CLASS,
        SymbolKind::Trait => lsp::SymbolKind::INTERFACE,
        SymbolKind::Extension => lsp::SymbolKind::NAMESPACE,
        SymbolKind::Method => lsp::SymbolKind::METHOD,
        SymbolKind::InstanceVariable => lsp::SymbolKind::FIELD,
        SymbolKind::ClassVariable => lsp::SymbolKind::PROPERTY,
        SymbolKind::Argument | SymbolKind::Temporary => lsp::SymbolKind::VARIABLE,
        SymbolKind::Keyword => lsp::SymbolKind::CONSTANT,
    }
}

fn markup_content(markup: &Markup, as_markdown: bool) -> MarkupContent {
    if as_markdown {
        MarkupContent { kind: MarkupKind::Markdown, value: markup.markdown() }
    } else {
        MarkupContent { kind: MarkupKind::PlainText, value: markup.plain() }
    }
}
