//! What may be typed at the cursor.

mod overriding;
mod selectors;
mod variables;

pub(super) use self::selectors::understood;
use super::{
    FilePosition, SymbolKind,
    fuzzy::Query,
    probe::{probe, word_at},
};
use crate::{
    model::Model,
    syntax::{
        TextRange, TextSize,
        ast::{ExprKind, Literal},
    },
};

/// A longer list is cut and marked incomplete, so that the editor asks again as typing goes on.
pub const MAX_COMPLETIONS: usize = 100;

/// Stands for the word being typed.
const PLACEHOLDER: &str = "zzCursor";

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Completions {
    /// What is typed of the word, which an item replaces.
    pub range: TextRange,
    /// Best first.
    pub items: Vec<Completion>,
    pub is_incomplete: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Completion {
    pub label: String,
    pub kind: SymbolKind,
    pub detail: String,
    pub filter_text: String,
    /// For an editor without snippets.
    pub insert: String,
    /// In LSP's snippet syntax.
    pub snippet: Option<String>,
    /// Where `documentation` has more to say.
    pub documented: Option<FilePosition>,
}

pub fn completions(model: &Model, position: FilePosition) -> Option<Completions> {
    let model = &model.seen_from(position.file);
    let text = &*model.file(position.file).text;
    let word = word_at(text, position.offset)?;
    let range = TextRange::new(word.start(), position.offset);
    let mut request = Request {
        model,
        position,
        word,
        typed: &text[range],
        query: Query::new(&text[range]),
        items: Vec::new(),
        is_incomplete: false,
    };
    if request.typed.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    request.fill(text);
    let Request { mut items, is_incomplete, .. } = request;
    let is_incomplete = is_incomplete || items.len() > MAX_COMPLETIONS;
    items.truncate(MAX_COMPLETIONS);
    (!items.is_empty() || is_incomplete).then_some(Completions { range, items, is_incomplete })
}

struct Request<'a> {
    model: &'a Model,
    position: FilePosition,
    /// The whole word, also what follows the cursor.
    word: TextRange,
    typed: &'a str,
    query: Query,
    items: Vec<Completion>,
    is_incomplete: bool,
}

impl Request<'_> {
    fn fill(&mut self, text: &str) {
        if let Some(behavior) = self.behavior_in_header(text) {
            return self.add_overrides(behavior, text);
        }
        if self.is_class_reference_in_definition() {
            return self.add_classes();
        }
        // Without its colon, a keyword under the cursor reads like any other word.
        let after = &text[usize::from(self.word.end())..];
        if after.starts_with(':') && !after.starts_with(":=") && !self.word.is_empty() {
            self.word = TextRange::new(self.word.start(), self.word.end() + TextSize::of(':'));
        }
        let code = probe(self.model, self.position, self.word, PLACEHOLDER);
        let placeholder = TextRange::at(self.word.start(), TextSize::of(PLACEHOLDER));
        for expr in code.body.exprs.values() {
            match &expr.kind {
                ExprKind::Variable(_) if expr.range == placeholder => {
                    return self.add_variables(&code);
                }
                ExprKind::Send { receiver, message } if message.parts == [placeholder] => {
                    return self.add_messages(&code, *receiver);
                }
                ExprKind::Literal(Literal::Symbol(it)) if it.range == placeholder => {
                    return self.add_symbols();
                }
                _ => {}
            }
        }
    }

    fn is_class_reference_in_definition(&self) -> bool {
        self.model.file(self.position.file).outline.classes.iter().any(|class| {
            let traits = class.traits.iter().chain(&class.class_traits).map(|term| &term.name);
            let mut named = class.superclass.iter().chain(&class.pools).chain(traits);
            named.any(|ident| ident.range.contains_inclusive(self.position.offset))
        })
    }
}

impl Completion {
    fn plain(name: &str, kind: SymbolKind, detail: String) -> Completion {
        Completion {
            label: name.to_owned(),
            kind,
            detail,
            filter_text: name.to_owned(),
            insert: name.to_owned(),
            snippet: None,
            documented: None,
        }
    }
}

fn escape_snippet(text: &str) -> String {
    text.replace('\\', "\\\\").replace('$', "\\$").replace('}', "\\}")
}
