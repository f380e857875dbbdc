//! Calls made while a run stands still at a probe, on a stack of their own.

use std::{
    mem,
    time::{Duration, Instant},
};

use super::{
    Halt, Vm,
    calls::{Abort, with_line_feeds},
    heap::Collection,
    value::Value,
};

impl Vm {
    /// Runs the frame that `start` pushes. The time does not count against the run's own.
    pub(super) fn call_aside(
        &mut self,
        time: Duration,
        start: impl FnOnce(&mut Vm) -> Result<(), Halt>,
    ) -> Result<Value, Abort> {
        let began = Instant::now();
        let fresh = self.new_stack();
        let waiting = self.switch_stack(fresh);
        let waiting_id = waiting.id;
        self.suspended.insert(waiting_id, waiting);
        let deadline = self.deadline.replace(began + time);
        let saved = (self.alarm.take(), self.error.take(), self.raised_at.take());
        let budget = self.budgets.time.replace(time);
        self.is_aside = true;

        let mut halt = start(self).err().unwrap_or(Halt::Observed);
        while halt == Halt::Observed {
            halt = self.interpret();
        }
        let result =
            if halt == Halt::Finished { Ok(self.result.get()) } else { Err(self.abort(halt)) };

        self.is_aside = false;
        self.budgets.time = budget;
        (self.alarm, self.error, self.raised_at) = saved;
        self.deadline = deadline.map(|deadline| deadline + began.elapsed());
        if let Some(waiting) = self.suspended.remove(&waiting_id) {
            let finished = self.switch_stack(waiting);
            self.discard_stack(finished);
        }
        result
    }

    /// Undoes all that `look` changes. It may collect first, so `look` must fetch its own values.
    pub(super) fn contained<T>(
        &mut self,
        look: impl FnOnce(&mut Vm) -> Result<T, Abort>,
    ) -> Result<T, Abort> {
        if let Some(collection) = self
            .heap
            .wanted_collection()
            .or(self.heap.is_nursery_tight().then_some(Collection::Young))
        {
            self.collect(collection).map_err(|halt| self.abort(halt))?;
        }
        let initialized = self.classes.initialized.clone();
        self.heap.open_journal();
        let seen = look(self);
        self.heap.roll_back();
        if mem::replace(&mut self.classes.initialized, initialized).len()
            != self.classes.initialized.len()
        {
            self.forget_lookups();
        }
        seen
    }

    /// The printString of a value, got in a way that cannot change the run.
    pub(super) fn show(
        &mut self,
        time: Duration,
        fetch: impl Fn(&Vm) -> Value,
    ) -> Result<String, Abort> {
        let value = fetch(self);
        let plain =
            value.as_int().map(|it| it.to_string()).or(value.as_bool().map(|it| it.to_string()));
        if let Some(text) = plain.or((value == Value::NIL).then(|| "nil".to_owned())) {
            return Ok(text);
        }
        self.contained(|vm| {
            let text = vm.ask_evaluation(time, "print:", &[fetch(vm)])?;
            Ok(with_line_feeds(&vm.text(text).unwrap_or_default()))
        })
    }

    pub(super) fn ask_evaluation(
        &mut self,
        time: Duration,
        selector: &str,
        arguments: &[Value],
    ) -> Result<Value, Abort> {
        self.call_aside(time, |vm| vm.send_to_evaluation(selector, arguments, Some(0)))
    }

    /// What stands for a value that cannot be printed.
    pub(super) fn placeholder(&self, value: Value) -> String {
        let class = self.behavior_of(value).to_string();
        let article = if class.starts_with(['A', 'E', 'I', 'O', 'U']) { "an" } else { "a" };
        format!("{article} {class}")
    }
}
