//! A language server for Pharo Smalltalk that needs no image. `docs/architecture.md` maps the code.

mod cli;
mod eval;
#[cfg(any(test, feature = "fuzzing"))]
#[doc(hidden)]
pub mod fuzzing;
mod ide;
mod loading;
mod model;
mod server;
mod syntax;

pub use cli::main;
/// For the bare parse that the benchmarks compare with.
#[doc(hidden)]
pub use syntax::tree::language;
