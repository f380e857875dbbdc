//! The parsed methods of one document, kept from one keystroke to the next.

use std::{mem, sync::Arc};

use rustc_hash::FxHashMap;

use super::Code;
use crate::{
    model::{FileId, FreeNames, Model, SourceFile, resolve_with},
    syntax::ast::Body,
};

/// Holds syntax only. Names are bound afresh on each visit, so no other file can make it stale.
#[derive(Default)]
pub struct BodyCache {
    source: Option<Arc<SourceFile>>,
    /// One for each method of `source`.
    bodies: Vec<Body>,
}

impl BodyCache {
    /// Visits each method of the file and then its script, parsing only what has changed.
    pub(super) fn for_each_code(
        &mut self,
        model: &Model,
        file: FileId,
        mut visit: impl FnMut(&Code),
    ) {
        let source = model.file(file);
        let BodyCache { source: before, bodies } = mem::take(self);
        let mut known = FxHashMap::default();
        if let Some(before) = before.as_ref().filter(|it| it.outline.form == source.outline.form) {
            for (method, body) in before.outline.methods.iter().zip(bodies) {
                known.insert(&before.text[method.range], (method.range.start(), body));
            }
        }
        let mut free_names = FreeNames::default();
        for (id, method) in model.methods_in(file) {
            let body = match known.remove(&source.text[method.range]) {
                Some((start, mut body)) => {
                    body.shift(start, method.range.start());
                    body
                }
                None => model.body(id),
            };
            let context = model.context_of(id);
            let resolution = resolve_with(model, &body, context, &mut free_names);
            let code = Code { file, method: Some(id), context, body, resolution };
            visit(&code);
            self.bodies.push(code.body);
        }
        self.source = Some(source.clone());
        if !source.outline.statements.is_empty() {
            visit(&Code::of_script(model, file));
        }
    }
}
