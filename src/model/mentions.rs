//! Where each file sends a selector, writes a symbol, or uses a name that is not local.
//!
//! A file's list depends on that file alone, so it lasts until the file is replaced. It is filled
//! on first use or by `mention_indexer`, never while a workspace loads.

use std::sync::{Arc, Mutex, OnceLock};

use memchr::memmem::Finder;
use rayon::prelude::*;

use super::{FileId, Model, SourceFile, resolve::resolve_locals};
use crate::syntax::{
    self, Ident, Name, TextRange, TextSize,
    ast::{Body, ExprKind, Literal},
    outline::{ClassDef, ClassKind, MethodDef},
};

/// Eight bytes, since a million lines hold over a million of these.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Mention {
    name: Name,
    /// The offset above the two bits of the kind. No file is anywhere near a gigabyte.
    packed: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MentionKind {
    Send,
    Symbol,
    Read,
    Write,
}

/// One file's list, sorted by name.
#[derive(Default)]
pub(super) struct Mentions {
    list: OnceLock<Arc<[Mention]>>,
    /// Kept until `list` is filled, so that after an edit only the changed methods are parsed.
    earlier: Mutex<Option<Indexed>>,
}

#[derive(Clone)]
struct Indexed {
    file: Arc<SourceFile>,
    list: Arc<[Mention]>,
}

impl Model {
    /// Every mention of the name, with those of one file together and in source order.
    pub fn mentions_of(&self, name: Name) -> Vec<(FileId, Mention)> {
        let finder = Finder::new(first_part(name.as_str()));
        let in_file = |file, all| named(all, name).iter().map(move |&mention| (file, mention));
        let (mut found, mut unindexed) = (Vec::new(), Vec::new());
        let every_file = || self.files().map(|(file, _)| file).collect();
        for file in self.mentioning.candidates(name).unwrap_or_else(every_file) {
            match self.file_entry(file).mentions.list.get() {
                Some(all) => found.extend(in_file(file, all)),
                None => unindexed.push(file),
            }
        }
        let may_mention = |file: &FileId| finder.find(self.file(*file).text.as_bytes()).is_some();
        // The one file that is being edited is not worth waking other threads for.
        let unindexed = unindexed.into_par_iter().with_min_len(2).filter(may_mention);
        found.par_extend(unindexed.flat_map_iter(|file| in_file(file, self.all_mentions_in(file))));
        found
    }

    /// In source order.
    pub fn mentions_in(&self, file: FileId, name: Name) -> &[Mention] {
        named(self.all_mentions_in(file), name)
    }

    /// Each name once.
    pub(super) fn names_mentioned_in(&self, file: FileId) -> impl Iterator<Item = Name> {
        self.all_mentions_in(file).chunk_by(|a, b| a.name == b.name).map(|same| same[0].name)
    }

    fn all_mentions_in(&self, file: FileId) -> &[Mention] {
        let entry = self.file_entry(file);
        entry.mentions.list.get_or_init(|| {
            let earlier = entry.mentions.earlier.lock().ok().and_then(|mut it| it.take());
            file_mentions(&entry.source, earlier.as_ref())
        })
    }
}

impl Mentions {
    /// For the file that replaces `file`, whose mentions these are.
    pub fn successor(&self, file: &Arc<SourceFile>) -> Mentions {
        let own = self.list.get().map(|list| Indexed { file: file.clone(), list: list.clone() });
        let earlier = own.or_else(|| self.earlier.lock().ok()?.clone());
        Mentions { list: OnceLock::new(), earlier: Mutex::new(earlier) }
    }
}

impl Indexed {
    /// The mentions in the methods that `new` still starts and ends with, and which those are.
    fn carried_over_to(&self, new: &SourceFile) -> (Vec<Mention>, Vec<bool>) {
        let (before, after) = (&self.file.outline.methods, &new.outline.methods);
        let is_same =
            |(a, b): &(&MethodDef, &MethodDef)| self.file.text[a.range] == new.text[b.range];
        let leading = before.iter().zip(after).take_while(is_same).count();
        let from_the_end = before[leading..].iter().rev().zip(after[leading..].iter().rev());
        let trailing = from_the_end.take_while(is_same).count();

        let carry = |mention: &Mention| {
            let offset = mention.offset();
            let index = before.partition_point(|it| it.range.start() <= offset).checked_sub(1)?;
            let new_index = match before.len() - index {
                _ if index < leading => index,
                from_end if from_end <= trailing => after.len() - from_end,
                _ => return None,
            };
            let old_range = Some(before[index].range).filter(|it| it.contains(offset))?;
            let start = offset - old_range.start() + after[new_index].range.start();
            Some(Mention::new(mention.name, TextRange::empty(start), mention.kind()))
        };
        let is_carried = |index| index < leading || after.len() - index <= trailing;
        (self.list.iter().filter_map(carry).collect(), (0..after.len()).map(is_carried).collect())
    }
}

impl Mention {
    pub fn kind(self) -> MentionKind {
        use MentionKind::*;
        [Send, Symbol, Read, Write][self.packed as usize & 3]
    }

    pub fn offset(self) -> TextSize {
        TextSize::new(self.packed >> 2)
    }

    /// For a keyword send, the first keyword.
    pub fn range(self) -> TextRange {
        let text = self.name.as_str();
        let written = if self.kind() == MentionKind::Send { first_part(text) } else { text };
        TextRange::at(self.offset(), TextSize::of(written))
    }

    fn new(name: Name, range: TextRange, kind: MentionKind) -> Mention {
        Mention { name, packed: u32::from(range.start()) << 2 | kind as u32 }
    }
}

/// `at:` of `at:put:`, and the whole of any other selector.
pub fn first_part(selector: &str) -> &str {
    selector.split_inclusive(':').next().unwrap_or(selector)
}

fn named(sorted: &[Mention], name: Name) -> &[Mention] {
    let from_first = &sorted[sorted.partition_point(|it| it.name.id() < name.id())..];
    &from_first[..from_first.iter().take_while(|it| it.name == name).count()]
}

fn file_mentions(file: &SourceFile, earlier: Option<&Indexed>) -> Arc<[Mention]> {
    let SourceFile { text, outline, .. } = file;
    let (mut found, is_carried) = match earlier.filter(|it| it.file.outline.form == outline.form) {
        Some(earlier) => earlier.carried_over_to(file),
        None => (Vec::new(), vec![false; outline.methods.len()]),
    };
    let changed = outline.methods.iter().zip(is_carried).filter(|&(_, is_carried)| !is_carried);
    let methods = changed.map(|(method, _)| syntax::method_body(text, outline.form, method));
    for body in methods.chain([syntax::script_body(text, outline)]) {
        body_mentions(&body, &mut found);
        for example in syntax::examples(text, &body) {
            body_mentions(&syntax::statements_body(text, example.code), &mut found);
        }
    }
    outline.classes.iter().for_each(|class| definition_mentions(class, &mut found));
    found.sort_by_key(|it| (it.name.id(), it.packed));
    found.into()
}

fn definition_mentions(class: &ClassDef, found: &mut Vec<Mention>) {
    let mut add = |ident: &Ident, kind| found.push(Mention::new(ident.name, ident.range, kind));
    let extended = Some(&class.name).filter(|_| class.kind == ClassKind::Extension);
    let named = extended.into_iter().chain(&class.superclass).chain(&class.pools);
    named.for_each(|ident| add(ident, MentionKind::Read));
    for term in class.traits.iter().chain(&class.class_traits) {
        add(&term.name, MentionKind::Read);
        let aliases = term.aliases.iter().flat_map(|it| [&it.alias, &it.original]);
        term.excluded.iter().chain(aliases).for_each(|ident| add(ident, MentionKind::Symbol));
    }
}

fn body_mentions(body: &Body, found: &mut Vec<Mention>) {
    let locals = resolve_locals(body);
    let mut is_target = vec![false; body.exprs.len()];
    let mut literals: Vec<&Literal> = body.pragmas.iter().flat_map(|it| &it.arguments).collect();
    // Backwards, so that an assignment is met before its target.
    for (id, expr) in body.exprs.iter().rev() {
        match &expr.kind {
            ExprKind::Assign { target, .. } => {
                is_target[target.into_raw().into_u32() as usize] = true
            }
            ExprKind::Variable(name) if locals.variable(id).is_none() => {
                let is_written = is_target[id.into_raw().into_u32() as usize];
                let kind = if is_written { MentionKind::Write } else { MentionKind::Read };
                found.push(Mention::new(*name, expr.range, kind));
            }
            ExprKind::Send { message, .. } => {
                let first = message.parts.first();
                found
                    .extend(first.map(|&it| Mention::new(message.selector, it, MentionKind::Send)));
            }
            ExprKind::Literal(literal) => literals.push(literal),
            _ => {}
        }
    }
    while let Some(literal) = literals.pop() {
        match literal {
            Literal::Symbol(it) => found.push(Mention::new(it.name, it.range, MentionKind::Symbol)),
            Literal::Array(elements) => literals.extend(elements),
            _ => {}
        }
    }
}
