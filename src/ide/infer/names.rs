//! What a name suggests: `aString`, `outputStream`, `shapes`, `index`.

use super::{Frame, Inference, Type};
use crate::{
    model::{ClassId, Model, Origin},
    syntax::Name,
};

/// The class of one of the global variables that every run has.
pub fn class_of_global(model: &Model, global: Name, origin: Origin) -> Option<ClassId> {
    let class = match global.as_str() {
        "Smalltalk" => "SmalltalkImage",
        "Transcript" => "TranscriptStream",
        "Processor" => "ProcessorScheduler",
        _ => return None,
    };
    model.class_named(Name::existing(class)?, origin)
}

impl Inference<'_> {
    /// From a variable's name, or from a unary selector such as `outputStream`.
    pub(super) fn by_name(&self, frame: &Frame, name: &str) -> Type {
        self.with_name_hint(Type::unknown(), frame.holder.map(|it| it.class), name)
    }

    /// Adds what the name suggests to a value that is not fully known. `home` is the class in
    /// which the name is written.
    pub(super) fn with_name_hint(&self, value: Type, home: Option<ClassId>, name: &str) -> Type {
        if name.contains(':') || !value.is_open && value.element.is_some() {
            return value;
        }
        let name = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let after_article = ["an", "a"].iter().find_map(|article| {
            name.strip_prefix(article).filter(|rest| rest.starts_with(char::is_uppercase))
        });
        let confidence = if after_article.is_some() { 0.6 } else { 0.25 };
        let name = capitalized(after_article.unwrap_or(name));
        let named = Type::any_of(alternatives(&name).filter_map(|it| self.named_class(it, home)));
        let hint = match singular(&name).filter(|_| named.candidates.is_empty()) {
            Some(one) => {
                let element = self.named_class(&one, home).unwrap_or_default().guessed(0.4);
                self.kind_of("Collection").guessed(0.15).holding(element)
            }
            None => named.guessed(confidence),
        };
        match value.is_open {
            true => value.or(hint),
            false => Type { element: hint.element, ..value },
        }
    }

    /// The class that the longest run of final words names, also with the project's prefix.
    fn named_class(&self, words: &str, home: Option<ClassId>) -> Option<Type> {
        let prefix = home.map_or("", |home| project_prefix(home.name.as_str()));
        let starts = words.char_indices().filter(|(_, c)| c.is_uppercase());
        let behavior = starts.map(|(at, _)| &words[at..]).find_map(|tail| {
            let prefixed =
                || self.well_known(&format!("{prefix}{tail}")).filter(|_| !prefix.is_empty());
            prefixed().or_else(|| self.well_known(synonym(tail).unwrap_or(tail)))
        })?;
        (Some(behavior) != self.well_known("Object")).then(|| Type::kind_of(behavior))
    }
}

/// `String` and `Symbol` of `StringOrSymbol`.
fn alternatives(name: &str) -> impl Iterator<Item = &str> {
    let is_separator = |&at: &usize| at > 0 && name[at + 2..].starts_with(char::is_uppercase);
    let separator = name.match_indices("Or").map(|(at, _)| at).find(is_separator);
    let (first, second) = separator.map_or((name, None), |at| (&name[..at], Some(&name[at + 2..])));
    [first].into_iter().chain(second)
}

fn synonym(word: &str) -> Option<&'static str> {
    Some(match word {
        "Block" | "Closure" | "Action" | "Predicate" => "BlockClosure",
        "Char" | "Ch" | "Letter" => "Character",
        "Bool" | "Flag" => "Boolean",
        "Dict" | "Map" => "Dictionary",
        "Str" | "Name" | "Line" | "Word" | "Title" | "Label" | "Prefix" | "Suffix" => "String",
        "Selector" => "Symbol",
        "Int" | "Index" | "Count" | "Size" | "Length" | "Offset" | "Byte" | "I" | "J" | "N" => {
            "Integer"
        }
        "Num" | "Amount" | "Sum" | "Total" | "Width" | "Height" => "Number",
        "List" | "Sequence" => "SequenceableCollection",
        "Assoc" => "Association",
        "Ex" => "Exception",
        _ => return None,
    })
}

/// `Sp` of `SpPresenter`, and `RB` of `RBParser`. Smalltalk has these for want of namespaces.
fn project_prefix(class: &str) -> &str {
    const MAX_PREFIX: usize = 5;
    let starts_word = |&(at, c): &(usize, char)| {
        at > 0 && c.is_uppercase() && class[at + c.len_utf8()..].starts_with(char::is_lowercase)
    };
    let second_word = class.char_indices().find(starts_word).map(|(at, _)| at);
    &class[..second_word.filter(|&at| at <= MAX_PREFIX).unwrap_or(0)]
}

fn singular(name: &str) -> Option<String> {
    match name.strip_suffix('s')? {
        stem if stem.len() < 3 || stem.ends_with(['s', 'u', 'i']) => None,
        stem if stem.ends_with("sse") => Some(stem.trim_end_matches('e').to_owned()),
        stem => Some(stem.strip_suffix("ie").map_or(stem.to_owned(), |it| format!("{it}y"))),
    }
}

fn capitalized(name: &str) -> String {
    let mut characters = name.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}
