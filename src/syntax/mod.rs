//! From bytes to definitions and method bodies. Nothing here knows of other files.

pub mod ast;
mod bodies;
mod definitions;
mod dialect;
mod encoding;
mod error;
mod examples;
pub mod limits;
mod line_index;
mod lower;
mod name;
pub mod outline;
mod parse;
mod shift;
#[cfg(test)]
mod tests;
mod text;
pub mod tree;

pub use bodies::{method_body, script_body, statements_body};
pub use definitions::{outline, outline_kernel, outline_method_source};
pub use encoding::{Decoded, decode};
pub use error::{SyntaxError, SyntaxErrorKind};
pub use examples::{Example, examples};
pub use line_index::{ColumnUnit, LineColumn, LineIndex};
pub use name::{Ident, Name};
pub use parse::{Parse, parse};
pub use text::{
    argument_count, comment_text, is_identifier, is_operator, is_word_character, with_line_breaks,
};
pub use text_size::{TextRange, TextSize};

/// Wraps each step of a recursive walk: a chain of messages is as deep as it is long.
pub fn deep<T>(step: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 4 << 20, step)
}
