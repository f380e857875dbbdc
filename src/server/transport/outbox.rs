//! The one ordered queue of messages to the client.

use std::{
    io::{BufWriter, Write},
    sync::mpsc,
    thread,
    time::Duration,
};

use serde::Serialize;
use serde_json::json;
use tower_lsp::{jsonrpc::Id, lsp_types::notification::Notification};

use super::{Prepared, framing};

/// How long quitting waits for a client that has stopped reading.
const FLUSH_PATIENCE: Duration = Duration::from_secs(1);

/// Never blocks, and works on any thread.
#[derive(Clone)]
pub struct Outbox(mpsc::Sender<Item>);

enum Item {
    Message(Vec<u8>),
    Flushed(mpsc::Sender<()>),
}

impl Outbox {
    pub fn new(output: impl Write + Send + 'static) -> Outbox {
        let (sender, items) = mpsc::channel();
        thread::spawn(move || {
            let mut output = BufWriter::new(output);
            for item in items {
                match item {
                    Item::Message(body) if framing::write(&mut output, &body).is_err() => break,
                    Item::Message(_) => {}
                    Item::Flushed(done) => drop(done),
                }
            }
        });
        Outbox(sender)
    }

    pub fn notify<N: Notification>(&self, params: N::Params) {
        self.notify_named(N::METHOD, params);
    }

    pub fn notify_named(&self, method: &str, params: impl Serialize) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    pub(super) fn reply(&self, id: &Id, Prepared(result): Prepared) {
        let head = format!(r#"{{"jsonrpc":"2.0","id":{},"result":"#, json!(id));
        self.send_body([head.as_bytes(), &result, b"}"].concat());
    }

    pub(super) fn send(&self, message: &impl Serialize) {
        if let Ok(body) = serde_json::to_vec(message) {
            self.send_body(body);
        }
    }

    fn send_body(&self, body: Vec<u8>) {
        // A client that has closed its end wants no more.
        let _ = self.0.send(Item::Message(body));
    }

    /// Waits until everything sent so far is written.
    pub fn flush(&self) {
        let (done, flushed) = mpsc::channel();
        if self.0.send(Item::Flushed(done)).is_ok() {
            let _ = flushed.recv_timeout(FLUSH_PATIENCE);
        }
    }
}
