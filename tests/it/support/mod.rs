//! What the tests share: a folder of files, the command line, and an LSP client.

mod cli;
mod editor;
mod folder;
mod lsp;

pub use cli::{Finished, binary, cli};
pub use editor::{Editor, command, items, places_in, rich_capabilities, strings};
pub use folder::Folder;
pub use lsp::{Connection, eventually, uri};
