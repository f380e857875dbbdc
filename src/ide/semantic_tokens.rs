//! What each name in a file stands for, which a grammar alone cannot tell.

use super::{
    BodyCache, Code, nesting::Nesting, spelling::is_capitalized, symbol_at::pattern_parts,
};
use crate::{
    model::{Binding, FileId, Model, Origin},
    syntax::{
        Ident, TextRange,
        ast::{ExprKind, LocalKind},
        is_word_character,
        outline::{ClassDef, ClassKind},
    },
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SemanticToken {
    /// Within one line.
    pub range: TextRange,
    pub kind: TokenKind,
    pub is_declaration: bool,
    pub is_assigned: bool,
    pub is_built_in: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TokenKind {
    Argument,
    Temporary,
    InstanceVariable,
    ClassVariable,
    /// Also a capitalized name that nothing loaded declares, which is nearly always a class.
    Class,
    Trait,
    /// A name or keyword in a send or a pattern. Binary selectors are left to the grammar.
    Selector,
    /// `self`, `super`, `thisContext` and `thisProcess`.
    Receiver,
}

/// In source order, and never overlapping.
pub fn semantic_tokens(model: &Model, file: FileId, cache: &mut BodyCache) -> Vec<SemanticToken> {
    let model = &model.seen_from(file);
    let source = model.file(file);
    let mut tokens = Tokens { model, origin: source.origin, found: Vec::new() };
    source.outline.classes.iter().for_each(|class| tokens.add_class_definition(class));
    source.outline.methods.iter().for_each(|method| _ = tokens.add_class(method.class));
    cache.for_each_code(model, file, |code| tokens.add_code(code));

    let mut found = tokens.found;
    found.retain(|it| source.text[it.range].starts_with(is_word_character));
    found.sort_by_key(|token| token.range.start());
    found.dedup_by(|next, kept| next.range.start() < kept.range.end());
    found
}

struct Tokens<'a> {
    model: &'a Model,
    origin: Origin,
    found: Vec<SemanticToken>,
}

impl Tokens<'_> {
    fn add_class_definition(&mut self, class: &ClassDef) {
        self.add_class(class.name).is_declaration = class.kind != ClassKind::Extension;
        let traits = class.traits.iter().chain(&class.class_traits).map(|term| &term.name);
        for &named in class.superclass.iter().chain(&class.pools).chain(traits) {
            self.add_class(named);
        }
        for variable in class.instance_variables.iter().chain(&class.class_instance_variables) {
            self.add(variable.range, TokenKind::InstanceVariable).is_declaration = true;
        }
        for variable in &class.class_variables {
            self.add(variable.range, TokenKind::ClassVariable).is_declaration = true;
        }
    }

    fn add_code(&mut self, code: &Code) {
        let body = &code.body;
        for part in code.method.into_iter().flat_map(|it| pattern_parts(self.model, it)) {
            self.add(part, TokenKind::Selector).is_declaration = true;
        }
        for local in body.locals.values() {
            self.add(local.ident.range, local_kind(local.kind)).is_declaration = true;
        }
        let nesting = Nesting::new(body);
        for (id, expr) in body.exprs.iter() {
            match &expr.kind {
                ExprKind::Variable(name) => {
                    let ident = Ident { name: *name, range: expr.range };
                    if let Some(token) = self.add_variable(code, ident, code.resolution.binding(id))
                    {
                        token.is_assigned = nesting.assignment_to(id).is_some();
                    }
                }
                ExprKind::Send { message, .. } => {
                    message.parts.iter().for_each(|&part| _ = self.add(part, TokenKind::Selector));
                }
                ExprKind::SelfRef
                | ExprKind::Super
                | ExprKind::ThisContext
                | ExprKind::ThisProcess => {
                    self.add(expr.range, TokenKind::Receiver);
                }
                _ => {}
            }
        }
    }

    fn add_variable(
        &mut self,
        code: &Code,
        ident: Ident,
        binding: Binding,
    ) -> Option<&mut SemanticToken> {
        let kind = match binding {
            Binding::Local(local) => local_kind(code.body[local].kind),
            Binding::Playground(_) => TokenKind::Temporary,
            Binding::Instance { .. } => TokenKind::InstanceVariable,
            Binding::Shared { .. } => TokenKind::ClassVariable,
            Binding::Global(name) if !is_capitalized(name) => return None,
            Binding::Class(_) | Binding::Global(_) => return Some(self.add_class(ident)),
        };
        Some(self.add(ident.range, kind))
    }

    fn add_class(&mut self, Ident { name, range }: Ident) -> &mut SemanticToken {
        let class = self.model.class_named(name, self.origin);
        let is_trait = class.is_some_and(|it| self.model.is_trait(it));
        let token = self.add(range, if is_trait { TokenKind::Trait } else { TokenKind::Class });
        token.is_built_in = class.is_some_and(|it| it.built_in);
        token
    }

    fn add(&mut self, range: TextRange, kind: TokenKind) -> &mut SemanticToken {
        let (is_declaration, is_assigned, is_built_in) = (false, false, false);
        self.found.push_mut(SemanticToken { range, kind, is_declaration, is_assigned, is_built_in })
    }
}

fn local_kind(kind: LocalKind) -> TokenKind {
    match kind {
        LocalKind::Argument => TokenKind::Argument,
        LocalKind::Temporary | LocalKind::PrimitiveError => TokenKind::Temporary,
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use super::*;
    use crate::ide::fixture::Fixture;

    #[test]
    fn names_are_told_apart_also_in_a_half_typed_method() {
        let Fixture { model, files, .. } = Fixture::new(
            "
            Trait << #TLid
            Object << #Jar slots: { #level }; sharedVariables: { #Count }; traits: TLid
            Jar >> pour: amount into: cup [
                | rest | rest := level - amount + Count + stray.
                ^ [ :level | self mix: level with: (Morph
            ]",
        );
        let text = &model.file(files[0]).text;
        let tokens = semantic_tokens(&model, files[0], &mut BodyCache::default());
        let show = |it: &SemanticToken| {
            let marks = [
                (it.is_declaration, " declared"),
                (it.is_assigned, " assigned"),
                (it.is_built_in, " built in"),
            ];
            let marks: String =
                marks.iter().filter(|(is_set, _)| *is_set).map(|(_, it)| *it).collect();
            format!("{} {:?}{marks}\n", &text[it.range], it.kind)
        };
        expect![[r#"
            TLid Trait declared
            Object Class built in
            Jar Class declared
            level InstanceVariable declared
            Count ClassVariable declared
            TLid Trait
            Jar Class
            pour: Selector declared
            amount Argument declared
            into: Selector declared
            cup Argument declared
            rest Temporary declared
            rest Temporary assigned
            level InstanceVariable
            amount Argument
            Count ClassVariable
            level Argument declared
            self Receiver
            mix: Selector
            level Argument
            with: Selector
            Morph Class
        "#]]
        .assert_eq(&tokens.iter().map(show).collect::<String>());
    }
}
