//! A long day's work in a few minutes, which must leave the server's memory where it was.

use std::fs;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::{
    client::{self, Server, command},
    row,
    workspace::{File, Workspace},
};

const STEPS: usize = 100_000;
const CLASSES: usize = 300;
const OPEN_AT_ONCE: usize = 6;
/// Of the last two fifths over the two before them. The first fifth warms the caches.
const TOLERATED_GROWTH: f64 = 1.1;
const INTERNAL_ERROR: i64 = -32603;

const FEATURES: [&str; 14] = [
    "definition",
    "hover",
    "completion",
    "signatureHelp",
    "references",
    "documentHighlight",
    "documentSymbol",
    "codeLens",
    "codeAction",
    "rename",
    "inlayHint",
    "semanticTokens/full",
    "foldingRange",
    "formatting",
];

const PROGRAMS: [&str; 5] = [
    "(1 to: 2000) collect: [ :each | each printString ]",
    "Transcript show: 100 factorial printString; cr",
    "nil wobble",
    "| done | done := Semaphore new. [ done signal ] fork. done wait",
    "Dictionary new at: #key put: (Array new: 50000); yourself",
];

struct Soak<'a> {
    server: Server,
    workspace: &'a Workspace,
    open: Vec<File>,
    random: Rng,
    /// Edits, requests and runs.
    counts: [usize; 3],
}

pub fn run() {
    let workspace = Workspace::generated(CLASSES);
    let server = Server::start(&workspace.root);
    let mut soak = Soak {
        server,
        workspace: &workspace,
        open: Vec::new(),
        random: Rng::with_seed(1),
        counts: [0; 3],
    };
    let mut tenths = Vec::new();
    for tenth in 1..=10 {
        let mut readings: Vec<f64> = (0..100).map(|_| soak.steps(STEPS / 1000)).collect();
        readings.sort_by(f64::total_cmp);
        tenths.push(readings[readings.len() / 2]);
        row(
            &format!("Resident memory up to step {}", tenth * STEPS / 10),
            format!("{:.1} MB", tenths[tenth - 1]),
        );
    }
    let [edits, requests, runs] = soak.counts;
    let growth = tenths[6..].iter().sum::<f64>() / tenths[2..6].iter().sum::<f64>();
    row(&format!("{edits} edits, {requests} requests, {runs} runs"), format!("growth {growth:.3}"));
    assert!(growth.is_nan() || growth < TOLERATED_GROWTH, "memory keeps growing");
}

impl Soak<'_> {
    /// Answers the resident memory afterwards.
    fn steps(&mut self, count: usize) -> f64 {
        self.switch_files();
        for _ in 0..count {
            let index = self.random.usize(..self.open.len());
            let offset = self.random.usize(..=self.open[index].text.len());
            let kind = [0, 0, 0, 0, 1, 1, 1, 1, 1, 2][self.random.usize(..10)];
            self.counts[kind] += 1;
            match kind {
                0 => self.edit(index, offset),
                1 => {
                    let feature = FEATURES[self.random.usize(..FEATURES.len())];
                    self.ask(
                        &format!("textDocument/{feature}"),
                        client::at(&self.open[index], offset),
                    );
                }
                _ => self.run_something(index, offset),
            }
        }
        self.server.resident_megabytes()
    }

    /// Drops the oldest buffer with its edits, and touches a file on disk.
    fn switch_files(&mut self) {
        if self.open.len() == OPEN_AT_ONCE {
            self.server.close(&self.open.remove(0));
        }
        let is_closed = |file: &&File| self.open.iter().all(|open| open.path != file.path);
        let closed: Vec<&File> = self.workspace.files.iter().filter(is_closed).collect();
        let [next, touched] = [(); 2].map(|()| closed[self.random.usize(..closed.len())]);
        fs::write(
            &touched.path,
            format!("{}{}", touched.text, "\n".repeat(self.random.usize(..3))),
        )
        .unwrap();
        self.server.open(next);
        self.open.push(File { path: next.path.clone(), text: next.text.clone() });
    }

    /// Letters make names that the server has never seen, as typing does.
    fn edit(&mut self, index: usize, offset: usize) {
        let file = &mut self.open[index];
        let end = file.text.len().min(offset + self.random.usize(..3));
        let typed = match self.random.u8(..4) {
            0 => char::from(*self.random.choice(b" .:[]()'\"\n^|").unwrap()),
            _ => self.random.lowercase(),
        };
        self.server.edit(file, offset..end, &typed.to_string());
    }

    fn run_something(&mut self, index: usize, offset: usize) {
        let mut place = client::at(&self.open[index], offset);
        place["uri"] = place["textDocument"]["uri"].take();
        let here = self.server.execute("targetAt", place);
        let program =
            json!({ "kind": "expression", "code": PROGRAMS[self.random.usize(..PROGRAMS.len())] });
        let mut target = if here.is_null() || self.random.bool() { program } else { here };
        target["arguments"] = json!(["#(1 2)"]);
        target["mode"] = ["print", "do", "inspect"][self.random.usize(..3)].into();
        let name = match self.random.u8(..50) {
            0 => "watch",
            1 => "unwatch",
            _ => "run",
        };
        self.ask("workspace/executeCommand", command(name, target));
    }

    fn ask(&mut self, method: &str, params: Value) {
        let request = self.server.connection.start(method, params.clone());
        assert_ne!(
            self.server.connection.reply(request)["error"]["code"],
            INTERNAL_ERROR,
            "{method} {params}"
        );
        self.server.connection.received.clear();
    }
}
