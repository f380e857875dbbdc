//! A language server for Pharo Smalltalk that needs no image. `docs/architecture.md` maps the code.

mod cli;
mod eval;
mod ide;
mod loading;
mod model;
mod syntax;

pub use cli::main;
