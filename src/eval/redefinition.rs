//! Changing the program while it runs: new methods, new layouts, and objects that trade places.

use std::mem;

use rustc_hash::FxHashMap;

use super::{
    Halt, Vm,
    bytecode::Instr,
    classes::{Class, ClassIndex},
    closures, compiler, contexts,
    heap::{Collection, Format, Object, Shape},
    primitives::Failure,
    value::Value,
};
use crate::model::{Binding, ClassId, Model, Origin};

/// What a change to the model may have touched.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Methods,
    /// Also new classes, superclasses, traits and variables.
    Classes,
    RemovedClass(ClassId),
}

impl Vm {
    /// Edits the run's own model. A new definition needs a file with a new path, since frames and
    /// CompiledMethods go on referring to the old ones.
    pub fn change_model<T>(
        &mut self,
        change: Change,
        edit: impl FnOnce(&mut Model) -> T,
    ) -> Result<T, Failure> {
        self.refuse_while_journaled()?;
        let answer = edit(&mut self.model);
        self.forget_lookups();
        self.retire_redefined_shortcuts();
        if let Change::RemovedClass(class) = change
            && !class.built_in
        {
            self.classes.forget(class);
            self.forget_variables(
                |it| matches!(it, Binding::Shared { owner, .. } if owner == class),
            );
        }
        if change != Change::Methods {
            self.methods.compiled.retain(|_, code| code.origin() == Origin::Kernel);
            self.bind_new_classes()?;
            self.update_layouts()?;
        }
        Ok(answer)
    }

    /// The model knows a class by its name, so renaming defines a copy and then moves in there.
    pub(super) fn rename_class(&mut self, class: ClassId, copy: ClassId) -> Result<(), Failure> {
        self.refuse_while_journaled()?;
        self.classes.transfer(class, copy);
        self.transfer_variables(class, copy);
        self.change_model(Change::RemovedClass(class), |model| model.remove_class(class))
    }

    /// Puts any object in the place of a class. Proxies do this to see an instance's every message.
    pub(super) fn impersonate(
        &mut self,
        class: ClassIndex,
        impostor: Value,
    ) -> Result<(), Failure> {
        let behavior = self.classes[class].behavior;
        let object = self.class_root(class)?.get();
        self.change_model(Change::Methods, |model| model.remove_class(behavior.class))?;
        self.classes.forget(behavior.class);
        self.classes.note_impersonated(class);
        self.replace_references(&FxHashMap::from_iter([(object, impostor)]));
        Ok(())
    }

    /// Makes every reference to a key refer to its value. A running method keeps its old receiver
    /// if the new one has fewer variables, since its code reads them unchecked.
    pub(super) fn replace_references(&mut self, replacements: &FxHashMap<Value, Value>) {
        let named = |value: Value| value.as_object().map_or(0, |it| it.shape().named);
        let replace = |is_receiver: bool, old: Value| match replacements.get(&old) {
            Some(&new) if !is_receiver || named(new) >= named(old) => new,
            _ => old,
        };
        self.heap.rewrite(|place, old| {
            let holds_receiver = |(holder, index): (Object, usize)| match holder.format() {
                Format::Closure => index == closures::RECEIVER,
                Format::Context => index == contexts::REGISTERS,
                _ => false,
            };
            replace(place.is_some_and(holds_receiver), old)
        });
        self.suspended.values_mut().chain([&mut self.stack]).for_each(|it| it.rewrite(replace));
    }

    /// What cannot be undone is not allowed while a value is only being shown.
    pub fn refuse_while_journaled(&self) -> Result<(), Failure> {
        if self.heap.has_journal() { Err(Failure::Rejected) } else { Ok(()) }
    }

    /// For primitives that look at the whole heap: collects everything, and has the send start
    /// again, since the primitive's arguments have moved.
    pub(super) fn collect_first(&mut self) -> Result<(), Failure> {
        self.refuse_while_journaled()?;
        if mem::take(&mut self.has_collected_for_primitive) {
            return Ok(());
        }
        self.collect(Collection::Full)?;
        self.has_collected_for_primitive = true;
        self.stack.rewind();
        Err(Failure::Transferred)
    }

    fn retire_redefined_shortcuts(&mut self) {
        let known = mem::take(&mut self.methods.pristine);
        if known.into_iter().all(|(name, was)| !was || compiler::is_pristine(self, name)) {
            return;
        }
        self.methods.compiled.clear();
        for code in self.methods.codes.iter() {
            let shortcuts = code.instructions.iter().filter(|it| it.get().is_shortcut());
            shortcuts.for_each(|it| it.set(Instr::Jump { to: 0 }));
        }
    }

    /// Code that is already running knows a class that came later as an undefined global.
    fn bind_new_classes(&mut self) -> Result<(), Halt> {
        for (binding, root) in self.unbound_globals() {
            if let Binding::Global(name) = binding
                && let Some(class) = self.model.class_named(name, Origin::Workspace)
            {
                let object = self.class_object(class.instance_side())?;
                self.heap.set_root(root, object);
            }
        }
        Ok(())
    }

    fn update_layouts(&mut self) -> Result<(), Halt> {
        for index in self.classes.indices() {
            let old = &self.classes[index];
            if old.behavior.class.built_in || !self.classes.is_current(index) {
                continue;
            }
            let new = Class::new(&self.model, old.behavior, index);
            if (new.shape, &new.fields) == (old.shape, &old.fields) {
                self.classes.reshape(new);
            } else {
                self.migrate(index, new)?;
            }
        }
        Ok(())
    }

    /// Where instances exist, code for the old layout may still be running on them. So their
    /// variables keep their places, and new ones go at the end.
    fn migrate(&mut self, index: ClassIndex, mut new: Class) -> Result<(), Halt> {
        self.methods.compiled.retain(|(class, ..), _| *class != index);
        let old = &self.classes[index];
        let instances: Vec<Object> = self.heap.objects().filter(|it| it.class() == index).collect();
        if !instances.is_empty() {
            let added = new.fields.iter().filter(|_| old.shape.format.holds_values());
            let added = added.filter(|it| !old.fields.contains(it));
            new.fields = old.fields.iter().chain(added).copied().take(u16::MAX.into()).collect();
            new.shape = Shape { named: new.fields.len() as u16, ..old.shape };
        }
        let mut replacements = FxHashMap::default();
        for instance in instances.into_iter().filter(|it| it.shape() != new.shape) {
            let Some(contents) = self.heap.contents::<Value>(instance) else { continue };
            let (named, elements) = contents.split_at(instance.shape().named.into());
            let mut contents = named.to_vec();
            contents.resize(new.fields.len(), Value::NIL);
            contents.extend(elements);
            let grown = self.heap.allocate_with(new.shape, &contents)?;
            let identity = self.heap.identity(instance);
            self.heap.set_identity(grown, identity);
            replacements.insert(instance.into(), grown.into());
        }
        self.classes.reshape(new);
        self.replace_references(&replacements);
        Ok(())
    }
}
