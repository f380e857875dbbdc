//! A Smalltalk stack as places in the client's files.

use std::sync::Arc;

use serde::Serialize;
use tower_lsp::lsp_types::Location;

use super::locations;
use crate::{eval::StackFrame, ide::FileRange, model::Origin, server::workspace::Snapshot};

#[derive(Serialize, Clone)]
pub struct Frame {
    label: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    location: Option<Location>,
}

pub fn frames(snapshot: &Snapshot, stack: &[StackFrame]) -> Vec<Frame> {
    let locate = |frame| snapshot.location(place(snapshot, frame)?);
    stack
        .iter()
        .map(|frame| Frame { label: frame.label.clone(), location: locate(frame) })
        .collect()
}

/// The innermost frame in a file of the user's own.
pub fn culprit(snapshot: &Snapshot, stack: &[StackFrame]) -> Option<FileRange> {
    let mut own = stack.iter().filter(|frame| frame.source.origin == Origin::Workspace);
    own.find_map(|frame| place(snapshot, frame))
}

pub fn located(stack: &[Frame]) -> Vec<(String, Location)> {
    stack.iter().filter_map(|frame| Some((frame.label.clone(), frame.location.clone()?))).collect()
}

impl Frame {
    /// With the line break before it.
    pub fn line(&self) -> String {
        match &self.location {
            Some(location) => format!("\n  {} ({})", self.label, locations::spelled(location)),
            None => format!("\n  {}", self.label),
        }
    }
}

/// Expressions, and methods that the run compiled, lie in no file.
fn place(snapshot: &Snapshot, frame: &StackFrame) -> Option<FileRange> {
    let is_in_file = Arc::ptr_eq(&snapshot.model.file(frame.file).text, &frame.source.text);
    is_in_file.then_some(FileRange { file: frame.file, range: frame.range })
}
