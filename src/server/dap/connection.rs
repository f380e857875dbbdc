//! Requests in, and responses and events out.

use std::{
    io,
    sync::{
        Arc, Mutex, PoisonError,
        mpsc::{self, Receiver},
    },
    thread,
};

use serde::{Deserialize, de::DeserializeOwned};
use serde_json::{Value, json};

use crate::{eval::Stop, server::transport::framing};

pub struct Connection {
    pub requests: Receiver<Request>,
    pub events: Events,
}

#[derive(Deserialize)]
pub struct Request {
    seq: u64,
    pub command: String,
    #[serde(default)]
    arguments: Value,
}

/// A response's body, or a message for the user.
pub type Reply = Result<Value, String>;

/// Holds the number of the last message, and with it the right to write the next.
#[derive(Clone, Default)]
pub struct Events(Arc<Mutex<u64>>);

impl Connection {
    /// `stop` is requested as soon as the client leaves, since the program may not be listening.
    pub fn open(stop: Stop) -> Connection {
        let (sender, requests) = mpsc::channel();
        let events = Events::default();
        let complaints = events.clone();
        thread::spawn(move || {
            let mut input = io::stdin().lock();
            while let Some(message) = framing::read(&mut input) {
                match message.and_then(|it| Request::deserialize(it).map_err(|it| it.to_string())) {
                    Ok(request) => {
                        if matches!(request.command.as_str(), "disconnect" | "terminate") {
                            stop.request();
                        }
                        let _ = sender.send(request);
                    }
                    Err(why) => {
                        complaints.output("console", &format!("Ignored a request: {why}\n"))
                    }
                }
            }
            stop.request();
        });
        Connection { requests, events }
    }
}

impl Request {
    pub fn arguments<T: DeserializeOwned>(&self) -> Result<T, String> {
        let empty = json!({});
        let arguments = if self.arguments.is_null() { &empty } else { &self.arguments };
        T::deserialize(arguments)
            .map_err(|error| format!("wrong arguments for {}: {error}", self.command))
    }
}

impl Events {
    pub fn respond(&self, request: &Request, reply: Reply) {
        let mut response = json!({
            "type": "response", "request_seq": request.seq, "command": request.command, "success": reply.is_ok(),
        });
        match reply {
            Ok(body) => response["body"] = body,
            Err(message) => response["message"] = message.into(),
        }
        self.write(response);
    }

    pub fn send(&self, event: &str, body: Value) {
        self.write(json!({ "type": "event", "event": event, "body": body }));
    }

    pub fn output(&self, category: &str, text: &str) {
        self.send("output", json!({ "category": category, "output": text }));
    }

    fn write(&self, mut message: Value) {
        let mut sent = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        *sent += 1;
        message["seq"] = (*sent).into();
        // A client that has gone closes the input too, and that ends the session.
        let _ = framing::write(&mut io::stdout().lock(), message.to_string().as_bytes());
    }
}
