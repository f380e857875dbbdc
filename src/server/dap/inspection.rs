//! The requests that look at a run while it stands still.

use serde::Deserialize;
use serde_json::{Value, json};

use super::{
    connection::{Reply, Request},
    sources::Sources,
};
use crate::{
    eval::debug::{Effects, FrameId, Part, Paused, Reason, Reference, Resume, Scope, Variable},
    model::Origin,
};

/// The most frames for a client that asks for all of them.
const MAX_FRAMES: usize = 1000;

pub struct Inspection<'a, 'vm> {
    paused: &'a mut Paused<'vm>,
    reason: &'a Reason,
    /// By their id less one.
    frames: Vec<FrameId>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct StackTrace {
    thread_id: usize,
    #[serde(default)]
    start_frame: usize,
    #[serde(default)]
    levels: usize,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct OfFrame {
    frame_id: usize,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Variables {
    variables_reference: usize,
    filter: Option<String>,
    #[serde(default)]
    start: usize,
    #[serde(default)]
    count: usize,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct SetVariable {
    variables_reference: usize,
    name: String,
    value: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Evaluate {
    expression: String,
    frame_id: Option<usize>,
    context: Option<String>,
}

impl<'a, 'vm> Inspection<'a, 'vm> {
    pub fn new(paused: &'a mut Paused<'vm>, reason: &'a Reason) -> Self {
        Inspection { paused, reason, frames: Vec::new() }
    }

    /// `None` for a request of another kind.
    pub fn answer(&mut self, request: &Request, sources: &mut Sources) -> Option<Reply> {
        Some(match request.command.as_str() {
            "stackTrace" => request.arguments().map(|it| self.stack_trace(it, sources)),
            "scopes" => request.arguments().and_then(|it| self.scopes(it)),
            "variables" => request.arguments().and_then(|it| self.variables(it)),
            "setVariable" => request.arguments().and_then(|it| self.set_variable(it)),
            "evaluate" => request.arguments().and_then(|it| self.evaluate(it)),
            "exceptionInfo" => self.exception(),
            _ => return None,
        })
    }

    pub fn restart(&mut self, request: &Request) -> Result<Resume, String> {
        let OfFrame { frame_id } = request.arguments()?;
        let frame = self.frame(frame_id)?;
        self.paused.restart(frame).map(|()| Resume::Restarted(frame))
    }

    fn stack_trace(&mut self, asked: StackTrace, sources: &mut Sources) -> Value {
        let (frames, total) = self.paused.frames(
            asked.thread_id,
            asked.start_frame,
            or_all(asked.levels).min(MAX_FRAMES),
        );
        let frames = frames.into_iter().map(|frame| {
            self.frames.push(frame.id);
            let mut shown = sources.place(&frame.place.source, frame.place.range);
            shown["id"] = self.frames.len().into();
            shown["name"] = frame.place.label.into();
            if frame.place.source.origin == Origin::Kernel {
                shown["presentationHint"] = "subtle".into();
            }
            shown
        });
        json!({ "stackFrames": frames.collect::<Value>(), "totalFrames": total })
    }

    fn scopes(&mut self, OfFrame { frame_id }: OfFrame) -> Reply {
        let scopes =
            self.paused.scopes(self.frame(frame_id)?)?.into_iter().map(|(scope, reference)| {
                let name = match scope {
                    Scope::Block => "Block",
                    Scope::Method => "Method",
                    Scope::Instance => "Instance",
                    Scope::Class => "Class",
                };
                json!({ "name": name, "variablesReference": reference.0, "expensive": false })
            });
        Ok(json!({ "scopes": scopes.collect::<Value>() }))
    }

    fn variables(&mut self, asked: Variables) -> Reply {
        let part = asked.filter.map(|it| if it == "named" { Part::Named } else { Part::Indexed });
        let found = self.paused.variables(
            Reference(asked.variables_reference),
            part,
            asked.start,
            or_all(asked.count),
        )?;
        Ok(
            json!({ "variables": found.into_iter().map(|it| shown(it, "value")).collect::<Value>() }),
        )
    }

    fn set_variable(&mut self, asked: SetVariable) -> Reply {
        let reference = Reference(asked.variables_reference);
        Ok(shown(self.paused.set_variable(reference, &asked.name, &asked.value)?, "value"))
    }

    fn evaluate(&mut self, asked: Evaluate) -> Reply {
        let frame = match asked.frame_id {
            Some(id) => self.frame(id)?,
            None => self.paused.top_frame().ok_or("there is no frame to evaluate in")?,
        };
        let effects = match asked.context.as_deref() {
            Some("hover" | "watch" | "clipboard" | "variables") => Effects::Undone,
            _ => Effects::Kept,
        };
        Ok(shown(self.paused.evaluate(frame, &asked.expression, effects)?, "result"))
    }

    fn exception(&self) -> Reply {
        let Reason::Error { text, stack } = self.reason else {
            return Err("there is no error".into());
        };
        let (class, description) = text.split_once(": ").unwrap_or((text, ""));
        let hidden = stack.iter().take_while(|frame| frame.source.origin == Origin::Kernel);
        let hidden: Vec<&str> = hidden.map(|frame| frame.label.as_str()).collect();
        Ok(json!({
            "exceptionId": class, "description": description, "breakMode": "unhandled",
            "details": { "stackTrace": hidden.join("\n") },
        }))
    }

    fn frame(&self, id: usize) -> Result<FrameId, String> {
        let frame = id.checked_sub(1).and_then(|index| self.frames.get(index));
        frame.copied().ok_or_else(|| "that frame is from an earlier stop".into())
    }
}

/// The protocol says zero for "all".
fn or_all(count: usize) -> usize {
    if count == 0 { usize::MAX } else { count }
}

fn shown(variable: Variable, value_field: &str) -> Value {
    json!({
        "name": variable.name,
        value_field: variable.value,
        "type": variable.class_name,
        "variablesReference": variable.reference.map_or(0, |it| it.0),
        "namedVariables": variable.named,
        "indexedVariables": variable.indexed,
    })
}
