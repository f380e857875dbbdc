//! `smalltalk.discoverTests` and `smalltalk.runTests`.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use tower_lsp::{
    jsonrpc::Result,
    lsp_types::{Location, Url},
};

use super::{
    examples,
    findings::Findings,
    report::{Ending, Report, RunResult, Status, milliseconds},
    runs,
    stack::{self, Frame},
    target::find_test,
};
use crate::{
    eval::testing::{self, Tally, TestId, TestItem, TestRequest, TestStatus},
    ide::FileRange,
    model::{FileId, Origin},
    server::{
        context::Context,
        workspace::{Failure, Mark, MarkKind, Snapshot, Value},
    },
};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Argument {
    ids: Option<Vec<String>>,
    uri: Option<Url>,
    run_id: Option<String>,
}

#[derive(Serialize)]
pub struct Item {
    id: String,
    kind: &'static str,
    label: String,
    location: Location,
    children: Vec<Item>,
}

#[derive(Serialize)]
pub struct TestResult {
    id: String,
    pub label: String,
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    actual: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    location: Option<Location>,
    pub stack: Vec<Frame>,
    milliseconds: f64,
    #[serde(skip)]
    pub is_fault: bool,
}

pub fn discover(snapshot: &mut Snapshot, uri: Option<Url>) -> Vec<Item> {
    items_in(snapshot, uri).iter().filter_map(|item| describe(snapshot, item)).collect()
}

pub async fn run(context: &Context, Argument { ids, uri, run_id }: Argument) -> Result<RunResult> {
    let key = match ids.as_deref() {
        Some([only]) => only.as_str(),
        _ => "tests",
    };
    let running =
        runs::start(context, run_id, key.into(), move |context, mut snapshot, running, reply| {
            let items: Result<Vec<TestItem>> = match ids {
                Some(ids) => ids.iter().map(|id| find_test(&snapshot.model, id)).collect(),
                None => Ok(items_in(&mut snapshot, uri)),
            };
            let _ = reply.send(items.map(|items| {
                let label = match items.as_slice() {
                    [only] => only.label.clone(),
                    _ => "tests".to_owned(),
                };
                run_items(
                    &context,
                    &snapshot,
                    items,
                    Report::begin(&context.editor, running, label),
                )
            }));
        });
    running.await
}

pub fn run_items(
    context: &Context,
    snapshot: &Snapshot,
    items: Vec<TestItem>,
    report: Report,
) -> RunResult {
    let ending = findings(snapshot, items, &report).leave_marks(&context.workspace);
    report.end(ending)
}

pub fn findings(snapshot: &Snapshot, items: Vec<TestItem>, report: &Report) -> Findings {
    let leaves: FxHashMap<TestId, FileRange> =
        items.iter().flat_map(TestItem::leaves).map(|leaf| (leaf.id, place_of(leaf))).collect();
    let request = TestRequest {
        model: snapshot.model.clone(),
        items: items.clone(),
        filter: None,
        budgets: snapshot.settings.budgets,
        stop: report.running.stop.clone(),
        roots: snapshot.readable_folders(),
    };
    let finished = Mutex::new(Vec::new());
    testing::run(request, &|result| {
        let converted = convert(snapshot, &result, leaves.get(&result.id).copied());
        let mut finished = finished.lock().unwrap_or_else(PoisonError::into_inner);
        report.transcript.write(&result.transcript);
        report.test_ended(&converted, finished.len() + 1, leaves.len());
        finished.push((result, converted));
    });
    let finished = finished.into_inner().unwrap_or_else(PoisonError::into_inner);

    let owners =
        items.iter().map(|item| item.id).chain(leaves.keys().copied()).map(owner).collect();
    let mut marks = marks(snapshot, &items, &leaves, &finished);
    report.transcript.mute();
    marks.extend(
        finished.iter().filter_map(|(result, _)| {
            correction(snapshot, result, *leaves.get(&result.id)?, report)
        }),
    );
    let tally: Tally = finished.iter().map(|(result, _)| result).collect();
    let status = match tally.total() {
        _ if report.running.stop.is_requested() => Status::Stopped,
        total if total == 0 || tally.faults() > 0 => Status::Error,
        _ => Status::Ok,
    };
    let value = match finished.as_slice() {
        [] if status == Status::Error => "no tests found".to_owned(),
        [(only, _)] if only.status.is_fault() => only.message.clone(),
        _ => tally.to_string(),
    };
    let tests = Some(finished.into_iter().map(|(_, converted)| converted).collect());
    let ending = Ending { status, value, tests, ..Ending::default() };
    Findings { ending, marks, owners, revision: snapshot.revision }
}

fn items_in(snapshot: &mut Snapshot, uri: Option<Url>) -> Vec<TestItem> {
    let files: Vec<FileId> = match uri {
        Some(uri) => Vec::from_iter(snapshot.focus(&uri).map(|document| document.file)),
        None => snapshot
            .model
            .files()
            .filter(|(_, it)| it.origin == Origin::Workspace)
            .map(|(file, _)| file)
            .collect(),
    };
    testing::discover(&snapshot.model, &files)
}

fn describe(snapshot: &Snapshot, item: &TestItem) -> Option<Item> {
    Some(Item {
        id: item.id.to_string(),
        kind: match item.id {
            TestId::Class(_) => "class",
            TestId::Test { .. } => "test",
            TestId::Examples(_) => "examples",
            TestId::Example { .. } => "example",
        },
        label: item.label.clone(),
        location: snapshot.location(place_of(item))?,
        children: item.children.iter().filter_map(|child| describe(snapshot, child)).collect(),
    })
}

fn convert(
    snapshot: &Snapshot,
    result: &testing::TestResult,
    own_place: Option<FileRange>,
) -> TestResult {
    let is_fault = result.status.is_fault();
    let failing = stack::culprit(snapshot, &result.stack).or(own_place).filter(|_| is_fault);
    let (expected, actual) = result.comparison.clone().map(|it| (it.expected, it.actual)).unzip();
    TestResult {
        id: result.id.to_string(),
        label: result.label.clone(),
        status: match result.status {
            TestStatus::Passed | TestStatus::ExpectedFailure => "passed",
            TestStatus::Skipped => "skipped",
            TestStatus::Failed => "failed",
            TestStatus::Error => "error",
            TestStatus::Stopped => "stopped",
        },
        message: Some(result.message.clone()).filter(|message| !message.is_empty()),
        expected,
        actual,
        location: failing.and_then(|place| snapshot.location(place)),
        stack: stack::frames(snapshot, &result.stack),
        milliseconds: milliseconds(result.duration),
        is_fault,
    }
}

/// A hint for each test and class, and a diagnostic for each failure.
fn marks(
    snapshot: &Snapshot,
    items: &[TestItem],
    leaves: &FxHashMap<TestId, FileRange>,
    finished: &[(testing::TestResult, TestResult)],
) -> Vec<Mark> {
    let mut marks = Vec::new();
    // Several results share a place where a test is parametrised or inherited.
    let mut by_place: FxHashMap<FileRange, Vec<&testing::TestResult>> = FxHashMap::default();
    let classes: FxHashMap<TestId, FileRange> =
        items.iter().map(|it| (it.id, place_of(it))).collect();
    for (result, converted) in finished {
        let own_place = leaves.get(&result.id).copied();
        let is_test = matches!(result.id, TestId::Test { .. });
        let class_place =
            classes.get(&TestId::Class(result.id.class())).copied().filter(|_| is_test);
        for place in own_place.into_iter().chain(class_place.filter(|it| Some(*it) != own_place)) {
            by_place.entry(place).or_default().push(result);
        }
        if matches!(result.status, TestStatus::Failed | TestStatus::Error)
            && let Some(at) = stack::culprit(snapshot, &result.stack).or(own_place)
        {
            let message = format!("{}: {}", result.label, result.message);
            let failure =
                Failure { code: "test-failure", message, stack: stack::located(&converted.stack) };
            marks.push(Mark::new(
                &snapshot.model,
                &owner(result.id),
                at,
                MarkKind::Failure(failure),
            ));
        }
    }
    marks.extend(
        by_place.into_iter().filter_map(|(place, results)| hint(snapshot, place, &results)),
    );
    marks
}

fn hint(snapshot: &Snapshot, place: FileRange, results: &[&testing::TestResult]) -> Option<Mark> {
    let tally: Tally = results.iter().copied().collect();
    let text = match results {
        [only] if only.status == TestStatus::Passed => "passed".to_owned(),
        [only] if only.status == TestStatus::Skipped => "skipped".to_owned(),
        [only] if only.status.is_fault() => only.message.clone(),
        _ => tally.to_string(),
    };
    let document = snapshot.document(place.file)?;
    let (anchor, symbol) = (
        document.end_of_line(place.range.end()),
        if tally.faults() == 0 { "✓" } else { Value::FAILED },
    );
    let value = MarkKind::Value(Value::once(anchor, symbol, text));
    Some(Mark::new(&snapshot.model, &owner(results.first()?.id), place, value))
}

fn correction(
    snapshot: &Snapshot,
    result: &testing::TestResult,
    place: FileRange,
    report: &Report,
) -> Option<Mark> {
    let is_wrong_example =
        matches!(result.id, TestId::Example { .. }) && result.comparison.is_some();
    let edit = is_wrong_example.then(|| examples::correction(snapshot, place, report))??;
    Some(Mark::new(&snapshot.model, &owner(result.id), place, MarkKind::Correction(edit)))
}

pub fn place_of(item: &TestItem) -> FileRange {
    FileRange { file: item.file, range: item.range }
}

fn owner(id: TestId) -> Arc<str> {
    id.to_string().into()
}
