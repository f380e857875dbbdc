//! Drives a tower-lsp service over a pair of byte streams.
//!
//! This stands in for `tower_lsp::Server`, which ends at the first malformed message or panic,
//! lets four waiting requests hold up all others, and outlives `exit`.

pub mod framing;
mod outbox;
mod parent;
mod prepared;

use std::{
    io::{BufReader, Read},
    panic::AssertUnwindSafe,
    thread,
};

use futures::{FutureExt, SinkExt, StreamExt};
use serde_json::Value;
use tokio::sync::mpsc;
use tower::Service;
use tower_lsp::{
    ClientSocket, LanguageServer, LspService,
    jsonrpc::{Error, ErrorCode, Id, Request, Response},
};

pub use self::{outbox::Outbox, prepared::Prepared};
use super::errors::{self, with_message as error};

/// How the conversation ended, which LSP turns into the exit status.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    AfterShutdown,
    Abrupt,
}

/// Serves until `exit`, the end of the input, or the death of the editor.
///
/// Each handler runs up to its first `.await` before the next message is looked at.
pub async fn serve<S: LanguageServer>(
    input: impl Read + Send + 'static,
    outbox: &Outbox,
    (mut service, socket): (LspService<S>, ClientSocket),
) -> Ending {
    let (events, mut inbox) = mpsc::unbounded_channel();
    read_in_background(input, events.clone());
    let (mut requests_to_client, mut replies_from_client) = socket.split();
    let sender = outbox.clone();
    tokio::spawn(async move {
        while let Some(request) = requests_to_client.next().await {
            sender.send(&request);
        }
    });

    let mut ending = Ending::Abrupt;
    while let Some(Event::Message(message)) = inbox.recv().await {
        match message {
            Incoming::Malformed(id, error) => outbox.send(&Response::from_error(id, error)),
            Incoming::Reply(reply) => drop(replies_from_client.send(reply).await),
            Incoming::Request(request) => {
                match request.method() {
                    "exit" => break,
                    "shutdown" => ending = Ending::AfterShutdown,
                    "initialize" => watch_editor(&request, events.clone()),
                    _ => {}
                }
                let mut answering = Box::pin(answer(&mut service, request, outbox.clone()));
                if futures::poll!(&mut answering).is_pending() {
                    tokio::spawn(answering);
                }
            }
        }
    }
    ending
}

enum Event {
    Message(Incoming),
    ClientIsGone,
}

enum Incoming {
    Request(Request),
    Reply(Response),
    Malformed(Id, Error),
}

fn read_in_background(input: impl Read + Send + 'static, events: mpsc::UnboundedSender<Event>) {
    thread::spawn(move || {
        let mut input = BufReader::new(input);
        while let Some(message) = framing::read(&mut input) {
            if events.send(Event::Message(classify(message))).is_err() {
                return;
            }
        }
        let _ = events.send(Event::ClientIsGone);
    });
}

fn classify(message: Result<Value, String>) -> Incoming {
    let mut message = match message {
        Ok(message) => message,
        Err(reason) => return Incoming::Malformed(Id::Null, error(ErrorCode::ParseError, reason)),
    };
    let id = message.get("id").and_then(|id| serde_json::from_value(id.clone()).ok());
    let is_reply = message.get("result").or(message.get("error")).is_some();
    let takes_nothing = message.get("method").is_some_and(|method| method == "shutdown");
    if let Some(fields) = message.as_object_mut()
        && (takes_nothing || fields.get("params").is_some_and(Value::is_null))
    {
        // Clients spell "no parameters" as null or {}, which tower-lsp refuses.
        fields.remove("params");
    }
    let incoming = match message.get("method") {
        Some(_) => serde_json::from_value(message).map(Incoming::Request),
        None if is_reply => serde_json::from_value(message).map(Incoming::Reply),
        None => Err(serde::de::Error::missing_field("method")),
    };
    incoming.unwrap_or_else(|reason| {
        // The id of a reply is one of ours, and would be mistaken for one of the client's.
        let id = id.filter(|_| !is_reply).unwrap_or(Id::Null);
        Incoming::Malformed(id, error(ErrorCode::InvalidRequest, reason.to_string()))
    })
}

fn watch_editor(initialize: &Request, events: mpsc::UnboundedSender<Event>) {
    if let Some(process) = initialize.params().and_then(|params| params["processId"].as_i64()) {
        tokio::spawn(async move {
            parent::death_of(process).await;
            let _ = events.send(Event::ClientIsGone);
        });
    }
}

fn answer<S: LanguageServer>(
    service: &mut LspService<S>,
    request: Request,
    outbox: Outbox,
) -> impl Future<Output = ()> + Send + use<S> {
    let id = request.id().cloned();
    let is_initialize = request.method() == "initialize";
    let handling = AssertUnwindSafe(service.call(request)).catch_unwind();
    async move {
        let (handled, prepared) = prepared::collect(handling).await;
        let Some(id) = id else { return };
        let mut result = match handled {
            Ok(Ok(Some(response))) => response.into_parts().1,
            // tower-lsp leaves unknown requests unanswered when they start with `$/`.
            Ok(_) => Err(Error::method_not_found()),
            Err(_panic) => Err(errors::bug()),
        };
        if is_initialize && let Ok(result) = &mut result {
            // tower-lsp routes these requests, but its types have no field to announce them.
            result["capabilities"]["typeHierarchyProvider"] = true.into();
        }
        match prepared.filter(|_| result.is_ok()) {
            Some(result) => outbox.reply(&id, result),
            None => outbox.send(&Response::from_parts(id, result)),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::io::{self, Cursor};

    use serde_json::json;
    use tower_lsp::{jsonrpc::Result, lsp_types::*};

    use super::*;

    struct Buggy;

    #[tower_lsp::async_trait]
    impl LanguageServer for Buggy {
        async fn initialize(&self, _: InitializeParams) -> Result<InitializeResult> {
            Ok(InitializeResult::default())
        }

        async fn initialized(&self, _: InitializedParams) {
            panic!("in a notification")
        }

        async fn execute_command(&self, _: ExecuteCommandParams) -> Result<Option<Value>> {
            panic!("in a request")
        }

        async fn shutdown(&self) -> Result<()> {
            Ok(())
        }
    }

    #[tokio::test]
    async fn a_panic_costs_one_request() {
        let mut input = Vec::new();
        for mut message in [
            json!({ "id": 1, "method": "initialize", "params": { "capabilities": {} } }),
            json!({ "method": "initialized", "params": {} }),
            json!({ "id": 2, "method": "workspace/executeCommand", "params": { "command": "" } }),
            json!({ "id": 3, "method": "shutdown" }),
        ] {
            message["jsonrpc"] = "2.0".into();
            framing::write(&mut input, message.to_string().as_bytes()).unwrap();
        }
        let (replies, output) = io::pipe().unwrap();
        let outbox = Outbox::new(output);
        let ending = serve(Cursor::new(input), &outbox, LspService::new(|_| Buggy)).await;

        let mut replies = BufReader::new(replies);
        let mut next = || framing::read(&mut replies).unwrap().unwrap();
        assert_eq!(next()["id"], 1);
        assert_eq!(next()["error"]["code"], ErrorCode::InternalError.code());
        assert_eq!(next(), json!({ "jsonrpc": "2.0", "id": 3, "result": null }));
        assert_eq!(ending, Ending::AfterShutdown);
    }
}
