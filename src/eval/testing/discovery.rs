//! Finds tests and examples in the model, without running anything.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{TestId, sunit};
use crate::{
    model::{ClassId, FileId, MethodId, Model, Origin},
    syntax::{
        self, Name, TextRange,
        outline::{ClassKind, Side},
    },
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TestItem {
    pub id: TestId,
    pub label: String,
    /// An inherited test lies in the file of the class that defines it.
    pub file: FileId,
    /// A class's name, a test's pattern, or an example's comment.
    pub range: TextRange,
    pub children: Vec<TestItem>,
    pub(super) job: Job,
}

/// What running an item means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Job {
    /// Whatever the class's own `suite` holds, which may be more than the item's children.
    Suite(TestClass),
    Test(TestClass, Name),
    Example {
        code: TextRange,
    },
    Children,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct TestClass {
    pub class: ClassId,
    /// Several files may define a class of one name.
    pub file: FileId,
}

/// The test classes that the files define or add tests to, and their examples by class.
pub fn discover(model: &Model, files: &[FileId]) -> Vec<TestItem> {
    let wanted: FxHashSet<FileId> = files.iter().copied().collect();
    let mut groups = Groups::default();
    for &file in files {
        let model = &model.seen_from(file);
        let source = model.file(file);
        for definition in source.outline.classes.iter().filter(|it| it.kind == ClassKind::Class) {
            let class = model.class_or_placeholder(definition.name.name, source.origin);
            let is_in_effect =
                model.class_def(class).is_some_and(|it| it.range == definition.range);
            groups.items.extend(class_item(model, class).filter(|_| is_in_effect));
        }
        for (method, _) in model.methods_in(file).filter(|it| model.is_in_effect(it.0)) {
            let class = model.behavior_of(method).class;
            if model.class_source(class).is_some_and(|(home, _)| !wanted.contains(&home))
                && let Some(test) = test_in(model, class, method)
            {
                groups.add(TestId::Class(class.name), class.to_string(), test);
            }
            for example in examples_in(model, method) {
                groups.add(TestId::Examples(class.name), format!("{class} examples"), example);
            }
        }
    }
    groups.items
}

pub fn find(model: &Model, id: TestId) -> Option<TestItem> {
    let class = model.class_or_placeholder(id.class(), Origin::Workspace);
    match id {
        TestId::Class(_) => class_item(model, class),
        TestId::Test { .. } => {
            class_item(model, class)?.children.into_iter().find(|it| it.id == id)
        }
        TestId::Examples(_) => {
            let mut files: Vec<FileId> = model.written_methods(class).map(|it| it.file).collect();
            files.retain(|file| model.file(*file).origin == Origin::Workspace);
            files.dedup();
            discover(model, &files).into_iter().find(|it| it.id == id)
        }
        TestId::Example { side, selector, .. } => {
            examples_in(model, model.own_method(class.on(side), selector)?).find(|it| it.id == id)
        }
    }
}

/// The method as a test of its own class, or, where that is abstract or a trait, of each class
/// that takes it from there. Empty for a method that is no test.
pub fn tests_running(model: &Model, method: MethodId) -> Vec<TestItem> {
    if !sunit::is_named_like_a_test(model.method_def(method).selector) {
        return Vec::new();
    }
    let model = &model.seen_from(method.file);
    let class = model.behavior_of(method).class;
    if let Some(test) = test_in(model, class, method) {
        return vec![test];
    }
    let mut heirs = model.all_trait_users(class);
    heirs.push(class);
    heirs.extend(heirs.clone().into_iter().flat_map(|it| model.all_subclasses(it)));
    let mut seen = FxHashSet::default();
    heirs
        .into_iter()
        .filter(|it| seen.insert(*it))
        .filter_map(|it| test_in(model, it, method))
        .collect()
}

/// Code that runs the method as a test and leaves a failure unhandled, with its frames still there.
pub fn expression_running(model: &Model, method: MethodId) -> Option<String> {
    let classes: Vec<&str> =
        tests_running(model, method).iter().map(|it| it.id.class().as_str()).collect();
    let selector = model.method_def(method).selector;
    (!classes.is_empty()).then(|| expression_debugging(selector, &classes))
}

pub(super) fn expression_debugging(selector: Name, classes: &[&str]) -> String {
    format!("TestDriver debug: #{selector} in: {{ {} }}", classes.join(". "))
}

impl TestItem {
    /// The tests and examples at or below this item.
    pub fn leaves(&self) -> impl Iterator<Item = &TestItem> {
        let is_leaf = matches!(self.job, Job::Test(..) | Job::Example { .. });
        self.children.iter().chain(is_leaf.then_some(self))
    }
}

#[derive(Default)]
struct Groups {
    items: Vec<TestItem>,
    places: FxHashMap<TestId, usize>,
}

impl Groups {
    fn add(&mut self, id: TestId, label: String, child: TestItem) {
        let place = *self.places.entry(id).or_insert_with(|| {
            let (file, range) = (child.file, child.range);
            self.items.push(TestItem {
                id,
                label,
                file,
                range,
                children: Vec::new(),
                job: Job::Children,
            });
            self.items.len() - 1
        });
        self.items[place].children.push(child);
    }
}

fn class_item(model: &Model, class: ClassId) -> Option<TestItem> {
    let (file, definition) =
        model.class_source(class).filter(|_| sunit::is_concrete_test_class(model, class))?;
    let tests = sunit::tests(model, class).into_iter();
    let children: Vec<TestItem> = tests
        .map(|(selector, method)| test_item(model, TestClass { class, file }, selector, method))
        .collect();
    (!children.is_empty() || sunit::builds_its_own_suite(model, class)).then(|| TestItem {
        id: TestId::Class(class.name),
        label: class.to_string(),
        file,
        range: definition.name.range,
        children,
        job: Job::Suite(TestClass { class, file }),
    })
}

fn test_in(model: &Model, class: ClassId, method: MethodId) -> Option<TestItem> {
    let selector = model.method_def(method).selector;
    let is_test = sunit::is_named_like_a_test(selector)
        && sunit::is_concrete_test_class(model, class)
        && sunit::tests(model, class).contains(&(selector, method));
    let (file, _) = model.class_source(class).filter(|_| is_test)?;
    Some(test_item(model, TestClass { class, file }, selector, method))
}

fn test_item(model: &Model, owner: TestClass, selector: Name, method: MethodId) -> TestItem {
    TestItem {
        id: TestId::Test { class: owner.class.name, selector },
        label: selector.to_string(),
        file: method.file,
        range: model.method_def(method).pattern,
        children: Vec::new(),
        job: Job::Test(owner, selector),
    }
}

fn examples_in(model: &Model, method: MethodId) -> impl Iterator<Item = TestItem> {
    let (text, definition) = (&*model.file(method.file).text, model.method_def(method));
    // Most methods need no parsing to be ruled out.
    let examples = if text[definition.body].contains(">>>") {
        syntax::examples(text, &model.body(method))
    } else {
        Vec::new()
    };
    let (class, side, selector) = (definition.class.name, definition.side, definition.selector);
    examples.into_iter().zip(1..).map(move |(example, number)| TestItem {
        id: TestId::Example { class, side, selector, number },
        label: match side {
            Side::Instance => format!("{selector} example {number}"),
            Side::Class => format!("{selector} class-side example {number}"),
        },
        file: method.file,
        range: example.comment,
        children: Vec::new(),
        job: Job::Example { code: example.code },
    })
}
