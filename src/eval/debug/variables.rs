//! A frame's variables, grouped as the scope chain is, and the parts of objects.

use super::{
    Effects, FrameId, Paused,
    evaluation::{TIME_TO_LOOK, visible_variables},
};
use crate::{
    eval::{
        bytecode::{Register, SELF},
        code,
        contexts::cell_value,
        heap::Root,
        stack::Frame,
        value::Value,
    },
    model::{Binding, Declaration},
    syntax::outline::Side,
};

/// The most parts of an object that one request gets.
const MAX_PAGE: usize = 1000;

/// Something with variables. It counts from one, and is good until the run goes on.
#[derive(Debug, Clone, Copy)]
pub struct Reference(pub usize);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Block,
    Method,
    Instance,
    Class,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Named,
    Indexed,
}

pub struct Variable {
    pub name: String,
    pub value: String,
    pub class_name: String,
    /// `None` if it has no parts.
    pub reference: Option<Reference>,
    pub named: usize,
    pub indexed: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Container {
    Scope(FrameId, Scope),
    /// Values for its parts are evaluated in the frame that it was reached from.
    Object {
        value: Root,
        named: usize,
        frame: FrameId,
    },
}

/// Where a variable of a scope keeps its value.
enum Place {
    Local(code::Variable),
    Receiver,
    Field(usize),
    Root(Root),
}

impl Paused<'_> {
    /// The scopes that have variables, innermost first.
    pub fn scopes(&mut self, id: FrameId) -> Result<Vec<(Scope, Reference)>, String> {
        let frame = self.frame(id)?;
        let mut scopes = Vec::new();
        for scope in [Scope::Block, Scope::Method, Scope::Instance, Scope::Class] {
            if !self.places(&frame, scope).is_empty() {
                scopes.push((scope, self.refer_to(Container::Scope(id, scope))));
            }
        }
        Ok(scopes)
    }

    /// `start` counts from zero, within `part` if that is given.
    pub fn variables(
        &mut self,
        reference: Reference,
        part: Option<Part>,
        start: usize,
        count: usize,
    ) -> Result<Vec<Variable>, String> {
        let (frame, values) = match self.container(reference)? {
            Container::Scope(id, scope) => {
                let places =
                    self.places(&self.frame(id)?, scope).into_iter().skip(start).take(count);
                let values = places.map(|(name, place)| {
                    let value = self.read(id, &place);
                    (name, self.vm.heap.root(value))
                });
                (id, values.collect::<Vec<_>>())
            }
            Container::Object { value, named, frame } => {
                let (start, count) = match part {
                    Some(Part::Named) => (start, count.min(named.saturating_sub(start))),
                    Some(Part::Indexed) => (start.saturating_add(named), count),
                    None => (start, count),
                };
                let page =
                    [start.min(u32::MAX as usize) + 1, count.min(MAX_PAGE)].map(Value::count);
                let children = self.vm.contained(|vm| {
                    let pairs = vm.ask_evaluation(
                        TIME_TO_LOOK,
                        "childrenOf:from:count:",
                        &[value.get(), page[0], page[1]],
                    )?;
                    Ok(vm.labelled_children(pairs))
                });
                (frame, children.map_err(|abort| abort.text)?)
            }
        };
        Ok(values.into_iter().map(|(name, value)| self.describe(name, value, frame)).collect())
    }

    pub fn set_variable(
        &mut self,
        reference: Reference,
        name: &str,
        expression: &str,
    ) -> Result<Variable, String> {
        let container = self.container(reference)?;
        let (Container::Scope(frame, _) | Container::Object { frame, .. }) = container;
        let new = self.value_of(frame, expression, Effects::Kept)?;
        match container {
            Container::Scope(id, scope) => {
                let place =
                    self.places(&self.frame(id)?, scope).into_iter().find(|it| it.0 == name);
                let written = place.and_then(|(_, place)| self.write(id, &place, new.get()));
                written.ok_or_else(|| format!("{name} cannot be set"))?;
            }
            Container::Object { value, .. } => {
                let label = self.vm.new_string(name).map_err(|halt| self.vm.abort(halt).text)?;
                let stored = self.vm.ask_evaluation(
                    TIME_TO_LOOK,
                    "childOf:labelled:put:",
                    &[value.get(), label, new.get()],
                );
                stored.map_err(|abort| abort.text)?;
            }
        }
        Ok(self.describe(name.to_owned(), new, frame))
    }

    pub(super) fn describe(&mut self, name: String, value: Root, frame: FrameId) -> Variable {
        let shown = self.vm.show(TIME_TO_LOOK, |_| value.get());
        let (named, indexed) = self.part_counts(value).unwrap_or_default();
        Variable {
            name,
            value: shown.unwrap_or_else(|_| self.vm.placeholder(value.get())),
            class_name: self.vm.behavior_of(value.get()).to_string(),
            reference: (named + indexed > 0)
                .then(|| self.refer_to(Container::Object { value, named, frame })),
            named,
            indexed,
        }
    }

    fn part_counts(&mut self, value: Root) -> Option<(usize, usize)> {
        value.get().as_object()?;
        let counts = self.vm.contained(|vm| {
            let counts = vm.ask_evaluation(TIME_TO_LOOK, "partCountsOf:", &[value.get()])?;
            Ok(vm.elements(counts).and_then(|it| it.first()?.as_count().zip(it.get(1)?.as_count())))
        });
        counts.ok().flatten()
    }

    fn places(&mut self, frame: &Frame, scope: Scope) -> Vec<(String, Place)> {
        let home = &frame.code.home;
        let locals = |in_block: bool| {
            let all =
                visible_variables(frame).into_iter().filter(move |it| it.in_block == in_block);
            all.map(|variable| (variable.name.to_string(), Place::Local(variable)))
        };
        match scope {
            Scope::Block => locals(true).collect(),
            Scope::Method => {
                let is_script = home.method.is_none();
                let playground = self.vm.variables().filter_map(|(binding, root)| match binding {
                    Binding::Playground(name) if is_script => {
                        Some((name.to_string(), Place::Root(root)))
                    }
                    _ => None,
                });
                let mut playground: Vec<_> = playground.collect();
                playground.sort_by(|a, b| a.0.cmp(&b.0));
                locals(false).chain(playground).collect()
            }
            Scope::Instance if home.holder.is_none() => Vec::new(),
            Scope::Instance => {
                let fields = self.vm.classes[home.receiver].fields.iter().enumerate();
                // A class's first variable is the evaluator's handle on it.
                let is_class = self.vm.classes[home.receiver].behavior.side == Side::Class;
                let fields = fields
                    .skip(is_class.into())
                    .map(|(index, name)| (name.to_string(), Place::Field(index)));
                [("self".to_owned(), Place::Receiver)].into_iter().chain(fields).collect()
            }
            Scope::Class => {
                let model = self.vm.model.clone();
                let owners = home.holder.into_iter().flat_map(|it| model.shared_scopes(it.class));
                let own = owners.filter(|owner| {
                    !owner.built_in || home.holder.is_some_and(|it| it.class.built_in)
                });
                let declarations = own.flat_map(|owner| model.class_variables(owner));
                let place = |it: Declaration| {
                    let root =
                        self.vm.variable(Binding::Shared { owner: it.class, name: it.ident.name });
                    (it.ident.name.to_string(), Place::Root(root))
                };
                declarations.map(place).collect()
            }
        }
    }

    fn read(&self, id: FrameId, place: &Place) -> Value {
        match place {
            Place::Local(variable) if variable.is_cell => {
                cell_value(self.register(id, variable.register))
            }
            Place::Local(variable) => self.register(id, variable.register),
            Place::Receiver => self.register(id, SELF),
            Place::Field(index) => {
                self.register(id, SELF).as_object().and_then(|it| it.slot(*index)).into()
            }
            Place::Root(root) => root.get(),
        }
    }

    fn write(&mut self, id: FrameId, place: &Place, value: Value) -> Option<()> {
        let (holder, index) = match place {
            Place::Local(variable) if variable.is_cell => (variable.register, 0),
            Place::Field(index) => (SELF, *index),
            Place::Local(variable) => {
                let stack = self.vm.stack_with_id_mut(id.stack);
                return stack.map(|stack| stack.set_register(id.base, variable.register, value));
            }
            Place::Root(root) => {
                self.vm.heap.set_root(*root, value);
                return Some(());
            }
            Place::Receiver => return None,
        };
        self.vm.heap.set_slot(self.register(id, holder).as_object()?, index, value)
    }

    fn register(&self, id: FrameId, register: Register) -> Value {
        self.vm.stack_with_id(id.stack).map(|stack| stack.register(id.base, register)).into()
    }

    fn refer_to(&mut self, container: Container) -> Reference {
        self.containers.push(container);
        Reference(self.containers.len())
    }

    fn container(&self, Reference(number): Reference) -> Result<Container, String> {
        let container = number.checked_sub(1).and_then(|index| self.containers.get(index));
        container.copied().ok_or_else(|| "those variables are from an earlier stop".into())
    }
}
