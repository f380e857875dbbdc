//! Files and positions as the client names them.

use std::{path::PathBuf, sync::Arc};

use serde::Deserialize;
use serde_json::{Value, json};

use super::connection::Reply;
use crate::{
    eval::debug::{Breakpoint, Breakpoints},
    loading::Entry,
    model::{Model, Origin, SourceFile},
    server::{
        kernel_files,
        workspace::paths::{real_path, uri_of},
    },
    syntax::{ColumnUnit, LineIndex, TextRange, with_line_breaks},
};

#[derive(Default)]
pub struct Sources {
    pub model: Model,
    pub folders: Vec<Entry>,
    pub numbering: Numbering,
    pub breakpoints: Breakpoints,
    breakpoints_made: usize,
    /// Text that lies in no file, by its reference less one.
    unsaved: Vec<Arc<SourceFile>>,
}

#[derive(Default, Deserialize)]
pub struct Numbering {
    #[serde(rename = "linesStartAt1")]
    lines_start_at_one: Option<bool>,
    #[serde(rename = "columnsStartAt1")]
    columns_start_at_one: Option<bool>,
}

#[derive(Deserialize)]
pub struct SetBreakpoints {
    source: SourcePath,
    #[serde(default)]
    breakpoints: Vec<LineBreakpoint>,
}

#[derive(Deserialize)]
struct SourcePath {
    #[serde(default)]
    path: PathBuf,
}

#[derive(Deserialize)]
struct LineBreakpoint {
    line: u32,
    condition: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct GetSource {
    source_reference: usize,
}

impl Sources {
    pub fn set_breakpoints(
        &mut self,
        SetBreakpoints { source, breakpoints }: SetBreakpoints,
    ) -> Reply {
        let path =
            kernel_files::original_of(&source.path).unwrap_or_else(|| real_path(&source.path));
        let Some(file) = self.model.file_id(&path) else {
            let refusal = json!({ "verified": false, "message": "This file is not loaded." });
            return Ok(json!({ "breakpoints": vec![refusal; breakpoints.len()] }));
        };
        let lines = LineIndex::new(&self.model.file(file).text);
        let (mut placed, mut answers) = (Vec::new(), Vec::new());
        for LineBreakpoint { line, condition } in breakpoints {
            self.breakpoints_made += 1;
            let id = self.breakpoints_made;
            let line =
                line.checked_sub(self.numbering.first_line()).and_then(|it| lines.line_range(it));
            let breakpoint =
                line.and_then(|line| Breakpoint::on_line(&self.model, file, line, id, condition));
            answers.push(match &breakpoint {
                Some(it) => json!({ "id": id, "verified": true, "line": lines.line(it.offset) + self.numbering.first_line() }),
                None => json!({ "id": id, "verified": false, "message": "No code runs at or after this line." }),
            });
            placed.extend(breakpoint);
        }
        self.breakpoints.replace(file, placed);
        Ok(json!({ "breakpoints": answers }))
    }

    pub fn content(&self, GetSource { source_reference }: GetSource) -> Reply {
        let source = source_reference.checked_sub(1).and_then(|index| self.unsaved.get(index));
        let text = &source.ok_or("There is no such source.")?.text;
        Ok(json!({ "content": with_line_breaks(text, "\n") }))
    }

    /// The fields of a stack frame that say where it is.
    pub fn place(&mut self, source: &Arc<SourceFile>, range: TextRange) -> Value {
        let lines = LineIndex::new(&source.text);
        let [start, end] =
            [range.start(), range.end()].map(|it| lines.line_column(it, ColumnUnit::Utf16));
        let (line, column) = (self.numbering.first_line(), self.numbering.first_column());
        json!({
            "source": self.source(source),
            "line": start.line + line, "column": start.column + column,
            "endLine": end.line + line, "endColumn": end.column + column,
        })
    }

    fn source(&mut self, source: &Arc<SourceFile>) -> Value {
        let name = source.path.file_name().unwrap_or_default().to_string_lossy();
        let path = match source.origin {
            Origin::Kernel => kernel_files::copy_of(&self.model, source).ok(),
            _ => uri_of(&source.path, &self.folders).and_then(|uri| uri.to_file_path().ok()),
        };
        if let Some(path) = path {
            return json!({ "name": name, "path": path.to_string_lossy() });
        }
        let known = self.unsaved.iter().position(|it| Arc::ptr_eq(it, source));
        let index = known.unwrap_or_else(|| {
            self.unsaved.push(source.clone());
            self.unsaved.len() - 1
        });
        json!({ "name": format!("{name}.st"), "sourceReference": index + 1 })
    }
}

impl Numbering {
    fn first_line(&self) -> u32 {
        self.lines_start_at_one.unwrap_or(true).into()
    }

    fn first_column(&self) -> u32 {
        self.columns_start_at_one.unwrap_or(true).into()
    }
}
