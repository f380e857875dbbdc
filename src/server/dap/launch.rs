//! From the arguments of `launch` to a model and something to run in it.

use std::path::PathBuf;

use serde::Deserialize;
use serde_json::Value;
use tower_lsp::lsp_types::{Position, Url};

use crate::{
    eval::{self, Budgets},
    ide::statements,
    loading::{self, Discovery, Entry},
    model::{FileId, Model},
    server::{
        commands::{Target, excerpt_target, find_test},
        settings::Settings,
        workspace::paths::{Place, real_path},
    },
    syntax::{ColumnUnit, LineColumn, LineIndex, TextRange, TextSize},
};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Launch {
    target: Option<Target>,
    program: Option<PathBuf>,
    expression: Option<String>,
    #[serde(default)]
    roots: Vec<PathBuf>,
    #[serde(default)]
    settings: Value,
    #[serde(default)]
    stop_on_entry: bool,
    #[serde(default)]
    no_debug: bool,
}

pub struct Program {
    pub model: Model,
    pub target: eval::Target,
    pub budgets: Budgets,
    pub roots: Vec<PathBuf>,
    /// As the client spells them.
    pub folders: Vec<Entry>,
    pub stops_on_entry: bool,
    pub is_debugged: bool,
}

impl Launch {
    /// Also answers what the user should know, but does not prevent a run.
    pub fn load(self) -> Result<(Program, Vec<String>), String> {
        let (settings, mut warnings) = Settings::read(&self.settings);
        let libraries = settings.library_paths(&self.roots);
        // The file to run may lie outside every root.
        let named =
            self.target.as_ref().and_then(Target::uri).and_then(|uri| uri.to_file_path().ok());
        let own: Vec<PathBuf> =
            self.roots.iter().cloned().chain(self.program.clone()).chain(named).collect();
        let mut discovery = Discovery::default();
        let (found, borrowed) = (discovery.search(&own), discovery.search(&libraries));
        let loading::Program { model, problems, .. } =
            loading::Program::load(found, borrowed, |file| &file.real_path);
        warnings.extend(problems.iter().map(ToString::to_string));
        let target = match (self.target, self.program, self.expression) {
            (Some(target), None, None) => resolve(&model, target)?,
            (None, Some(path), None) => {
                let file = model.file_id(&real_path(&path));
                let file = file.ok_or_else(|| format!("{} cannot be read.", path.display()))?;
                eval::Target::Script { file, through: None }
            }
            (None, None, Some(code)) => eval::Target::Expression(code),
            _ => {
                return Err(
                    "A launch needs exactly one of `target`, `program` and `expression`.".into()
                );
            }
        };
        let entry = |path: PathBuf| Entry { real_path: real_path(&path), path };
        let folders: Vec<Entry> = own.into_iter().chain(libraries).map(entry).collect();
        let program = Program {
            model: target.view_of(&model),
            target,
            // The user is there to pause or stop it.
            budgets: Budgets { time: None, ..settings.budgets },
            roots: folders.iter().map(Entry::folder).collect(),
            folders,
            stops_on_entry: self.stop_on_entry,
            is_debugged: !self.no_debug,
        };
        Ok((program, warnings))
    }
}

fn resolve(model: &Model, target: Target) -> Result<eval::Target, String> {
    let file_at = |uri: &Url| model.file_id(Place::of(uri).path()).ok_or_else(|| unsaved(uri));
    let (file, excerpt) = match &target {
        Target::Method(method) => {
            let found = method.find_in(model, target.uri().and_then(|uri| file_at(uri).ok()));
            return Ok(method
                .inputs
                .target(found.ok_or_else(|| format!("There is no method {method}."))?));
        }
        Target::Expression { code } => return Ok(eval::Target::Expression(code.clone())),
        Target::Test { id } => {
            return Ok(eval::Target::Test(find_test(model, id).map_err(|error| error.message)?));
        }
        Target::Selection { uri, range, .. } => {
            let file = file_at(uri)?;
            let (start, end) = (offset(model, file, range.start), offset(model, file, range.end));
            (
                file,
                statements::selected(model, file, TextRange::new(start.min(end), start.max(end))),
            )
        }
        Target::Script { uri, through, .. } => {
            let file = file_at(uri)?;
            (file, statements::script(model, file, through.map(|it| offset(model, file, it))))
        }
    };
    Ok(excerpt_target(file, &excerpt.ok_or("There is no code here to run.")?))
}

fn offset(model: &Model, file: FileId, Position { line, character }: Position) -> TextSize {
    LineIndex::new(&model.file(file).text)
        .offset(LineColumn { line, column: character }, ColumnUnit::Utf16)
}

fn unsaved(uri: &Url) -> String {
    format!("{uri} is not on disk, where the debugger reads it: save it first.")
}
