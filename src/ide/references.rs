//! Senders of a selector, readers and writers of a variable, and users of a class.
//!
//! Inference has no say here: every send of a selector is listed, whatever its receiver seems.

use rustc_hash::FxHashMap;

use super::{
    Code, FilePosition, Symbol, SymbolAt, symbol_at, symbol_at::pattern_parts, target::file_order,
};
use crate::{
    model::{
        Binding, ClassId, Context, FileId, Mention, MentionKind, Model, Origin, resolve_free_name,
    },
    syntax::{Name, TextRange, argument_count, ast::ExprId},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Reference {
    pub file: FileId,
    /// For a keyword send or pattern, the first keyword.
    pub range: TextRange,
    pub role: Role,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// For a selector, the pattern of each implementor.
    Declaration,
    Read,
    Write,
    Send,
    /// A symbol literal, or a selector in a trait composition.
    Symbol,
}

/// The user's files first, by path and position.
pub fn references(
    model: &Model,
    position: FilePosition,
    include_declaration: bool,
) -> Vec<Reference> {
    let model = &model.seen_from(position.file);
    let Some(at) = symbol_at(model, position) else { return Vec::new() };
    let mut found = Search { model, only_in: None }.references(&at, position.file);
    found.retain(|it| include_declaration || it.role != Role::Declaration);
    found
}

/// The references within the file, with every keyword of a send.
pub fn highlights(model: &Model, position: FilePosition) -> Vec<Reference> {
    let model = &model.seen_from(position.file);
    let Some(at) = symbol_at(model, position) else { return Vec::new() };
    let found = Search { model, only_in: Some(position.file) }.references(&at, position.file);
    match at.symbol {
        Symbol::Selector(selector) if argument_count(selector.as_str()) > 1 => {
            with_every_keyword(model, found)
        }
        _ => found,
    }
}

/// The sends of a selector, and the symbols that spell it.
pub(super) fn senders(model: &Model, selector: Name) -> Vec<Reference> {
    let search = Search { model, only_in: None };
    search.sorted(search.uses_of_selector(selector))
}

struct Search<'a> {
    model: &'a Model,
    only_in: Option<FileId>,
}

impl Search<'_> {
    fn references(&self, at: &SymbolAt, file: FileId) -> Vec<Reference> {
        let found = match (at.class(self.model), at.symbol, &at.code) {
            (Some(class), ..) => self.class(class),
            (_, Symbol::Selector(selector), _) => self.selector(selector),
            (
                _,
                Symbol::Variable(it @ (Binding::Local(_) | Binding::Playground(_))),
                Some(code),
            ) => within_code(code, it),
            (_, Symbol::Variable(binding), _) => self.variable(binding, file),
            (_, Symbol::Receiver, _) => Vec::new(),
        };
        self.sorted(found)
    }

    fn selector(&self, selector: Name) -> Vec<Reference> {
        let mut found = self.uses_of_selector(selector);
        for method in self.model.implementors(selector).filter(|it| self.covers(it.file)) {
            let first = pattern_parts(self.model, method).first().copied();
            found.extend(first.map(|range| Reference::new(method.file, range, Role::Declaration)));
        }
        found
    }

    fn uses_of_selector(&self, selector: Name) -> Vec<Reference> {
        let mentions = self.mentions(selector).into_iter().map(Reference::from);
        mentions.filter(|it| matches!(it.role, Role::Send | Role::Symbol)).collect()
    }

    fn class(&self, class: ClassId) -> Vec<Reference> {
        let sees =
            |file| self.model.class_named(class.name, self.model.file(file).origin) == Some(class);
        let mut found = self.uses(class.name, |binding| binding == Binding::Class(class));
        found.extend(
            self.mentions(class.name)
                .into_iter()
                .map(Reference::from)
                .filter(|it| it.role == Role::Symbol && sees(it.file)),
        );
        found.extend(self.declarations_of(class));
        found
    }

    fn variable(&self, binding: Binding, file: FileId) -> Vec<Reference> {
        if let Binding::Global(name) = binding {
            let mut found = self.uses(name, |other| other == binding);
            found.extend(
                self.declarations_of(self.model.class_or_placeholder(name, Origin::Workspace)),
            );
            // An undeclared lower-case name is a slip or a missing slot, not one shared variable.
            found.retain(|it| it.file == file || name.as_str().starts_with(char::is_uppercase));
            return found;
        }
        let Some(declaration) = self.model.declaration(binding) else { return Vec::new() };
        let is_same = |other| self.model.declaration(other) == Some(declaration);
        let mut found = self.uses(declaration.ident.name, is_same);
        found.push(Reference::new(declaration.file, declaration.ident.range, Role::Declaration));
        found
    }

    /// The reads and writes of a name where the scope chain gives a binding that `accept`s.
    fn uses(&self, name: Name, accept: impl Fn(Binding) -> bool) -> Vec<Reference> {
        let model = self.model;
        let accepts_in = |context: Context| match resolve_free_name(model, name, context) {
            // A trait's method may rely on a variable of the class that uses it.
            Binding::Global(_) if !accept(Binding::Global(name)) => {
                context.behavior.is_some_and(|it| {
                    model.all_trait_users(it.class).into_iter().any(|user| {
                        let behavior = Some(user.on(it.side));
                        accept(resolve_free_name(model, name, Context { behavior, ..context }))
                    })
                })
            }
            binding => accept(binding),
        };
        let mut verdicts: FxHashMap<Context, bool> = FxHashMap::default();
        let mut found: Vec<_> = self.mentions(name).into_iter().map(Reference::from).collect();
        found.retain(|it| {
            matches!(it.role, Role::Read | Role::Write) && {
                let context = match model.method_at(it.file, it.range.start()) {
                    Some(method) => model.context_of(method),
                    None => Context::script(model.file(it.file).origin),
                };
                *verdicts.entry(context).or_insert_with(|| accepts_in(context))
            }
        });
        found
    }

    /// Each method's header repeats its class's name, which is part of defining it and not a use.
    fn declarations_of(&self, class: ClassId) -> impl Iterator<Item = Reference> {
        let model = self.model;
        let definitions = model.definitions_named(class.name).map(|(file, it)| (file, it.name));
        let own = definitions
            .filter(move |it| (model.file(it.0).origin == Origin::Kernel) == class.built_in);
        let headers =
            model.written_methods_with_text(class).map(|(id, method, _)| (id.file, method.class));
        own.chain(headers).map(|(file, ident)| Reference::new(file, ident.range, Role::Declaration))
    }

    fn mentions(&self, name: Name) -> Vec<(FileId, Mention)> {
        match self.only_in {
            Some(file) => self.model.mentions_in(file, name).iter().map(|&it| (file, it)).collect(),
            None => self.model.mentions_of(name),
        }
    }

    fn covers(&self, file: FileId) -> bool {
        self.only_in.is_none_or(|only| only == file)
    }

    /// Sorts the files once each, since comparing paths for every reference would dominate.
    fn sorted(&self, mut found: Vec<Reference>) -> Vec<Reference> {
        found.retain(|it| self.covers(it.file));
        found.sort_by_key(|it| (it.file, it.range.start()));
        found.dedup_by_key(|it| (it.file, it.range));
        let mut files: Vec<&[Reference]> = found.chunk_by(|a, b| a.file == b.file).collect();
        files.sort_by_cached_key(|in_file| file_order(self.model, in_file[0].file));
        files.concat()
    }
}

fn within_code(code: &Code, binding: Binding) -> Vec<Reference> {
    let reference = |expr: ExprId, role| Reference::new(code.file, code.body[expr].range, role);
    // Writes come first, so that they stay when the reads of the same ranges are dropped.
    let writes = code.assignments_to(binding).map(|(target, _)| reference(target, Role::Write));
    let uses = code.resolution.variables().filter(|&(_, it)| it == binding);
    let mut found: Vec<_> =
        writes.chain(uses.map(|(expr, _)| reference(expr, Role::Read))).collect();
    if let Binding::Local(local) = binding {
        found.push(Reference::new(code.file, code.body[local].ident.range, Role::Declaration));
    }
    found
}

fn with_every_keyword(model: &Model, found: Vec<Reference>) -> Vec<Reference> {
    let mut all = Vec::new();
    let mut keywords: FxHashMap<TextRange, Vec<TextRange>> = FxHashMap::default();
    for reference in found {
        let position = FilePosition { file: reference.file, offset: reference.range.start() };
        if reference.role != Role::Symbol && !keywords.contains_key(&reference.range) {
            let code = Code::at(model, position);
            let sends = code.sends().map(|(_, _, message)| message.parts.clone());
            let parts = sends.chain(code.method.map(|method| pattern_parts(model, method)));
            keywords.extend(parts.filter_map(|parts| Some((*parts.first()?, parts))));
        }
        match keywords.get(&reference.range) {
            Some(parts) => all.extend(parts.iter().map(|&range| Reference { range, ..reference })),
            None => all.push(reference),
        }
    }
    all
}

impl Reference {
    fn new(file: FileId, range: TextRange, role: Role) -> Reference {
        Reference { file, range, role }
    }
}

impl From<(FileId, Mention)> for Reference {
    fn from((file, mention): (FileId, Mention)) -> Reference {
        let role = match mention.kind() {
            MentionKind::Send => Role::Send,
            MentionKind::Symbol => Role::Symbol,
            MentionKind::Read => Role::Read,
            MentionKind::Write => Role::Write,
        };
        Reference::new(file, mention.range(), role)
    }
}
