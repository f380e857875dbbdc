//! Editor features, one to a file: a model and a position in, plain data out. Nothing here knows
//! LSP, and everything answers on half-typed code.

mod actions;
mod body_cache;
mod call_hierarchy;
mod code;
mod completion;
mod definition;
mod describe;
mod diagnostics;
mod edit;
#[cfg(test)]
mod fixture;
mod folding;
mod format;
mod fuzzy;
mod hover;
mod infer;
mod layout;
mod lenses;
mod markup;
mod nesting;
pub mod observed;
mod probe;
mod references;
mod reflection;
mod rename;
mod selection;
mod semantic_tokens;
mod signature_help;
mod spelling;
pub mod statements;
mod symbol_at;
mod symbols;
mod target;
#[cfg(test)]
mod tests;
mod type_hierarchy;

pub use self::{
    actions::{ActionKind, CodeAction, code_actions},
    body_cache::BodyCache,
    call_hierarchy::{incoming_calls, outgoing_calls, prepare_call_hierarchy},
    code::Code,
    completion::{Completion, completions},
    definition::{Navigation, definition, implementations, type_definition},
    describe::counted,
    diagnostics::{Diagnostic, Rule, Severity, diagnostics},
    edit::{SourceChange, TextEdit},
    folding::{Fold, folding_ranges},
    format::{DEFAULT_WIDTH, format},
    hover::{documentation, hover},
    lenses::{LensKind, LensKinds, lenses, resolve_lens},
    markup::Markup,
    references::{Reference, Role, highlights, references},
    rename::{Refusal, prepare_rename, rename},
    selection::selection_ranges,
    semantic_tokens::{SemanticToken, TokenKind, semantic_tokens},
    signature_help::signature_help,
    symbol_at::{Symbol, SymbolAt, symbol_at},
    symbols::{DocumentSymbol, document_symbols, workspace_symbols},
    target::{NavigationTarget, SymbolKind},
    type_hierarchy::{prepare_type_hierarchy, subtypes, supertypes},
};
use crate::{
    model::FileId,
    syntax::{TextRange, TextSize},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FilePosition {
    pub file: FileId,
    pub offset: TextSize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FileRange {
    pub file: FileId,
    pub range: TextRange,
}
