//! What must hold for every input. The targets in `.fuzz/` and seeded property tests both check it.

mod programs;
mod run;
mod syntax;

pub use self::{run::check_run, syntax::check_syntax};
