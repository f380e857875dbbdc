//! The server under measurement.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
    time::{Duration, Instant},
};

use serde_json::{Value, json};

use crate::{
    connection::{Connection, uri},
    workspace::File,
};

pub struct Server {
    pub connection: Connection,
    version: u32,
}

/// `SMALLTALK_LSP` names another build to measure, for a comparison.
pub fn binary() -> Command {
    let other = std::env::var_os("SMALLTALK_LSP").map(PathBuf::from);
    Command::new(other.unwrap_or(env!("CARGO_BIN_EXE_smalltalk-lsp").into()))
}

pub fn document(file: &File) -> Value {
    json!({ "uri": uri(&file.path) })
}

pub fn command(name: &str, argument: Value) -> Value {
    json!({ "command": format!("smalltalk.{name}"), "arguments": [argument] })
}

impl Server {
    pub fn start(root: &Path) -> Server {
        let mut connection = Connection::spawn(&mut binary());
        let capabilities = json!({
            "window": { "workDoneProgress": true },
            "workspace": { "inlayHint": { "refreshSupport": true } },
            "textDocument": {
                "inlayHint": {},
                "hover": { "contentFormat": ["markdown"] },
                "completion": { "completionItem": { "snippetSupport": true } },
            },
        });
        connection
            .request("initialize", json!({ "rootUri": uri(root), "capabilities": capabilities }));
        connection.notify("initialized", json!({}));
        Server { connection, version: 0 }
    }

    pub fn open(&mut self, file: &File) {
        self.version += 1;
        let item = json!({ "uri": uri(&file.path), "languageId": "smalltalk", "version": self.version, "text": file.text });
        self.connection.notify("textDocument/didOpen", json!({ "textDocument": item }));
    }

    pub fn close(&mut self, file: &File) {
        self.connection.notify("textDocument/didClose", json!({ "textDocument": document(file) }));
        self.connection.received.clear();
    }

    pub fn edit(&mut self, file: &mut File, range: std::ops::Range<usize>, text: &str) {
        self.version += 1;
        let change = json!({ "range": { "start": file.position(range.start), "end": file.position(range.end) }, "text": text });
        let item = json!({ "uri": uri(&file.path), "version": self.version });
        self.connection.notify(
            "textDocument/didChange",
            json!({ "textDocument": item, "contentChanges": [change] }),
        );
        file.text.replace_range(range, text);
    }

    /// Those of the last document that was opened or edited.
    pub fn await_diagnostics(&mut self) {
        let version = self.version;
        self.connection.message("textDocument/publishDiagnostics", |it| it["version"] == version);
    }

    /// The time runs to the answer's last byte, so it leaves out this client's reading of JSON.
    pub fn timed_request(&mut self, method: &str, params: Value) -> (Duration, Value) {
        let began = Instant::now();
        let answer = self.connection.request(method, params);
        (self.connection.last_arrival - began, answer)
    }

    pub fn execute(&mut self, name: &str, argument: Value) -> Value {
        self.connection.request("workspace/executeCommand", command(name, argument))
    }

    pub fn peak_megabytes(&self) -> f64 {
        self.memory("VmHWM:")
    }

    pub fn resident_megabytes(&self) -> f64 {
        self.memory("VmRSS:")
    }

    /// NaN on systems without Linux's `/proc`.
    fn memory(&self, field: &str) -> f64 {
        let status = fs::read_to_string(format!("/proc/{}/status", self.connection.process.id()))
            .unwrap_or_default();
        let kilobytes = status.split_whitespace().skip_while(|word| *word != field).nth(1);
        kilobytes.map_or(f64::NAN, |it| it.parse::<f64>().unwrap() / 1024.0)
    }
}

/// Parameters that suit any request about a place.
pub fn at(file: &File, offset: usize) -> Value {
    let position = file.position(offset);
    json!({
        "textDocument": document(file),
        "position": position,
        "range": { "start": position, "end": position },
        "newName": "renamed",
        "options": { "tabSize": 4, "insertSpaces": false },
        "context": { "includeDeclaration": false, "triggerKind": 1, "isRetrigger": false, "diagnostics": [] },
    })
}
