//! The variables and elements of a run's value, on demand.

use super::{Session, Stop, Vm, calls::Abort, calls::with_line_feeds, heap::Root, value::Value};

/// A value that a session keeps.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Handle(pub usize);

#[derive(Debug, Clone)]
pub struct Inspected {
    pub name: String,
    pub value: String,
    pub class_name: String,
    pub child_count: usize,
    pub handle: Handle,
}

impl Session {
    /// An error is a message for the user.
    pub fn inspect(&mut self, handle: Handle) -> Result<Inspected, String> {
        let root = self.kept(handle)?;
        Ok(self.describe("self".to_owned(), root))
    }

    /// `start` counts from zero.
    pub fn children(
        &mut self,
        parent: Handle,
        start: usize,
        count: usize,
    ) -> Result<Vec<Inspected>, String> {
        let page = [self.kept(parent)?.get(), Value::count(start + 1), Value::count(count)];
        let pairs = self
            .send_to_class("Evaluation", "childrenOf:from:count:", &page)
            .map_err(|it| it.text)?;
        let children = self.vm.labelled_children(pairs.get());
        Ok(children.into_iter().map(|(name, root)| self.describe(name, root)).collect())
    }

    /// Replaces the flag that stops calls, which an earlier request may have used up.
    pub fn set_stop(&mut self, stop: Stop) {
        self.vm.stop = stop;
    }

    pub(super) fn keep(&mut self, value: Root) -> Handle {
        self.handles.push(value);
        Handle(self.handles.len() - 1)
    }

    fn kept(&self, handle: Handle) -> Result<Root, String> {
        self.handles.get(handle.0).copied().ok_or_else(|| "that value is no longer kept".to_owned())
    }

    fn describe(&mut self, name: String, root: Root) -> Inspected {
        let count = self.send_to_class("Evaluation", "childCountOf:", &[root.get()]);
        Inspected {
            name,
            child_count: count.ok().and_then(|count| count.get().as_count()).unwrap_or(0),
            value: self.print(root).unwrap_or_else(|abort: Abort| abort.text),
            class_name: self.vm.behavior_of(root.get()).to_string(),
            handle: self.keep(root),
        }
    }
}

impl Vm {
    /// Reads what `Evaluation childrenOf:from:count:` answered.
    pub(super) fn labelled_children(&mut self, pairs: Value) -> Vec<(String, Root)> {
        let pairs = self.elements(pairs).unwrap_or_default().to_vec();
        let child = |[label, value]: &[Value; 2]| {
            (with_line_feeds(&self.text(*label).unwrap_or_default()), self.heap.root(*value))
        };
        pairs.as_chunks().0.iter().map(child).collect()
    }
}
