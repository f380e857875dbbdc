//! Runs tests. Those of one class share a heap, as they would in an image, until one is cut short.

use std::{
    mem,
    num::NonZero,
    path::PathBuf,
    sync::{Arc, Mutex, PoisonError},
    thread,
    time::{Duration, Instant},
};

use rustc_hash::FxHashMap;

use super::{
    TestId, TestItem, TestResult, TestStatus,
    discovery::{Job, TestClass},
    outcome::Ending,
};
use crate::{
    eval::{
        Budgets, Session, StackFrame, Stop, calls::Abort, classes::why_unloadable, heap::Root,
        value::Value,
    },
    model::{FileId, Model},
    syntax::{Name, TextRange},
};

pub struct TestRequest {
    pub model: Model,
    pub items: Vec<TestItem>,
    /// Only what has this text in its `Class>>label` runs, whatever the case.
    pub filter: Option<String>,
    /// For each test.
    pub budgets: Budgets,
    pub stop: Stop,
    /// The folders and files that the tests may read.
    pub roots: Vec<PathBuf>,
}

/// Blocks until all have run or the request is stopped. Classes run in parallel.
pub fn run(request: TestRequest, report: &(dyn Fn(TestResult) + Sync)) {
    let batches = batches(&request);
    // Threads of its own, since tests may hold them for long.
    let workers = thread::available_parallelism().map_or(1, NonZero::get).min(batches.len());
    let queue = Mutex::new(batches.into_iter());
    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    let work = || {
        while let Some(batch) = next().filter(|_| !request.stop.is_requested()) {
            Worker::new(&request, batch.file(), report).run(batch);
        }
    };
    thread::scope(|scope| {
        for _ in 1..workers {
            // Without more threads, this one does all the work.
            let _ = thread::Builder::new().spawn_scoped(scope, work);
        }
        work();
    });
}

impl TestRequest {
    /// As far as the source shows: parametrised tests and suites built by code may add more.
    pub fn known_count(&self) -> usize {
        self.items
            .iter()
            .flat_map(TestItem::leaves)
            .filter(|it| self.admits(it.id.class(), &it.label))
            .count()
    }

    fn admits(&self, class: Name, label: &str) -> bool {
        let matches = |filter: &String| {
            format!("{class}>>{label}").to_lowercase().contains(&filter.to_lowercase())
        };
        self.filter.as_ref().is_none_or(matches)
    }
}

/// What runs in one heap.
enum Batch<'a> {
    /// `known` are the tests that the source shows; with `is_whole`, any others run too.
    Tests {
        owner: TestClass,
        known: Vec<Name>,
        is_whole: bool,
    },
    Examples(FileId, Vec<(&'a TestItem, TextRange)>),
}

impl Batch<'_> {
    fn file(&self) -> FileId {
        match self {
            Batch::Tests { owner, .. } => owner.file,
            Batch::Examples(file, _) => *file,
        }
    }
}

fn batches(request: &TestRequest) -> Vec<Batch<'_>> {
    let mut batches = Vec::new();
    let mut places: FxHashMap<(FileId, Option<TestClass>), usize> = FxHashMap::default();
    for item in request.items.iter().flat_map(|it| [it].into_iter().chain(&it.children)) {
        let (key, empty) = match item.job {
            Job::Children => continue,
            Job::Example { .. } => ((item.file, None), Batch::Examples(item.file, Vec::new())),
            Job::Suite(owner) | Job::Test(owner, _) => (
                (owner.file, Some(owner)),
                Batch::Tests { owner, known: Vec::new(), is_whole: false },
            ),
        };
        let place = *places.entry(key).or_insert_with(|| {
            batches.push(empty);
            batches.len() - 1
        });
        let is_wanted = request.admits(item.id.class(), &item.label);
        match (&mut batches[place], item.job) {
            (Batch::Tests { is_whole, .. }, Job::Suite(_)) => *is_whole = true,
            (Batch::Tests { known, .. }, Job::Test(_, selector)) if is_wanted => {
                known.push(selector)
            }
            (Batch::Examples(_, examples), Job::Example { code }) if is_wanted => {
                examples.push((item, code))
            }
            _ => {}
        }
    }
    batches
}

struct Worker<'a> {
    request: &'a TestRequest,
    model: Model,
    report: &'a (dyn Fn(TestResult) + Sync),
    transcript: Arc<Mutex<String>>,
}

impl<'a> Worker<'a> {
    fn new(
        request: &'a TestRequest,
        file: FileId,
        report: &'a (dyn Fn(TestResult) + Sync),
    ) -> Worker<'a> {
        Worker { request, model: request.model.seen_from(file), report, transcript: Arc::default() }
    }

    fn run(&self, batch: Batch<'_>) {
        match batch {
            Batch::Examples(file, examples) => self.run_examples(file, &examples),
            Batch::Tests { owner, known, is_whole } => {
                let is_wanted = |selector: Name| match is_whole {
                    true => self.request.admits(owner.class.name, selector.as_str()),
                    false => known.contains(&selector),
                };
                if let Err(ending) = self.run_suite(owner, is_wanted) {
                    self.fail_all(owner.class.name, &known, ending);
                }
            }
        }
    }

    fn run_examples(&self, file: FileId, examples: &[(&TestItem, TextRange)]) {
        let mut kept = None;
        for &(item, code) in examples.iter().take_while(|_| !self.request.stop.is_requested()) {
            let (mut session, started) =
                (kept.take().unwrap_or_else(|| self.new_session()), Instant::now());
            let outcome = session
                .example_block(file, code)
                .and_then(|block| drive(&mut session, "runExample:", block.get()));
            let is_intact = outcome.is_ok();
            let mut ending = ending(&session, outcome);
            if ending.status == TestStatus::Failed {
                // The comparison comes after the example's own frame has returned.
                let source = self.model.file(file).clone();
                ending.stack = vec![StackFrame { label: "DoIt".into(), file, source, range: code }];
            }
            self.report(item.id, item.label.clone(), ending, started.elapsed());
            kept = is_intact.then_some(session);
        }
    }

    /// Fails if the class cannot say what its tests are.
    fn run_suite(&self, owner: TestClass, is_wanted: impl Fn(Name) -> bool) -> Result<(), Ending> {
        let (session, selectors) = self.open_suite(owner)?;
        let mut kept = Some(session);
        let cases = selectors.iter().copied().zip(1..).filter(|&(selector, _)| is_wanted(selector));
        for (selector, number) in cases.take_while(|_| !self.request.stop.is_requested()) {
            let id = TestId::Test { class: owner.class.name, selector };
            let mut session = match kept.take() {
                Some(session) => session,
                None => self.open_suite(owner)?.0,
            };
            let is_parametrised = selectors.iter().filter(|it| **it == selector).nth(1).is_some();
            let name = is_parametrised
                .then(|| drive(&mut session, "nameOfCaseAt:", Value::count(number)).ok());
            let label = name
                .flatten()
                .and_then(|it| session.vm.text(it.get()))
                .unwrap_or(selector.to_string());
            let started = Instant::now();
            let outcome = drive(&mut session, "runCaseAt:", Value::count(number));
            let is_intact = outcome.is_ok();
            self.report(id, label, ending(&session, outcome), started.elapsed());
            kept = is_intact.then_some(session);
        }
        if let Some(mut session) = kept
            && let Err(abort) = session.send_to_class("TestDriver", "releaseResources", &[])
        {
            self.report(
                TestId::Class(owner.class.name),
                "resources".into(),
                abort.into(),
                Duration::ZERO,
            );
        }
        Ok(())
    }

    fn open_suite(&self, owner: TestClass) -> Result<(Session, Vec<Name>), Ending> {
        if let Some(reason) = why_unloadable(&self.model, owner.class) {
            let remedy = "add its folder to the `libraries` setting, or pass it with --load";
            return Err(Ending::error(format!("MissingSuperclass: {reason}: {remedy}.")));
        }
        let mut session = self.new_session();
        let class = session.attempt(|vm| vm.class_object(owner.class.instance_side()))?;
        let selectors = drive(&mut session, "selectorsOf:", class)?;
        let selectors = session.vm.elements(selectors.get()).unwrap_or_default().iter();
        let selectors =
            selectors.map(|it| Name::new(&session.vm.text(*it).unwrap_or_default())).collect();
        Ok((session, selectors))
    }

    fn fail_all(&self, class: Name, selectors: &[Name], ending: Ending) {
        for &selector in selectors {
            self.report(
                TestId::Test { class, selector },
                selector.to_string(),
                ending.clone(),
                Duration::ZERO,
            );
        }
        if selectors.is_empty() && self.request.admits(class, "suite") {
            self.report(TestId::Class(class), "suite".into(), ending, Duration::ZERO);
        }
    }

    fn new_session(&self) -> Session {
        let TestRequest { budgets, stop, roots, .. } = self.request;
        let transcript = self.transcript.clone();
        let write = move |text: &str| {
            transcript.lock().unwrap_or_else(PoisonError::into_inner).push_str(text)
        };
        Session::new(&self.model, *budgets, stop.clone(), roots.clone(), Box::new(write))
    }

    fn report(&self, id: TestId, label: String, ending: Ending, duration: Duration) {
        let Ending { status, message, comparison, stack } = ending;
        let transcript =
            mem::take(&mut *self.transcript.lock().unwrap_or_else(PoisonError::into_inner));
        (self.report)(TestResult {
            id,
            label,
            status,
            message,
            comparison,
            stack,
            transcript,
            duration,
        });
    }
}

fn drive(session: &mut Session, selector: &str, argument: Value) -> Result<Root, Abort> {
    session.send_to_class("TestDriver", selector, &[argument])
}

fn ending(session: &Session, outcome: Result<Root, Abort>) -> Ending {
    outcome.map_or_else(Ending::from, |outcome| Ending::read(&session.vm, outcome.get()))
}
