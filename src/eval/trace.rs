//! The Smalltalk stack as a user reads it.

use std::sync::Arc;

use super::{
    Vm,
    code::{Code, CodeKind},
    stack::Frame,
};
use crate::{
    model::{FileId, SourceFile},
    syntax::TextRange,
};

/// Of a longer stack, this many frames are kept from the top, and a fifth as many from the bottom.
pub const MAX_TRACED_FRAMES: usize = 50;

#[derive(Debug, Clone)]
pub struct StackFrame {
    /// Such as `[] in Square(Shape)>>area`.
    pub label: String,
    /// The caller's model lacks the files that the run made: expressions, and what it compiled.
    pub file: FileId,
    pub source: Arc<SourceFile>,
    pub range: TextRange,
}

impl Vm {
    pub(super) fn trace(&self, frames: impl Iterator<Item = Frame>) -> Vec<StackFrame> {
        let mut frames: Vec<Frame> = frames.collect();
        // What lies under the user's own code is the same for every run.
        let outermost = frames.iter().rposition(|it| it.code.kind == CodeKind::Script);
        frames.truncate(outermost.map_or(frames.len(), |index| index + 1));
        let cut = MAX_TRACED_FRAMES..frames.len().saturating_sub(MAX_TRACED_FRAMES / 5);
        let kept = frames
            .iter()
            .enumerate()
            .filter(|(index, _)| *index <= cut.start || !cut.contains(index));
        kept.map(|(index, frame)| {
            let mut traced = self.stack_frame(frame);
            if index == cut.start && cut.len() > 1 {
                traced.label += &format!(" (and {} more frames)", cut.len() - 1);
            }
            traced
        })
        .collect()
    }

    pub(super) fn stack_frame(&self, frame: &Frame) -> StackFrame {
        let source = &frame.code.home.source;
        StackFrame {
            label: self.label(&frame.code),
            file: source.file_id,
            source: source.file.clone(),
            range: frame.code.ranges[frame.pc],
        }
    }

    pub(super) fn label(&self, code: &Code) -> String {
        let receiver = self.classes[code.home.receiver].behavior;
        let method = match code.home.method {
            None => "DoIt".to_owned(),
            Some((selector, found)) if found.holder == receiver => {
                format!("{receiver}>>{selector}")
            }
            Some((selector, found)) => format!("{receiver}({})>>{selector}", found.holder),
        };
        if code.kind == CodeKind::Block { format!("[] in {method}") } else { method }
    }
}
