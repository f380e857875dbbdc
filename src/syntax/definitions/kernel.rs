//! Outlines the built-in classes from the starts of their lines, which is far quicker than parsing.

use memchr::memmem::Finder;

use super::tonel::{self, Entry};
use crate::syntax::{
    Ident, Name, TextRange,
    outline::{ClassDef, Form, MethodDef, Outline, Side},
    text::{span, unquoted},
};

/// The same as `outline` for valid Tonel in which each key, category and method header has a line
/// of its own, and nothing inside a method starts in column 0. Another layout is parsed in full.
pub fn outline_kernel(text: &str) -> Outline {
    Lines { text, next: 0 }.outline().unwrap_or_else(|| super::outline(text))
}

struct Lines<'a> {
    text: &'a str,
    next: usize,
}

impl<'a> Lines<'a> {
    fn outline(&mut self) -> Option<Outline> {
        let comment = self.comment();
        let class = ClassDef { comment, ..self.definition()? };
        let owner = class.name.name;
        let mut outline = Outline { form: Form::Tonel, classes: vec![class], ..Outline::default() };
        let method_end = Finder::new("\n]");
        // Interning is much of the work, and most methods repeat the protocol before them.
        let (mut protocol, mut last_category) = (None, ("", None));
        while let Some((start, line)) = self.line() {
            if line.starts_with('{') {
                if line != last_category.0 {
                    last_category = (line, tonel::protocol(line));
                }
                protocol = last_category.1;
            } else if !line.is_empty() {
                let closer = start + method_end.find(&self.text.as_bytes()[start..])? + 1;
                outline.methods.push(self.method(owner, start, line, closer, protocol.take())?);
                self.next = closer + 1;
            }
        }
        Some(outline)
    }

    fn line(&mut self) -> Option<(usize, &'a str)> {
        let (start, rest) = (self.next, self.text.get(self.next..)?);
        let length = memchr::memchr(b'\n', rest.as_bytes()).unwrap_or(rest.len());
        self.next += length + 1;
        Some((start, &rest[..length]))
    }

    fn comment(&mut self) -> Option<TextRange> {
        let end = self.text.strip_prefix('"')?;
        let end = ["\"\nClass {", "\"\nTrait {"].iter().find_map(|next| end.find(next))? + 2;
        self.next = end + 1;
        Some(span(0, end))
    }

    fn definition(&mut self) -> Option<ClassDef> {
        let start = self.next;
        let (kind, _) = self.text[start..].split_once(" {")?;
        let close = start + self.text[start..].find("}\n")?;
        let close =
            if kind == "Extension" { close } else { start + self.text[start..].find("\n}\n")? + 1 };
        self.next = start + kind.len() + 2;
        let mut entries = Vec::new();
        while self.next < close {
            let (line_start, line) = self.line()?;
            if !line.is_empty() {
                entries.push(self.entry(line_start, line)?);
            }
        }
        self.next = close + 1;
        tonel::class(self.text, kind, span(start, close + 1), &entries)
    }

    /// `#key : 'value',` or `#key : [ 'one', 'two' ],`
    fn entry(&self, start: usize, line: &str) -> Option<Entry> {
        let (key, value) = line.split_once(" : ")?;
        let is_quoted = value.starts_with('\'') || value.starts_with('[') && value.contains(']');
        let key = unquoted(self.text, span(start + key.find('#')?, start + key.len()));
        let quotes: Vec<usize> = line.match_indices('\'').map(|(place, _)| start + place).collect();
        let values =
            quotes.as_chunks().0.iter().map(|&[open, close]| span(open + 1, close)).collect();
        is_quoted.then_some(Entry { key, values })
    }

    /// `line` is `Class >> pattern [` or `Class class >> pattern [`.
    fn method(
        &self,
        owner: Name,
        start: usize,
        line: &str,
        closer: usize,
        protocol: Option<Name>,
    ) -> Option<MethodDef> {
        let class = owner.as_str();
        let rest = line.strip_suffix(" [")?.strip_prefix(class)?.strip_prefix(' ')?;
        let (side, pattern) = match rest.strip_prefix(">> ") {
            Some(pattern) => (Side::Instance, pattern),
            None => (
                Side::Class,
                rest.strip_prefix("class >> ").or(rest.strip_prefix("classSide >> "))?,
            ),
        };
        let selector = Name::new(&pattern.split(' ').step_by(2).collect::<String>());
        let opener = start + line.len() - 1;
        Some(MethodDef {
            class: Ident { name: owner, range: span(start, start + class.len()) },
            side,
            selector,
            protocol,
            range: span(start, closer + 1),
            pattern: span(opener - 1 - pattern.len(), opener - 1),
            body: span(opener + 1, closer),
        })
    }
}
