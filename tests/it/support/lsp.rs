//! An LSP client on the built binary. It waits for messages, never for time to pass.

use std::{
    io::{BufRead, BufReader, Write},
    path::Path,
    process::{Child, ChildStdin, Command, Stdio},
    sync::mpsc::{self, Receiver},
    thread,
    time::{Duration, Instant},
};

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(90);

pub struct Connection {
    pub process: Child,
    input: Option<ChildStdin>,
    output: Receiver<(Instant, Value)>,
    /// When the last byte of the latest message was read.
    pub last_arrival: Instant,
    next_id: u64,
    /// Everything that the server has sent and no `wait_for` has taken.
    pub received: Vec<Value>,
    /// The answer to `workspace/configuration`.
    pub settings: Value,
    /// The server's requests with these methods are left for the test to answer.
    pub unanswered: Vec<&'static str>,
}

pub fn uri(path: &Path) -> String {
    Url::from_file_path(path).unwrap().into()
}

/// Polls for what no message announces, such as the server's notice of a change on disk.
pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let deadline = Instant::now() + PATIENCE;
    while !holds() {
        assert!(Instant::now() < deadline, "gave up waiting until {what}");
        thread::sleep(Duration::from_millis(20));
    }
}

impl Connection {
    pub fn spawn(command: &mut Command) -> Connection {
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut stdout = BufReader::new(process.stdout.take().unwrap());
        let (sender, output) = mpsc::channel();
        thread::spawn(
            move || while read_message(&mut stdout).is_some_and(|m| sender.send(m).is_ok()) {},
        );
        Connection {
            input: process.stdin.take(),
            process,
            output,
            last_arrival: Instant::now(),
            next_id: 0,
            received: Vec::new(),
            settings: Value::Null,
            unanswered: Vec::new(),
        }
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) {
        self.input.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn send_body(&mut self, body: &[u8]) {
        self.send_bytes(
            &[format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat(),
        );
    }

    pub fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        self.send_body(message.to_string().as_bytes());
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "method": method, "params": params }));
    }

    /// Sends a request and answers its id, for `reply`.
    pub fn start(&mut self, method: &str, params: Value) -> u64 {
        self.next_id += 1;
        self.send(json!({ "id": self.next_id, "method": method, "params": params }));
        self.next_id
    }

    /// The whole reply, with its `result` or `error`.
    pub fn reply(&mut self, id: u64) -> Value {
        self.wait_for(|message| message["id"] == id && message.get("method").is_none())
    }

    /// The result of a request that must succeed.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.start(method, params);
        let mut reply = self.reply(id);
        assert!(reply.get("error").is_none(), "{method} failed: {reply}");
        reply["result"].take()
    }

    /// The error of a request that must fail.
    pub fn refusal(&mut self, method: &str, params: Value) -> Value {
        let id = self.start(method, params);
        let mut reply = self.reply(id);
        assert!(reply.get("error").is_some(), "{method} succeeded: {reply}");
        reply["error"].take()
    }

    /// Takes the parameters of the first such notification or request that `matches`.
    pub fn message(&mut self, method: &str, matches: impl Fn(&Value) -> bool) -> Value {
        self.wait_for(|message| message["method"] == method && matches(&message["params"]))["params"]
            .take()
    }

    /// Takes the first message that `matches`, answering the server's requests meanwhile.
    pub fn wait_for(&mut self, matches: impl Fn(&Value) -> bool) -> Value {
        if let Some(index) = self.received.iter().position(&matches) {
            return self.received.remove(index);
        }
        loop {
            let (arrival, message) = self.output.recv_timeout(PATIENCE).unwrap_or_else(|reason| {
                let last: Vec<_> =
                    self.received.iter().rev().take(8).map(Value::to_string).collect();
                panic!("no such message came ({reason}); the last were {last:#?}")
            });
            self.last_arrival = arrival;
            self.answer(&message);
            if matches(&message) {
                return message;
            }
            self.received.push(message);
        }
    }

    pub fn close_input(&mut self) {
        self.input = None;
    }

    pub fn exit_status(&mut self) -> i32 {
        eventually("the server exits", || self.process.try_wait().unwrap().is_some());
        self.process.wait().unwrap().code().unwrap()
    }

    fn answer(&mut self, message: &Value) {
        let (Some(id), Some(method)) = (message.get("id"), message["method"].as_str()) else {
            return;
        };
        let result = match method {
            _ if self.unanswered.contains(&method) => return,
            "workspace/configuration" => json!([self.settings]),
            "workspace/applyEdit" => json!({ "applied": true }),
            "window/showDocument" => json!({ "success": true }),
            _ => Value::Null,
        };
        self.send(json!({ "id": id, "result": result }));
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

fn read_message(output: &mut impl BufRead) -> Option<(Instant, Value)> {
    let mut header = String::new();
    while !header.ends_with("\r\n\r\n") {
        output.read_line(&mut header).ok().filter(|length| *length > 0)?;
    }
    let length = header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap();
    let mut body = vec![0; length];
    output.read_exact(&mut body).ok()?;
    Some((Instant::now(), serde_json::from_slice(&body).unwrap()))
}
