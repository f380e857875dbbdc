//! A method's definition, from its header alone.

use super::Reader;
use crate::syntax::{
    Ident, Name, TextRange, TextSize,
    lower::Lowering,
    outline::{MethodDef, Side},
    text::ident,
    tree::{Kind, Node, Source},
};

#[derive(Clone, Copy)]
pub(super) struct Owner {
    pub class: Ident,
    pub side: Side,
}

impl Owner {
    pub fn among(source: Source, parts: &[Node]) -> Option<Owner> {
        let find = |kind| parts.iter().find(|&&part| Kind::of(part) == kind);
        let class = ident(source.text, source.range(*find(Kind::ClassName)?));
        Some(Owner { class, side: find(Kind::ClassSide).map_or(Side::Instance, |_| Side::Class) })
    }
}

impl<'t> Reader<'_, 't> {
    /// `owner` is given where the method does not name its class.
    pub(super) fn method(
        &mut self,
        method: Node<'t>,
        owner: Option<Owner>,
        protocol: Option<Name>,
    ) {
        self.cursor.reset(method);
        self.cursor.goto_last_child();
        let is_suspect = Kind::of(self.cursor.node()) == Kind::Suspect || method.has_error();
        let definition = self.method_header(method, owner, protocol);
        self.outline.methods.extend(definition);
        if is_suspect {
            let mut lowering = Lowering::new(self.source, method);
            lowering.method(method);
            self.outline.errors.extend(lowering.finish().errors);
        }
    }

    /// `None` while the method has no selector.
    fn method_header(
        &mut self,
        method: Node<'t>,
        mut owner: Option<Owner>,
        protocol: Option<Name>,
    ) -> Option<MethodDef> {
        let mut range = self.source.range(method);
        self.cursor.reset(method);
        self.cursor.goto_first_child();
        loop {
            let part = self.cursor.node();
            match Kind::of(part) {
                Kind::ClassName => {
                    owner = Some(Owner { class: self.ident(part), side: Side::Instance })
                }
                Kind::ClassSide => owner.as_mut()?.side = Side::Class,
                Kind::Pattern => break,
                Kind::MissingSelector => return None,
                _ => {}
            }
            self.cursor.goto_next_sibling().then_some(())?;
        }
        let Owner { class, side } = owner?;
        let pattern_node = self.cursor.node();
        let pattern = self.source.range(pattern_node);
        let body = match self.opening_bracket() {
            Some(opener) if self.has_closing_bracket(method) => {
                TextRange::new(opener.end(), range.end() - TextSize::new(1))
            }
            opener => {
                range = range.cover_offset(self.end_of_indentation(range.end()));
                TextRange::new(opener.unwrap_or(pattern).end(), range.end())
            }
        };
        let keywords = pattern_node
            .children(&mut self.cursor)
            .filter(|&part| Kind::of(part) == Kind::Selector);
        let keywords: Vec<TextRange> = keywords.map(|keyword| self.source.range(keyword)).collect();
        let selector = self.source.selector(&keywords);
        Some(MethodDef { class, side, selector, protocol, range, pattern, body })
    }

    /// With the cursor on the pattern.
    fn opening_bracket(&mut self) -> Option<TextRange> {
        while self.cursor.goto_next_sibling() {
            let part = self.cursor.node();
            if !part.is_extra() {
                let opens = matches!(Kind::of(part), Kind::Open | Kind::MissingDelimiter);
                return opens.then(|| self.source.range(part));
            }
        }
        None
    }

    fn has_closing_bracket(&mut self, method: Node<'t>) -> bool {
        self.cursor.reset(method);
        self.cursor.goto_last_child();
        if Kind::of(self.cursor.node()) != Kind::Suspect {
            return Kind::of(self.cursor.node()) == Kind::Close;
        }
        method.children(&mut self.cursor).any(|part| Kind::of(part) == Kind::Close)
    }

    /// Whoever types a method without brackets has the cursor in the blanks after its last token.
    fn end_of_indentation(&self, end: TextSize) -> TextSize {
        let rest = &self.source.seen()[end.into()..];
        let space = &rest[..rest.len() - rest.trim_ascii_start().len()];
        end + TextSize::of(space.trim_end_matches(['\n', '\r']))
    }
}
