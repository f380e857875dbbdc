//! Starting up, and keeping the settings current.

use std::{path::PathBuf, sync::mpsc, time::Duration};

use serde_json::{Value, json};
use tower_lsp::lsp_types::{
    ConfigurationItem, ConfigurationParams, InitializeParams, Registration, RegistrationParams,
    WatchKind, WorkspaceFolder,
    notification::{DidChangeConfiguration, DidChangeWatchedFiles, Notification},
    request::{RegisterCapability, WorkspaceConfiguration},
};

use super::{context::Context, settings, workspace::paths};

/// How long requests wait for a client's settings before they go on with the old ones.
const SETTINGS_PATIENCE: Duration = Duration::from_millis(500);

/// What `initialize` says to load. Loading waits for `initialized`, which allows progress reports.
pub struct Beginning {
    roots: Vec<PathBuf>,
    settings: Value,
}

impl Beginning {
    pub fn new(params: InitializeParams) -> Beginning {
        let roots = match params.workspace_folders.filter(|folders| !folders.is_empty()) {
            Some(folders) => paths_of(&folders),
            None => Vec::from_iter(params.root_uri.as_ref().and_then(paths::file_path)),
        };
        Beginning { roots, settings: params.initialization_options.unwrap_or_default() }
    }

    pub fn begin(&self, context: &Context) {
        let (roots, settings) = (self.roots.clone(), self.settings.clone());
        context.workspace.change(move |state| state.begin(roots, &settings));
        if context.editor.can.answer_configuration {
            pull_settings(context);
        }
        if context.editor.can.register_configuration {
            drop(register::<DidChangeConfiguration>(
                context,
                json!({ "section": settings::SECTION }),
            ));
        }
        if context.editor.can.watch_files {
            register_watchers(context.clone());
        }
    }
}

pub fn settings_changed(context: &Context, pushed: Value) {
    if settings::are_present(&pushed) {
        context.workspace.change(move |state| state.configure(&pushed));
    }
    if context.editor.can.answer_configuration {
        pull_settings(context);
    }
}

pub fn paths_of(folders: &[WorkspaceFolder]) -> Vec<PathBuf> {
    folders.iter().filter_map(|folder| paths::file_path(&folder.uri)).collect()
}

fn pull_settings(context: &Context) {
    let item = ConfigurationItem { scope_uri: None, section: Some(settings::SECTION.into()) };
    let answer =
        context.editor.ask::<WorkspaceConfiguration>(ConfigurationParams { items: vec![item] });
    let (sender, prompt) = mpsc::channel();
    context.workspace.change(move |state| {
        if let Ok(settings) = prompt.recv_timeout(SETTINGS_PATIENCE) {
            state.configure(&settings);
        }
    });
    let workspace = context.workspace.clone();
    tokio::spawn(async move {
        let settings = answer.await.into_iter().flatten().find(settings::are_present);
        if let Some(Err(mpsc::SendError(late))) = settings.map(|settings| sender.send(settings)) {
            workspace.change(move |state| state.configure(&late));
        }
    });
}

fn register_watchers(context: Context) {
    // A folder that is moved or deleted is reported by its own name alone.
    let watchers = json!([
        { "globPattern": "**/*.{st,ST,St,sT}", "kind": WatchKind::Change },
        { "globPattern": "**/{.gitignore,.ignore}", "kind": WatchKind::Change },
        { "globPattern": "**/*", "kind": WatchKind::Create | WatchKind::Delete },
    ]);
    let registering = register::<DidChangeWatchedFiles>(&context, json!({ "watchers": watchers }));
    tokio::spawn(async move {
        if registering.await.is_none() {
            context.workspace.change(|state| state.watch_all_folders());
        }
    });
}

fn register<N: Notification>(
    context: &Context,
    options: Value,
) -> impl Future<Output = Option<()>> + use<N> {
    let registration = Registration {
        id: N::METHOD.into(),
        method: N::METHOD.into(),
        register_options: Some(options),
    };
    context
        .editor
        .ask::<RegisterCapability>(RegistrationParams { registrations: vec![registration] })
}
