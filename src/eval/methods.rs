//! From the model's lookup to compiled code, and the caches in between.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{
    Halt, Vm,
    bytecode::{Instr, SELF},
    classes::ClassIndex,
    code::{Code, CodeRef, Source},
    compiler::{self, Instrumentation},
    heap::Root,
    pinned::Pinboard,
    site::{Overflow, Site, SiteRef, Target},
    value::Value,
};
use crate::{
    model::{Behavior, ClassId, FileId, Found, MethodId, Origin},
    syntax::{Name, TextSize, outline::Side},
};

#[derive(Default)]
pub struct Methods {
    pub(super) codes: Pinboard<Code>,
    pub(super) sites: Pinboard<Site>,
    sources: FxHashMap<MethodId, Rc<Source>>,
    pub(super) compiled: FxHashMap<(ClassIndex, Name, Found), CodeRef>,
    /// By the receiver's class, where lookup starts, and the selector.
    pub(super) lookups: FxHashMap<(ClassIndex, Behavior, Name), Option<(CodeRef, Target)>>,
    pub(super) overflow: Overflow,
    /// Whether a message that the compiler knows still means what the kernel says.
    pub(super) pristine: FxHashMap<Name, bool>,
    /// The same for the hashing and comparing that primitives do; `None` until one asks.
    pub(super) has_plain_comparisons: Option<bool>,
    objects: FxHashMap<(Name, Found), Root>,
    handles: Vec<(Name, Found)>,
    pub(super) instrumentation: Instrumentation,
    /// Each method that each instrumented send has reached, by where its selector starts.
    pub(super) reached: FxHashMap<(FileId, TextSize), Vec<MethodId>>,
}

pub(super) enum Resolved {
    Method(CodeRef, Target),
    Missing,
    /// This class-side `initialize` must run on this class first.
    Uninitialized(CodeRef, Value),
}

impl Vm {
    /// The method as a CompiledMethod, the same object each time.
    pub fn method_object(&mut self, selector: Name, found: Found) -> Result<Value, Halt> {
        if let Some(root) = self.methods.objects.get(&(selector, found)) {
            return Ok(root.get());
        }
        let handle = Value::count(self.methods.handles.len());
        let fields = [self.class_object(found.holder)?, self.symbol(selector.as_str())?, handle];
        let object = self.new_instance(ClassIndex::COMPILED_METHOD, &fields)?;
        self.methods.handles.push((selector, found));
        self.methods.objects.insert((selector, found), self.heap.root(object));
        Ok(object)
    }

    /// The method that a CompiledMethod stands for, with the selector that it is installed under.
    pub fn as_method(&self, value: Value) -> Option<(Name, Found)> {
        let object = value.as_object().filter(|it| it.class() == ClassIndex::COMPILED_METHOD)?;
        self.methods.handles.get(object.slot(2)?.as_count()?).copied()
    }

    /// The parsed method, which is kept for the rest of the run.
    pub fn source_of(&mut self, method: MethodId) -> Rc<Source> {
        let model = &self.model;
        let parse =
            || Source::new(method.file, model.file(method.file).clone(), model.body(method));
        self.methods.sources.entry(method).or_insert_with(parse).clone()
    }

    pub(super) fn resolve(
        &mut self,
        class: ClassIndex,
        start: Behavior,
        selector: Name,
    ) -> Result<Resolved, Halt> {
        let key = (class, start, selector);
        let entry = match self.methods.lookups.get(&key) {
            Some(entry) => *entry,
            None => {
                let found = self.model.lookup(start, selector);
                if let Some(found) = found
                    && let Some(pending) = self.next_initializer(class, selector, found)?
                {
                    return Ok(pending);
                }
                let code = found.map(|it| self.code_for(class, selector, it)).transpose()?;
                let entry = code.map(|code| (code, self.quickest_target(code)));
                self.methods.lookups.insert(key, entry);
                entry
            }
        };
        Ok(entry.map_or(Resolved::Missing, |(code, target)| Resolved::Method(code, target)))
    }

    pub(super) fn code_for(
        &mut self,
        class: ClassIndex,
        selector: Name,
        found: Found,
    ) -> Result<CodeRef, Halt> {
        if let Some(code) = self.methods.compiled.get(&(class, selector, found)) {
            return Ok(*code);
        }
        let code = compiler::method(self, class, selector, found)?;
        self.methods.compiled.insert((class, selector, found), code);
        Ok(code)
    }

    /// The next class to initialise before `found` may run, superclasses and pools first. Merely
    /// asking a class about itself, as reflection does to all of them, is not a use.
    pub(super) fn next_initializer(
        &mut self,
        class: ClassIndex,
        selector: Name,
        found: Found,
    ) -> Result<Option<Resolved>, Halt> {
        let receiver = self.classes[class].behavior;
        let is_reflection = receiver.side == Side::Class
            && found.holder.side == Side::Instance
            && self.model.file(found.method.file).origin == Origin::Kernel
            && !selector.as_str().starts_with("basicNew");
        self.next_initializer_of(if is_reflection { found.holder } else { receiver })
    }

    pub(super) fn next_initializer_of(&mut self, used: Behavior) -> Result<Option<Resolved>, Halt> {
        if self.classes.initialized.contains(&used.class) {
            return Ok(None);
        }
        for class in self.model.shared_scopes(used.class).into_iter().rev() {
            if self.classes.initialized.insert(class)
                && (class == used.class || !self.model.is_trait(class))
                && let Some((selector, found)) = self.initializer(class)
            {
                let metaclass = self.class_index(class.class_side());
                let code = self.code_for(metaclass, selector, found)?;
                let receiver = self.class_object(class.instance_side())?;
                return Ok(Some(Resolved::Uninitialized(code, receiver)));
            }
        }
        Ok(None)
    }

    fn initializer(&mut self, class: ClassId) -> Option<(Name, Found)> {
        let holder = class.class_side();
        if !self.registrants_of(class).is_empty() {
            let selector = Name::new("initializeWithRegistrants");
            return Some((selector, self.model.lookup(holder, selector)?));
        }
        let selector = Name::new("initialize");
        let method = self.model.own_method(holder, selector)?;
        (self.model.file(method.file).origin == Origin::Kernel || !class.built_in)
            .then_some((selector, Found { method, holder }))
    }

    pub(super) fn note_reached(&mut self, site: SiteRef, callee: CodeRef) {
        let Some((caller, (_, found))) = self.stack.top().zip(callee.home.method) else { return };
        if !caller.code.probes.is_empty() && !self.is_aside {
            let place = (caller.code.home.source.file_id, site.offset);
            let reached = self.methods.reached.entry(place).or_default();
            reached.retain(|method| *method != found.method);
            reached.push(found.method);
        }
    }

    pub(super) fn forget_lookups(&mut self) {
        self.methods.lookups.clear();
        self.methods.overflow = Overflow::default();
        self.methods.has_plain_comparisons = None;
        self.hierarchy = Default::default();
        self.methods.sites.iter().for_each(|site| site.forget());
    }

    fn quickest_target(&mut self, code: CodeRef) -> Target {
        if let Some(primitive) = code.primitive {
            let receiver = self.classes[code.home.receiver].behavior;
            return match primitive.name {
                "blockValue" => Target::BlockValue(code),
                "identical" => Target::Identical,
                "basicNew" if receiver.side == Side::Class => {
                    let instances = self.class_index(receiver.class.instance_side());
                    let class = &self.classes[instances];
                    let is_plain = class.is_instantiable && class.shape.format.holds_values();
                    if is_plain { Target::BasicNew(class.shape) } else { Target::Primitive(code) }
                }
                _ => Target::Primitive(code),
            };
        }
        let mut instructions = code.instructions.iter().map(|it| it.get());
        match (instructions.next(), instructions.next()) {
            (Some(Instr::Return { from: SELF }), _) => Target::Receiver,
            (Some(first), Some(Instr::Return { from })) => match first {
                Instr::LoadField { to, field } if to == from => Target::Getter(field),
                Instr::LoadConstant { to, value } if to == from => Target::Constant(value),
                Instr::LoadRoot { to, root } if to == from => Target::Root(root),
                Instr::StoreField { from: 1, field } if from == SELF => Target::Setter(field),
                _ => Target::Method(code),
            },
            _ => Target::Method(code),
        }
    }
}
