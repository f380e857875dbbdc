//! Runs tests with no handler around them, so that a debugger stops where one fails.

use super::{
    TestItem,
    discovery::{Job, expression_debugging},
};
use crate::eval::{Session, calls::Abort, heap::Root, value::Value};

impl Session {
    /// Answers the last one's verdict.
    pub(in crate::eval) fn run_unguarded(&mut self, item: &TestItem) -> Result<Root, Abort> {
        let mut verdict = self.vm.heap.root(Value::NIL);
        for leaf in item.leaves() {
            verdict = match leaf.job {
                Job::Test(owner, selector) => {
                    self.glue(&expression_debugging(selector, &[owner.class.name.as_str()]))?
                }
                Job::Example { code } => {
                    let block = self.example_block(leaf.file, code)?;
                    self.send_to_class("TestDriver", "debugExample:", &[block.get()])?
                }
                Job::Suite(_) | Job::Children => continue,
            };
        }
        Ok(verdict)
    }
}
