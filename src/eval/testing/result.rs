//! How tests ended, as plain data.

use std::{fmt, time::Duration};

use super::TestId;
use crate::{eval::StackFrame, model::Origin};

/// A parametrised test has one result for each case, all with the same `id`.
#[derive(Debug, Clone)]
pub struct TestResult {
    pub id: TestId,
    /// The item's label, and for a parametrised test its parameters.
    pub label: String,
    pub status: TestStatus,
    /// Empty for a test that passed.
    pub message: String,
    pub comparison: Option<Comparison>,
    /// Innermost first, without the frames of the assertions and of the runner.
    pub stack: Vec<StackFrame>,
    pub transcript: String,
    pub duration: Duration,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TestStatus {
    Passed,
    /// Failed, as it is marked to. That is no fault.
    ExpectedFailure,
    Skipped,
    /// An assertion did not hold.
    Failed,
    Error,
    /// By the user or by the time budget.
    Stopped,
}

/// The printStrings of two values that an assertion found to differ.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Comparison {
    pub expected: String,
    pub actual: String,
}

/// Counts results, and prints as `3 passed, 1 failed`.
#[derive(Debug, Default, Clone)]
pub struct Tally([usize; TestStatus::ALL.len()]);

impl TestResult {
    /// Where a user would look first.
    pub fn failing_frame(&self) -> Option<&StackFrame> {
        let in_workspace = self.stack.iter().find(|it| it.source.origin == Origin::Workspace);
        in_workspace.or(self.stack.first())
    }
}

impl TestStatus {
    const ALL: [TestStatus; 6] = [
        TestStatus::Passed,
        TestStatus::Failed,
        TestStatus::Error,
        TestStatus::Stopped,
        TestStatus::Skipped,
        TestStatus::ExpectedFailure,
    ];

    pub fn is_fault(self) -> bool {
        matches!(self, TestStatus::Failed | TestStatus::Error | TestStatus::Stopped)
    }
}

impl Tally {
    pub fn add(&mut self, status: TestStatus) {
        self.0[status as usize] += 1;
    }

    pub fn count(&self, status: TestStatus) -> usize {
        self.0[status as usize]
    }

    pub fn total(&self) -> usize {
        self.0.iter().sum()
    }

    pub fn faults(&self) -> usize {
        TestStatus::ALL.into_iter().filter(|it| it.is_fault()).map(|it| self.count(it)).sum()
    }
}

impl<'a> FromIterator<&'a TestResult> for Tally {
    fn from_iter<I: IntoIterator<Item = &'a TestResult>>(results: I) -> Tally {
        let mut tally = Tally::default();
        results.into_iter().for_each(|it| tally.add(it.status));
        tally
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} passed", self.count(TestStatus::Passed))?;
        for status in TestStatus::ALL {
            let words = match (status, self.count(status)) {
                (TestStatus::Passed, _) | (_, 0) => continue,
                (TestStatus::Failed, _) => "failed",
                (TestStatus::Error, 1) => "error",
                (TestStatus::Error, _) => "errors",
                (TestStatus::Stopped, _) => "stopped",
                (TestStatus::Skipped, _) => "skipped",
                (TestStatus::ExpectedFailure, _) => "failed as expected",
            };
            write!(f, ", {} {words}", self.count(status))?;
        }
        Ok(())
    }
}
