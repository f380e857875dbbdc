//! One run of a watch, with the values that passed through the workspace's code as marks.

use std::sync::Arc;

use super::{findings::Findings, report::Report, run, target::Work, tests};
use crate::{
    eval::{
        Target,
        live::{LiveKind, LiveValue, Recording},
        testing::{TestId, TestItem},
    },
    ide::{FileRange, statements},
    model::{FileId, MethodId, Model},
    server::workspace::{Mark, MarkKind, Snapshot, Value},
    syntax::TextRange,
};

pub fn findings(snapshot: &Snapshot, owner: &Arc<str>, work: Work, report: &Report) -> Findings {
    let record = |target: &Target, report| {
        run::session(snapshot, target, report).record(|it| it.run(target))
    };
    let (mut findings, recording) = match work {
        Work::Code { target, shown } => {
            let (outcome, recording) = record(&target, report);
            (Findings::of(snapshot, owner, shown, outcome), recording)
        }
        // Only the test runner knows the verdict, and only a plain run can be recorded.
        Work::Tests(items) => {
            let code = items.first().and_then(|item| code_of(&snapshot.model, item));
            let findings = tests::findings(snapshot, items, report);
            report.transcript.mute();
            let mut recording = code.map(|target| record(&target, report).1).unwrap_or_default();
            recording.values.retain(|value| value.kind != LiveKind::Statement);
            (findings, recording)
        }
    };
    findings.marks.retain(|mark| !repeats_a_syntax_error(mark));
    findings.marks.iter_mut().for_each(|mark| mark.owner = owner.clone());
    findings.marks.extend(marks(&snapshot.model, owner, recording));
    Findings { owners: vec![owner.clone()], ..findings }
}

fn code_of(model: &Model, item: &TestItem) -> Option<Target> {
    let FileRange { file, range } = tests::place_of(item);
    match item.id {
        TestId::Test { .. } => {
            let method = model.method_at(file, range.start())?;
            Some(Target::Method { method, receiver: None, arguments: Vec::new() })
        }
        TestId::Example { .. } => {
            Some(Target::Selection { file, range: statements::example(model, file, range)?.code })
        }
        TestId::Class(_) | TestId::Examples(_) => None,
    }
}

/// A watch runs half-typed code all the time, and its diagnostics say what is wrong already.
fn repeats_a_syntax_error(mark: &Mark) -> bool {
    let mut errors = mark.source.outline.errors.iter();
    mark.is_diagnostic() && errors.any(|error| error.range.intersect(mark.range).is_some())
}

fn marks(model: &Model, owner: &Arc<str>, recording: Recording) -> impl Iterator<Item = Mark> {
    let values = recording.values.into_iter().map(
        |LiveValue { file, range, kind, count, last, earlier }| {
            let symbol = if kind == LiveKind::Argument { "=" } else { "→" };
            (
                file,
                range,
                MarkKind::Value(Value { anchor: range.end(), symbol, text: last, count, earlier }),
            )
        },
    );
    let unreached =
        recording.unreached.into_iter().map(|(file, range)| (file, range, MarkKind::Unreached));
    let reached = recording.reached.into_iter().map(|((file, selector), mut methods)| {
        methods.retain(|method: &MethodId| is_loaded(model, method.file));
        (file, TextRange::empty(selector), MarkKind::Reached(methods))
    });
    let in_files =
        values.chain(unreached).chain(reached).filter(|(file, ..)| is_loaded(model, *file));
    in_files.map(|(file, range, kind)| Mark::new(model, owner, FileRange { file, range }, kind))
}

/// False for the files that the run made: expressions, and what it compiled.
fn is_loaded(model: &Model, file: FileId) -> bool {
    !model.file(file).text.is_empty()
}
