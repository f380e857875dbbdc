//! `smalltalk.showLocations`, for clients that have no list of their own to show them in.

use serde::Deserialize;
use tower_lsp::{
    jsonrpc::Result,
    lsp_types::{
        Location, MessageActionItem, MessageType, ShowDocumentParams, ShowMessageRequestParams,
        request::{ShowDocument, ShowMessageRequest},
    },
};

use crate::server::{editor::Editor, workspace::paths};

const MOST_CHOICES: usize = 20;

#[derive(Deserialize)]
pub struct Argument {
    locations: Vec<Location>,
}

pub async fn show(editor: &Editor, Argument { mut locations }: Argument) -> Result<()> {
    let total = locations.len();
    locations.truncate(MOST_CHOICES);
    let titles: Vec<String> = locations.iter().map(spelled).collect();
    let chosen = match total {
        0 => None,
        _ if !editor.can.show_documents => {
            editor.show(MessageType::INFO, titles.join("\n"));
            None
        }
        1 => Some(0),
        _ => choose(editor, &titles, total).await,
    };
    if let Some(Location { uri, range }) = chosen.map(|index| locations.swap_remove(index)) {
        let params = ShowDocumentParams {
            uri,
            external: None,
            take_focus: Some(true),
            selection: Some(range),
        };
        editor.ask::<ShowDocument>(params).await;
    }
    Ok(())
}

/// `path:line:column`, counted from 1.
pub fn spelled(Location { uri, range }: &Location) -> String {
    let file =
        paths::file_path(uri).map_or_else(|| uri.to_string(), |path| path.display().to_string());
    format!("{file}:{}:{}", u64::from(range.start.line) + 1, u64::from(range.start.character) + 1)
}

async fn choose(editor: &Editor, titles: &[String], total: usize) -> Option<usize> {
    let message = match titles.len() {
        shown if shown < total => format!("Go to which? Find References lists all {total}."),
        _ => "Go to which?".to_owned(),
    };
    let action =
        |title: &String| MessageActionItem { title: title.clone(), properties: Default::default() };
    let actions = Some(titles.iter().map(action).collect());
    let params = ShowMessageRequestParams { typ: MessageType::INFO, message, actions };
    let answer = editor.ask::<ShowMessageRequest>(params).await??;
    titles.iter().position(|title| *title == answer.title)
}
