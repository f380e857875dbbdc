//! The course of a session: configuring, running, standing still, and ending.

use std::{cell::RefCell, mem, rc::Rc};

use serde::Deserialize;
use serde_json::{Value, json};

use super::{
    connection::{Connection, Reply, Request},
    inspection::Inspection,
    launch::{Launch, Program},
    sources::Sources,
};
use crate::{
    eval::{
        Probe,
        debug::{Breakpoint, Frontend, Paused, Reason, Resume, Thread},
    },
    model::FileId,
};

/// The evaluator numbers the stack of a run's first call 1.
const MAIN_THREAD: usize = 1;

pub struct Adapter {
    pub connection: Connection,
    sources: Sources,
    threads: Value,
    wants_pause: bool,
    is_disconnected: bool,
}

/// The adapter as the evaluator holds it during the run.
pub struct Shared(pub Rc<RefCell<Adapter>>);

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct OfThread {
    thread_id: usize,
}

impl Adapter {
    pub fn new(connection: Connection) -> Adapter {
        let threads = json!([{ "id": MAIN_THREAD, "name": "Main process" }]);
        Adapter {
            connection,
            sources: Sources::default(),
            threads,
            wants_pause: false,
            is_disconnected: false,
        }
    }

    /// Breakpoints need the model, so the client is asked for them only after `launch`.
    pub fn configure(&mut self) -> Option<Program> {
        let mut program = None;
        while let Some(request) = self.next_request() {
            let events = self.connection.events.clone();
            match request.command.as_str() {
                "initialize" => {
                    self.sources.numbering = request.arguments().unwrap_or_default();
                    events.respond(&request, Ok(capabilities()));
                }
                "launch" if program.is_none() => match request.arguments().and_then(Launch::load) {
                    Ok((loaded, warnings)) => {
                        self.sources.model = loaded.model.clone();
                        self.sources.folders.clone_from(&loaded.folders);
                        program = Some(loaded);
                        warnings.iter().for_each(|it| events.output("console", &format!("{it}\n")));
                        events.respond(&request, Ok(json!({})));
                        events.send("initialized", json!({}));
                    }
                    Err(why) => events.respond(&request, Err(why)),
                },
                "configurationDone" if program.is_some() => {
                    events.respond(&request, Ok(json!({})));
                    return program;
                }
                _ => self.answer(&request),
            }
        }
        None
    }

    pub fn wait_for_disconnect(&mut self) {
        while let Some(request) = self.next_request() {
            self.answer(&request);
        }
    }

    fn next_request(&mut self) -> Option<Request> {
        if self.is_disconnected { None } else { self.connection.requests.recv().ok() }
    }

    /// The requests that need no frames.
    fn answer(&mut self, request: &Request) {
        let reply = match request.command.as_str() {
            "setBreakpoints" => request.arguments().and_then(|it| self.sources.set_breakpoints(it)),
            "source" => request.arguments().and_then(|it| self.sources.content(it)),
            "threads" => Ok(json!({ "threads": self.threads })),
            command @ ("pause" | "disconnect" | "terminate" | "setExceptionBreakpoints") => {
                self.wants_pause |= command == "pause";
                self.is_disconnected |= command == "disconnect";
                Ok(json!({}))
            }
            command => Err(format!("{command} is not possible now")),
        };
        self.connection.events.respond(request, reply);
    }

    fn stand_still(&mut self, reason: &Reason, paused: &mut Paused<'_>) -> Resume {
        let thread = |it: Thread| json!({ "id": it.id, "name": it.name });
        self.threads = paused.threads().into_iter().map(thread).collect();
        self.announce(reason, paused.thread());
        let mut inspection = Inspection::new(paused, reason);
        while let Some(request) = self.next_request() {
            let step = |kind: fn(usize) -> Resume| {
                request.arguments().map(|OfThread { thread_id }| kind(thread_id))
            };
            let resume = match request.command.as_str() {
                "continue" => Ok(Resume::Continue),
                "next" => step(Resume::StepOver),
                "stepIn" => step(Resume::StepIn),
                "stepOut" => step(Resume::StepOut),
                "restartFrame" => inspection.restart(&request),
                "terminate" => Ok(Resume::Terminate),
                _ => {
                    match inspection.answer(&request, &mut self.sources) {
                        Some(reply) => self.connection.events.respond(&request, reply),
                        None => self.answer(&request),
                    }
                    continue;
                }
            };
            let reply: Reply = resume.clone().map(|_| json!({ "allThreadsContinued": true }));
            self.connection.events.respond(&request, reply);
            if let Ok(resume) = resume {
                self.wants_pause = false;
                return resume;
            }
        }
        Resume::Terminate
    }

    fn announce(&self, reason: &Reason, thread: usize) {
        let events = &self.connection.events;
        let mut stopped = match reason {
            Reason::Entry => json!({ "reason": "entry" }),
            Reason::Step => json!({ "reason": "step" }),
            Reason::Pause => json!({ "reason": "pause" }),
            Reason::Breakpoint { id, condition_error } => {
                if let Some(error) = condition_error {
                    events.output("stderr", &format!("Stopped because {error}\n"));
                }
                json!({ "reason": "breakpoint", "hitBreakpointIds": [id] })
            }
            Reason::Halt(text) => {
                json!({ "reason": "halt", "description": "Paused on halt", "text": text })
            }
            Reason::Error { text, .. } => json!({ "reason": "exception", "text": text }),
        };
        stopped["threadId"] = thread.into();
        stopped["allThreadsStopped"] = true.into();
        events.send("stopped", stopped);
    }
}

impl Frontend for Shared {
    fn wants_pause(&mut self) -> bool {
        let mut adapter = self.0.borrow_mut();
        while let Ok(request) = adapter.connection.requests.try_recv() {
            adapter.answer(&request);
        }
        mem::take(&mut adapter.wants_pause)
    }

    fn breakpoint(&self, file: FileId, probe: Probe) -> Option<Breakpoint> {
        self.0.borrow().sources.breakpoints.at(file, probe).cloned()
    }

    fn stopped(&mut self, reason: Reason, paused: &mut Paused<'_>) -> Resume {
        self.0.borrow_mut().stand_still(&reason, paused)
    }
}

fn capabilities() -> Value {
    json!({
        "supportsConfigurationDoneRequest": true,
        "supportsConditionalBreakpoints": true,
        "supportsDelayedStackTraceLoading": true,
        "supportsEvaluateForHovers": true,
        "supportsExceptionInfoRequest": true,
        "supportsRestartFrame": true,
        "supportsSetVariable": true,
        "supportsTerminateRequest": true,
    })
}
