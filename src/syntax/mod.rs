//! From bytes to definitions and method bodies. Nothing here knows of other files.

pub mod ast;
mod name;
pub mod outline;

pub use name::{Ident, Name};
pub use text_size::{TextRange, TextSize};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SyntaxError {
    pub range: TextRange,
    pub message: String,
}

/// Wraps each step of a recursive walk: a chain of messages is as deep as it is long.
pub fn deep<T>(step: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 4 << 20, step)
}
