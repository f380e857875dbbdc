//! SUnit tests and `>>>` examples: finding them in the model, and running them.

mod discovery;
mod id;
#[cfg(test)]
mod kernel_checks;
mod outcome;
mod result;
mod runner;
mod sunit;
mod unguarded;

pub use self::{
    discovery::{TestItem, discover, expression_running, find, tests_running},
    id::TestId,
    result::{Comparison, Tally, TestResult, TestStatus},
    runner::{TestRequest, run},
};
