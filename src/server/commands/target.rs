//! What the client asks to run, and what that means in a snapshot.

use std::{fmt, sync::Arc};

use serde::{Deserialize, Serialize};
use tower_lsp::{
    jsonrpc::{Error, Result},
    lsp_types::{Position, Range, Url},
};

use super::runs::Runs;
use crate::{
    eval::{
        self,
        testing::{self, TestItem},
    },
    ide::{
        FileRange,
        statements::{self, Excerpt},
    },
    model::{FileId, MethodId, Model, Origin},
    server::{
        errors,
        workspace::{Document, Snapshot},
    },
    syntax::{Name, TextSize, outline::Side},
};

/// Of the code that names a run.
const LABEL_CHARACTERS: usize = 40;

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Target {
    Method(MethodTarget),
    Selection {
        uri: Url,
        range: Range,
        #[serde(skip_serializing_if = "Option::is_none")]
        version: Option<i32>,
    },
    Script {
        uri: Url,
        #[serde(skip_serializing_if = "Option::is_none")]
        through: Option<Position>,
        #[serde(skip_serializing_if = "Option::is_none")]
        version: Option<i32>,
    },
    Expression {
        code: String,
    },
    Test {
        id: String,
    },
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct MethodTarget {
    class: String,
    #[serde(default)]
    side: MethodSide,
    selector: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    uri: Option<Url>,
    #[serde(default, skip_deserializing)]
    parameters: Vec<String>,
    #[serde(flatten)]
    pub inputs: Inputs,
}

/// The expressions that a method is run with.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Inputs {
    #[serde(skip_serializing_if = "Option::is_none")]
    receiver: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    arguments: Option<Vec<String>>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum MethodSide {
    #[default]
    Instance,
    Class,
}

pub struct Job {
    pub label: String,
    pub work: Work,
}

pub enum Work {
    Code { target: eval::Target, shown: Option<Shown> },
    Tests(Vec<TestItem>),
}

/// Where a value shows: as a hint at `anchor`, and on hover over `place`.
#[derive(Clone, Copy)]
pub struct Shown {
    pub place: FileRange,
    pub anchor: TextSize,
}

impl Target {
    pub fn of_method(document: &Document, method: MethodId) -> Target {
        let definition = &document.source.outline.methods[method.index as usize];
        Target::Method(MethodTarget {
            class: definition.class.name.to_string(),
            side: if definition.side == Side::Class {
                MethodSide::Class
            } else {
                MethodSide::Instance
            },
            selector: definition.selector.to_string(),
            uri: Some(document.uri.clone()),
            parameters: statements::parameter_names(&document.source.text, definition),
            inputs: Inputs::default(),
        })
    }

    pub fn uri(&self) -> Option<&Url> {
        match self {
            Target::Method(method) => method.uri.as_ref(),
            Target::Selection { uri, .. } | Target::Script { uri, .. } => Some(uri),
            Target::Expression { .. } | Target::Test { .. } => None,
        }
    }

    pub fn takes_arguments(&self) -> bool {
        matches!(self, Target::Method(method) if !method.parameters.is_empty())
    }

    /// The same for every run of the same thing, whatever its receiver and arguments.
    pub fn key(&self) -> Arc<str> {
        let key = match self {
            Target::Method(MethodTarget { class, side, selector, .. }) => {
                format!("method {class} {side:?} {selector}")
            }
            Target::Selection { uri, range, .. } => format!("selection {uri} {range:?}"),
            Target::Script { uri, .. } => format!("script {uri}"),
            Target::Expression { .. } => "expression".to_owned(),
            Target::Test { id } => id.clone(),
        };
        key.into()
    }

    pub fn resolve(&self, snapshot: &mut Snapshot, runs: &Runs) -> Result<Job> {
        match self {
            Target::Method(method) => method.resolve(snapshot, runs, self.key()),
            Target::Selection { uri, range, version } => {
                let document = document_at(snapshot, uri, *version)?;
                let excerpt = statements::selected(
                    &snapshot.model,
                    document.file,
                    document.text_range(*range),
                );
                Ok(excerpt_job(
                    &document,
                    excerpt.ok_or_else(|| refusal("There is no code here to run."))?,
                ))
            }
            Target::Script { uri, through, version } => {
                let document = document_at(snapshot, uri, *version)?;
                let through = through.map(|it| document.text_range(Range::new(it, it)).start());
                let excerpt = statements::script(&snapshot.model, document.file, through);
                Ok(excerpt_job(
                    &document,
                    excerpt.ok_or_else(|| refusal("There are no statements to run."))?,
                ))
            }
            Target::Expression { code } => {
                let work =
                    Work::Code { target: eval::Target::Expression(code.clone()), shown: None };
                Ok(Job { label: code_label(code), work })
            }
            Target::Test { id } => {
                let item = find_test(&snapshot.model, id)?;
                Ok(Job { label: item.label.clone(), work: Work::Tests(vec![item]) })
            }
        }
    }
}

pub fn find_test(model: &Model, id: &str) -> Result<TestItem> {
    let item = id.parse().ok().and_then(|id| testing::find(model, id));
    item.ok_or_else(|| refusal(format!("There is no such test any more: {id}.")))
}

impl MethodTarget {
    fn resolve(&self, snapshot: &mut Snapshot, runs: &Runs, key: Arc<str>) -> Result<Job> {
        let label = self.to_string();
        let document = self.uri.as_ref().and_then(|uri| snapshot.focus(uri));
        let method = self.find_in(&snapshot.model, document.map(|it| it.file));
        let method = method.ok_or_else(|| refusal(format!("There is no method {label}.")))?;
        let is_given = self.inputs.receiver.is_some() || self.inputs.arguments.is_some();
        let tests = testing::tests_running(&snapshot.model, method);
        if self.inputs.receiver.is_none() && !tests.is_empty() {
            return Ok(Job { label, work: Work::Tests(tests) });
        }
        let target = runs.last_inputs(key, is_given.then(|| self.inputs.clone())).target(method);
        let range = snapshot.model.method_def(method).pattern;
        let shown = snapshot.document(method.file).map(|document| Shown {
            place: FileRange { file: method.file, range },
            anchor: document.end_of_line(range.end()),
        });
        Ok(Job { label, work: Work::Code { target, shown } })
    }

    /// `file` picks among several definitions.
    pub fn find_in(&self, model: &Model, file: Option<FileId>) -> Option<MethodId> {
        let (class, selector) = (Name::existing(&self.class)?, Name::existing(&self.selector)?);
        let side = if self.side == MethodSide::Class { Side::Class } else { Side::Instance };
        let in_document = file.and_then(|file| {
            model
                .methods_in(file)
                .filter(|(_, it)| (it.class.name, it.side, it.selector) == (class, side, selector))
                .last()
        });
        in_document.map(|(method, _)| method).or_else(|| {
            let class = model.class_or_placeholder(class, Origin::Workspace);
            model.local_method(class.on(side), selector)
        })
    }
}

impl fmt::Display for MethodTarget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = if self.side == MethodSide::Class { " class" } else { "" };
        write!(f, "{}{side}>>{}", self.class, self.selector)
    }
}

impl Inputs {
    pub fn target(&self, method: MethodId) -> eval::Target {
        let receiver = self.receiver.clone().filter(|code| !code.trim().is_empty());
        eval::Target::Method {
            method,
            receiver,
            arguments: self.arguments.clone().unwrap_or_default(),
        }
    }
}

pub fn excerpt_target(file: FileId, excerpt: &Excerpt) -> eval::Target {
    match excerpt.needs_what_precedes {
        true => eval::Target::Script { file, through: Some(excerpt.range) },
        false => eval::Target::Selection { file, range: excerpt.range },
    }
}

fn document_at(snapshot: &mut Snapshot, uri: &Url, version: Option<i32>) -> Result<Arc<Document>> {
    let document = snapshot
        .focus(uri)
        .ok_or_else(|| refusal(format!("{uri} is neither open nor in the workspace.")))?;
    match version {
        Some(_) if version != document.version => Err(errors::content_modified()),
        _ => Ok(document),
    }
}

fn excerpt_job(document: &Document, excerpt: Excerpt) -> Job {
    let (file, range) = (document.file, excerpt.range);
    let target = excerpt_target(file, &excerpt);
    let label = match excerpt.needs_what_precedes {
        true => document.source.path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
        false => code_label(&document.source.text[range]),
    };
    let shown = Some(Shown { place: FileRange { file, range }, anchor: range.end() });
    Job { label, work: Work::Code { target, shown } }
}

fn code_label(code: &str) -> String {
    super::report::on_one_line(code, LABEL_CHARACTERS)
}

fn refusal(reason: impl Into<String>) -> Error {
    Error::invalid_params(reason.into())
}
