//! Semantic tokens, folding and selection ranges.

use tower_lsp::lsp_types::{
    FoldingRange, FoldingRangeKind, FoldingRangeParams, Position, Range, SelectionRange,
    SelectionRangeParams, SemanticToken, SemanticTokenModifier, SemanticTokenType, SemanticTokens,
    SemanticTokensLegend, SemanticTokensParams, SemanticTokensRangeParams,
    SemanticTokensRangeResult, SemanticTokensResult, Url,
};

use crate::{
    ide::{self, FilePosition, Fold, TokenKind},
    server::workspace::{Document, Snapshot},
    syntax::TextRange,
};

/// The answer nests, JSON is read recursively, and a chain of messages has a step for each.
pub const MAX_SELECTION_STEPS: usize = 100;

/// Standard types only, each its own, so that every theme tells the variables apart.
const TOKEN_TYPES: [(TokenKind, SemanticTokenType); 8] = [
    (TokenKind::Argument, SemanticTokenType::PARAMETER),
    (TokenKind::Temporary, SemanticTokenType::VARIABLE),
    (TokenKind::InstanceVariable, SemanticTokenType::PROPERTY),
    (TokenKind::ClassVariable, SemanticTokenType::ENUM_MEMBER),
    (TokenKind::Class, SemanticTokenType::CLASS),
    (TokenKind::Trait, SemanticTokenType::INTERFACE),
    (TokenKind::Selector, SemanticTokenType::METHOD),
    (TokenKind::Receiver, SemanticTokenType::KEYWORD),
];

type Test = fn(&ide::SemanticToken) -> bool;
const TOKEN_MODIFIERS: [(Test, SemanticTokenModifier); 4] = [
    (|token| token.is_declaration, SemanticTokenModifier::DECLARATION),
    (|token| token.is_assigned, SemanticTokenModifier::MODIFICATION),
    (|token| token.is_built_in, SemanticTokenModifier::DEFAULT_LIBRARY),
    (|token| token.kind == TokenKind::ClassVariable, SemanticTokenModifier::STATIC),
];

pub fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: TOKEN_TYPES.map(|(_, name)| name).into(),
        token_modifiers: TOKEN_MODIFIERS.map(|(_, name)| name).into(),
    }
}

pub fn all_tokens(
    snapshot: &mut Snapshot,
    params: SemanticTokensParams,
) -> Option<SemanticTokensResult> {
    tokens(snapshot, &params.text_document.uri, None).map(Into::into)
}

pub fn tokens_in_range(
    snapshot: &mut Snapshot,
    params: SemanticTokensRangeParams,
) -> Option<SemanticTokensRangeResult> {
    tokens(snapshot, &params.text_document.uri, Some(params.range)).map(Into::into)
}

pub fn folding_ranges(
    snapshot: &mut Snapshot,
    params: FoldingRangeParams,
) -> Option<Vec<FoldingRange>> {
    let document = snapshot.focus(&params.text_document.uri)?;
    let can = &snapshot.editor.can;
    let folds = document.with_bodies(|it| ide::folding_ranges(&snapshot.model, document.file, it));
    let mut ranges: Vec<_> =
        folds.into_iter().map(|fold| folding_range(&document, fold, can.fold_lines_only)).collect();
    ranges.retain(|range| range.start_line < range.end_line);
    ranges.dedup_by_key(|range| range.start_line);
    ranges.truncate(can.folding_limit.unwrap_or(usize::MAX));
    Some(ranges)
}

/// One answer for each position, as LSP requires.
pub fn selection_ranges(
    snapshot: &mut Snapshot,
    params: SelectionRangeParams,
) -> Option<Vec<SelectionRange>> {
    let document = snapshot.focus(&params.text_document.uri)?;
    let around = |position: Position| {
        let steps = document.offset(position).map(|offset| {
            ide::selection_ranges(&snapshot.model, FilePosition { file: document.file, offset })
        });
        let mut steps = steps.unwrap_or_default();
        steps.truncate(MAX_SELECTION_STEPS);
        let nested = steps.into_iter().rev().fold(None, |parent: Option<SelectionRange>, step| {
            Some(SelectionRange { range: document.range(step), parent: parent.map(Box::new) })
        });
        nested.unwrap_or(SelectionRange { range: Range::new(position, position), parent: None })
    };
    Some(params.positions.into_iter().map(around).collect())
}

fn tokens(snapshot: &mut Snapshot, uri: &Url, within: Option<Range>) -> Option<SemanticTokens> {
    let document = snapshot.focus(uri)?;
    let within = within.map(|range| document.text_range(range));
    let found = document.with_bodies(|it| ide::semantic_tokens(&snapshot.model, document.file, it));
    let visible =
        found.iter().filter(|token| within.is_none_or(|it| it.intersect(token.range).is_some()));
    let mut previous = Position::default();
    let encoded = visible.filter_map(|token| {
        let token_type = TOKEN_TYPES.iter().position(|(kind, _)| *kind == token.kind)? as u32;
        let modifiers = TOKEN_MODIFIERS
            .into_iter()
            .zip(0..)
            .map(|((holds, _), bit)| u32::from(holds(token)) << bit);
        let Range { start, end } = document.range(document.first_line_of(token.range));
        let before = std::mem::replace(&mut previous, start);
        Some(SemanticToken {
            delta_line: start.line - before.line,
            delta_start: start.character
                - if start.line == before.line { before.character } else { 0 },
            length: end.character - start.character,
            token_type,
            token_modifiers_bitset: modifiers.sum(),
        })
    });
    Some(SemanticTokens { result_id: None, data: encoded.collect() })
}

fn folding_range(document: &Document, fold: Fold, lines_only: bool) -> FoldingRange {
    let Range { start, end } = document.range(fold.range);
    // Hiding the last line would hide what follows on it, and a lone bracket is better left too.
    let rest = TextRange::new(
        fold.range.end(),
        document.end_of_line(fold.range.end()).max(fold.range.end()),
    );
    let last_line = document
        .lines
        .index
        .line_range(end.line)
        .map_or("", |line| document.source.text[line].trim());
    let keeps_last_line = lines_only
        && (last_line.len() == 1 || document.source.text[rest].contains(char::is_alphanumeric));
    FoldingRange {
        start_line: start.line,
        start_character: (!lines_only).then_some(start.character),
        end_line: end.line.saturating_sub(u32::from(keeps_last_line)),
        end_character: (!lines_only).then_some(end.character),
        kind: fold.is_comment.then_some(FoldingRangeKind::Comment),
        collapsed_text: None,
    }
}
