//! What the tests share: a folder of files, the command line, and an LSP client.

mod cli;
mod folder;

pub use cli::{binary, cli};
pub use folder::Folder;
