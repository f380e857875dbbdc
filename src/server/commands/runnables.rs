//! The places in a document that lenses, code actions and keys offer to run.

use rustc_hash::FxHashMap;
use tower_lsp::lsp_types::{Range, Url};

use super::Target;
use crate::{
    eval::testing::{self, TestId, TestItem},
    ide::statements,
    model::Model,
    server::workspace::{Document, Snapshot},
    syntax::TextRange,
};

pub struct Runnable {
    pub kind: RunnableKind,
    pub target: Target,
    /// Where its lens goes.
    pub head: TextRange,
    /// Where its code action is offered.
    pub extent: TextRange,
    pub name: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RunnableKind {
    Selection,
    Example,
    Test,
    Method,
    TestClass,
    ScriptThrough,
    Script,
}

pub fn runnables(model: &Model, document: &Document) -> Vec<Runnable> {
    let model = &model.seen_from(document.file);
    let outline = &document.source.outline;
    let mut found = Vec::new();
    let mut tests: FxHashMap<_, &TestItem> = FxHashMap::default();
    let groups = testing::discover(model, &[document.file]);
    for item in groups.iter().flat_map(|group| group.children.iter().chain([group])) {
        match item.id {
            _ if item.file != document.file => {}
            TestId::Test { class, .. } => _ = tests.insert((class, item.range), item),
            TestId::Example { .. } => found.push(of_test(RunnableKind::Example, item, item.range)),
            TestId::Class(_) => {
                let class = outline.classes.iter().find(|class| class.name.range == item.range);
                found.extend(class.map(|it| Runnable {
                    head: it.range,
                    ..of_test(RunnableKind::TestClass, item, it.range)
                }));
            }
            TestId::Examples(_) => {}
        }
    }
    // Asking which classes run an abstract class's test is slow, and the same for its other tests.
    let mut lends_tests = FxHashMap::default();
    for (method, definition) in
        model.methods_in(document.file).filter(|it| model.is_in_effect(it.0))
    {
        let (head, extent, class) = (definition.pattern, definition.range, definition.class.name);
        if let Some(item) = tests.get(&(class, head)) {
            found.push(of_test(RunnableKind::Test, item, extent));
            continue;
        }
        let target = Target::of_method(document, method);
        let is_lent = || !testing::tests_running(model, method).is_empty();
        let is_test = definition.selector.as_str().starts_with("test")
            && !target.takes_arguments()
            && *lends_tests.entry((class, definition.side)).or_insert_with(is_lent);
        let kind = if is_test { RunnableKind::Test } else { RunnableKind::Method };
        found.push(Runnable { kind, target, head, extent, name: model.method_label(method) });
    }
    if let (Some(&head), Some(&last)) = (outline.statements.first(), outline.statements.last()) {
        let target = Target::Script { uri: document.uri.clone(), through: None, version: None };
        let (kind, name) = (RunnableKind::Script, "script".to_owned());
        found.push(Runnable { kind, target, head, extent: head.cover(last), name });
    }
    found
}

/// The most specific first.
pub fn runnables_at(model: &Model, document: &Document, selection: TextRange) -> Vec<Runnable> {
    let (uri, version) = (document.uri.clone(), document.version);
    let mut found = runnables(model, document);
    found.retain(|it| {
        let to_line_end = TextRange::new(it.extent.start(), document.end_of_line(it.extent.end()));
        to_line_end.contains_inclusive(selection.start())
    });
    let is_in_script = found.iter().all(|it| it.kind == RunnableKind::Script) && !found.is_empty();
    found.retain(|it| is_in_script || it.kind != RunnableKind::Script);
    let mut add = |kind, target, name: &str| {
        found.push(Runnable {
            kind,
            target,
            head: selection,
            extent: selection,
            name: name.to_owned(),
        });
    };
    if !document.source.text[selection].trim().is_empty() {
        let target = Target::Selection { uri, range: document.range(selection), version };
        add(RunnableKind::Selection, target, "selection");
    } else if is_in_script {
        let statement = |through| statements::script(model, document.file, through);
        if statement(Some(selection.start())).is_some_and(|it| Some(it) != statement(None)) {
            let through = Some(document.position(selection.start()));
            add(
                RunnableKind::ScriptThrough,
                Target::Script { uri, through, version },
                "script through this statement",
            );
        }
    }
    found.sort_by_key(|runnable| runnable.kind as u8);
    found
}

pub fn target_at(snapshot: &mut Snapshot, (uri, range): (Url, Range)) -> Option<Target> {
    let document = snapshot.focus(&uri)?;
    let found = runnables_at(&snapshot.model, &document, document.text_range(range));
    Some(found.into_iter().find(|it| it.kind != RunnableKind::ScriptThrough)?.target)
}

fn of_test(kind: RunnableKind, item: &TestItem, extent: TextRange) -> Runnable {
    let target = Target::Test { id: item.id.to_string() };
    Runnable { kind, target, head: item.range, extent, name: item.label.clone() }
}
