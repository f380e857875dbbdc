//! Records the values that pass through the workspace's code during a run.

use std::{
    any::Any,
    collections::hash_map::Entry,
    time::{Duration, Instant},
};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Halt, Session, Vm,
    classes::ClassIndex,
    code::{Probe, ProbeKind},
    compiler::Instrumentation,
    heap::Root,
    session::Observer,
};
use crate::{
    model::{FileId, MethodId},
    syntax::{TextRange, TextSize},
};

/// How many of a place's values are printed as they pass. Of the rest only the last is, once the
/// run is over.
pub const MAX_EARLIER_VALUES: usize = 20;
const MAX_VALUE_CHARACTERS: usize = 500;
const TIME_FOR_ONE_VALUE: Duration = Duration::from_millis(100);
const TIME_FOR_ALL_VALUES: Duration = Duration::from_secs(1);

/// Some of its files may be the run's own, which the caller's model lacks.
#[derive(Debug, Default)]
pub struct Recording {
    /// In the order of their files and places.
    pub values: Vec<LiveValue>,
    /// The statements that did not run, in methods that did. None lies inside another.
    pub unreached: Vec<(FileId, TextRange)>,
    /// The methods that each send reached, by where its selector starts.
    pub reached: FxHashMap<(FileId, TextSize), Vec<MethodId>>,
}

#[derive(Debug)]
pub struct LiveValue {
    pub file: FileId,
    /// The parameter's name, the whole assignment or return, or a script's statement.
    pub range: TextRange,
    pub kind: LiveKind,
    /// How often the run came by.
    pub count: usize,
    pub last: String,
    /// The first values, without the last.
    pub earlier: Vec<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LiveKind {
    Argument,
    Assignment,
    Return,
    Statement,
}

impl Session {
    /// The session must not have run anything yet.
    pub fn record<T>(&mut self, run: impl FnOnce(&mut Session) -> T) -> (T, Recording) {
        self.vm.methods.instrumentation = Instrumentation::Workspace;
        self.observer = Some(Box::<Recorder>::default());
        let result = run(self);
        let recorder =
            self.observer.take().and_then(|it| (it as Box<dyn Any>).downcast::<Recorder>().ok());
        (result, recorder.map(|it| it.finish(&mut self.vm)).unwrap_or_default())
    }
}

#[derive(Default)]
struct Recorder {
    places: FxHashMap<(FileId, Probe), Place>,
    statements: FxHashSet<(FileId, TextRange)>,
    printer: Printer,
}

struct Place {
    kind: LiveKind,
    count: usize,
    latest: Root,
    printed: Vec<String>,
}

#[derive(Default)]
struct Printer {
    spent: Duration,
    /// Classes whose `printOn:` did not end. It would only fail to again.
    unprintable: FxHashSet<ClassIndex>,
}

impl Observer for Recorder {
    fn at_probe(&mut self, vm: &mut Vm) -> Result<(), Halt> {
        let Some((frame, probe, value)) = vm.probe() else { return Ok(()) };
        let file = frame.code.home.source.file_id;
        let kind = match probe.kind {
            ProbeKind::Send => return Ok(()),
            ProbeKind::Statement => {
                self.statements.insert((file, probe.range));
                return Ok(());
            }
            ProbeKind::Argument => LiveKind::Argument,
            ProbeKind::Assignment => LiveKind::Assignment,
            ProbeKind::Return => LiveKind::Return,
            ProbeKind::Result => LiveKind::Statement,
        };
        let place = match self.places.entry((file, probe)) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(Place {
                kind,
                count: 0,
                latest: vm.heap.root(value),
                printed: Vec::new(),
            }),
        };
        place.count += 1;
        vm.heap.set_root(place.latest, value);
        if place.count <= MAX_EARLIER_VALUES {
            place.printed.push(self.printer.print(vm, place.latest));
        }
        Ok(())
    }
}

impl Recorder {
    fn finish(mut self, vm: &mut Vm) -> Recording {
        let unreached = self.unreached(vm);
        let _ticker = vm.start_ticker();
        self.printer.spent = Duration::ZERO;
        let mut values = Vec::new();
        for ((file, probe), mut place) in self.places {
            let last = (place.count == place.printed.len()).then(|| place.printed.pop()).flatten();
            let last = last.unwrap_or_else(|| self.printer.print(vm, place.latest));
            let Place { kind, count, printed: earlier, .. } = place;
            values.push(LiveValue { file, range: probe.range, kind, count, last, earlier });
        }
        values.sort_by_key(|it| (it.file, it.range.start(), it.range.end()));
        Recording { values, unreached, reached: std::mem::take(&mut vm.methods.reached) }
    }

    fn unreached(&self, vm: &Vm) -> Vec<(FileId, TextRange)> {
        let codes: Vec<_> = vm.methods.codes.iter().collect();
        let mut ran = FxHashSet::default();
        let mut missed = Vec::new();
        for code in &codes {
            let source = &code.home.source;
            for probe in code.probes.iter().filter(|it| it.kind == ProbeKind::Statement) {
                let place = (source.file_id, probe.range);
                match self.statements.contains(&place) {
                    true => _ = ran.insert(std::rc::Rc::as_ptr(source)),
                    false => missed.push((std::rc::Rc::as_ptr(source), place)),
                }
            }
        }
        // A method that only the printing of a value called is not part of the run.
        let mut unreached: Vec<_> =
            missed.into_iter().filter(|it| ran.contains(&it.0)).map(|it| it.1).collect();
        unreached
            .sort_by_key(|(file, range)| (*file, range.start(), std::cmp::Reverse(range.end())));
        unreached.dedup_by(|inner, outer| inner.0 == outer.0 && outer.1.contains_range(inner.1));
        unreached
    }
}

impl Printer {
    fn print(&mut self, vm: &mut Vm, value: Root) -> String {
        let (class, began) = (value.get().class(), Instant::now());
        let is_hopeless = self.spent > TIME_FOR_ALL_VALUES || self.unprintable.contains(&class);
        if is_hopeless && value.get().as_object().is_some() {
            return vm.placeholder(value.get());
        }
        let shown = vm.show(TIME_FOR_ONE_VALUE, |_| value.get());
        self.spent += began.elapsed();
        let Ok(mut text) = shown else {
            self.unprintable.insert(class);
            return vm.placeholder(value.get());
        };
        if let Some((end, _)) = text.char_indices().nth(MAX_VALUE_CHARACTERS) {
            text.replace_range(end.., "…");
        }
        text
    }
}
