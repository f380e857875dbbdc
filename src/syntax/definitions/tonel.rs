//! Tonel's metadata: the definition at the top of a file, and each method's category.

use super::{Reader, empty_class, layout_named, traits};
use crate::syntax::{
    Ident, Name, SyntaxError, TextRange, deep,
    outline::{ClassDef, ClassKind, SpecialVariable},
    text::{ident, is_identifier, unquoted, words},
    tree::{Kind, Node, children},
};

/// A key of a STON map, and its value or the elements of its list. All are without quotes.
pub(super) struct Entry {
    pub key: TextRange,
    pub values: Vec<TextRange>,
}

/// `None` for a package, and where the name is missing.
pub(super) fn class(
    text: &str,
    kind: &str,
    range: TextRange,
    entries: &[Entry],
) -> Option<ClassDef> {
    let kind = match kind {
        "Class" => ClassKind::Class,
        "Trait" => ClassKind::Trait,
        "Extension" => ClassKind::Extension,
        _ => return None,
    };
    let values = |key: &str| {
        let entry = entries.iter().find(|entry| &text[entry.key] == key);
        entry.map_or(&[][..], |entry| &entry.values)
    };
    let single = |key: &str| values(key).first().copied();
    // A slot is written `#name => SlotClass`.
    let names = |key: &str| -> Vec<Ident> {
        values(key).iter().filter_map(|&value| words(text, value).next()).collect()
    };
    let special = |&value: &TextRange| {
        let ident = words(text, value).next().filter(|_| text[value].contains("=>"))?;
        Some(SpecialVariable { ident, definition: unescaped(&text[value]) })
    };
    let variables = ["instVars", "classInstVars", "classVars"].into_iter().flat_map(values);
    let composition =
        |key: &str| single(key).map_or_else(Vec::new, |written| traits::parse(text, written));

    let name = ident(text, single("name").filter(|&name| is_identifier(&text[name]))?);
    let own_traits = composition("traits");
    Some(ClassDef {
        superclass: names("superclass").pop().filter(|parent| parent.name.as_str() != "nil"),
        layout: single("type").map(|written| layout_named(&text[written])).unwrap_or_default(),
        instance_variables: names("instVars"),
        class_instance_variables: names("classInstVars"),
        class_variables: names("classVars"),
        special_variables: variables.filter_map(special).collect(),
        pools: names("pools"),
        class_traits: traits::unless_implied(composition("classTraits"), &own_traits),
        traits: own_traits,
        package: single("package").or(single("category")).map(|package| unescaped(&text[package])),
        tag: single("tag").map(|tag| unescaped(&text[tag])),
        ..empty_class(kind, name, range)
    })
}

/// The category in a method's metadata: `{ #category : 'accessing' }`.
pub(super) fn protocol(metadata: &str) -> Option<Name> {
    let (_, after_key) = metadata.split_once("#category")?;
    let value = after_key.trim_start().strip_prefix(':')?.trim_start().trim_start_matches('#');
    let Some(quoted) = value.strip_prefix('\'') else {
        return value.split([' ', ',', '}', '\r', '\n']).next().map(Name::new);
    };
    let mut is_escaped = false;
    let end = quoted.find(|character| {
        let closes = character == '\'' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        closes
    })?;
    Some(unescaped(&quoted[..end]))
}

fn unescaped(written: &str) -> Name {
    if !written.contains('\\') {
        return Name::new(written);
    }
    let mut value = String::new();
    let mut characters = written.chars();
    while let Some(character) = characters.next() {
        value.extend(match character {
            '\\' => match characters.next() {
                Some('n' | 'r' | 't') => Some(' '),
                Some('u') => {
                    let digits: String = characters.by_ref().take(4).collect();
                    u32::from_str_radix(&digits, 16).ok().and_then(char::from_u32)
                }
                escaped => escaped,
            },
            _ => Some(character),
        });
    }
    Name::new(&value)
}

impl<'t> Reader<'_, 't> {
    pub(super) fn tonel_definition(&mut self, node: Node<'t>, comment: Option<TextRange>) {
        let [kind, .., map] = children(node, &mut self.cursor)[..] else { return };
        let (entries, error) = self.entries(map);
        let class =
            class(self.source.text, self.source.slice(kind), self.source.range(node), &entries);
        let is_nameless = class.is_none() && self.source.slice(kind) != "Package";
        let nameless = || {
            SyntaxError::malformed(
                self.source.range(kind),
                "expected `#name : 'ClassName'` in this definition",
            )
        };
        let error = error.or_else(|| is_nameless.then(nameless));
        self.outline.errors.extend(error);
        if let Some(class) = class {
            self.add_class(ClassDef { comment, ..class });
        }
    }

    pub(super) fn tonel_protocol(&mut self, metadata: Node) -> Option<Name> {
        let written = self.source.slice(metadata);
        let protocol = protocol(written);
        if !written.ends_with('}') || protocol.is_none() && written.contains("#category") {
            let message = "expected metadata such as `{ #category : 'accessing' }`";
            self.outline.errors.push(SyntaxError::malformed(self.source.range(metadata), message));
        }
        protocol
    }

    /// With the first error in the map.
    fn entries(&mut self, map: Node<'t>) -> (Vec<Entry>, Option<SyntaxError>) {
        let mut first_error = None;
        let mut entries = Vec::new();
        self.each_part(map, &mut first_error, |this, pair, first_error| {
            let mut values = Vec::new();
            this.scalars(pair, &mut values, first_error);
            if !values.is_empty() {
                entries.push(Entry { key: values.remove(0), values });
            }
        });
        (entries, first_error)
    }

    fn scalars(
        &mut self,
        node: Node<'t>,
        found: &mut Vec<TextRange>,
        first_error: &mut Option<SyntaxError>,
    ) {
        self.each_part(node, first_error, |this, part, first_error| match Kind::of(part) {
            Kind::StonScalar => found.push(unquoted(this.source.text, this.source.range(part))),
            _ => deep(|| this.scalars(part, found, first_error)),
        });
    }

    /// Visits the pairs and values in a STON node, and notes the first repair among them.
    fn each_part(
        &mut self,
        node: Node<'t>,
        first_error: &mut Option<SyntaxError>,
        mut visit: impl FnMut(&mut Self, Node<'t>, &mut Option<SyntaxError>),
    ) {
        let parts = children(node, &mut self.cursor);
        let (source, is_pair) = (self.source, Kind::of(node) == Kind::StonPair);
        for (place, &part) in parts.iter().enumerate() {
            let expected = |wanted| {
                SyntaxError::expected_before(source.text, source.range(part).start(), wanted)
            };
            let error = match Kind::of(part) {
                Kind::StonPair | Kind::StonScalar | Kind::StonList | Kind::StonMap => {
                    visit(self, part, first_error);
                    continue;
                }
                _ if first_error.is_some() => continue,
                Kind::MissingExpression => expected("a value"),
                Kind::MissingDelimiter if is_pair => expected("`:`"),
                Kind::MissingDelimiter if place + 1 < parts.len() => expected("`,`"),
                Kind::MissingDelimiter => SyntaxError::unclosed(
                    source.text,
                    source.range(parts[0]),
                    source.range(part).start(),
                ),
                Kind::Unexpected | Kind::Unknown
                    if source.slice(part).trim_start_matches('#').starts_with('\'') =>
                {
                    SyntaxError::malformed(source.range(part), "expected `'` to close this string")
                }
                Kind::Unexpected | Kind::Unknown => {
                    SyntaxError::unexpected(source.text, source.range(part))
                }
                _ => continue,
            };
            *first_error = Some(error);
        }
    }
}
