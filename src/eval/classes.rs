//! Classes as the running program has them: layouts, class objects and their initialisation.

use std::ops::Index;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Halt, Vm,
    heap::{Format, Root, Shape},
    value::{Value, tag},
};
use crate::{
    model::{Behavior, Binding, ClassId, Gap, Model},
    syntax::{
        Name,
        outline::{Layout, Side},
    },
};

/// A class or metaclass of one run.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct ClassIndex(pub(super) u32);

macro_rules! known_classes {
    ($($constant:ident $name:literal $index:expr,)*) => {
        impl ClassIndex {
            $(pub const $constant: ClassIndex = ClassIndex($index as u32);)*
        }
        const KNOWN_CLASSES: &[(ClassIndex, &str)] = &[$((ClassIndex::$constant, $name),)*];
    };
}

// In the order of their indices. Two tags have no class of their own, and lend their places.
known_classes! {
    SMALL_INTEGER "SmallInteger" tag::INTEGER,
    ARRAY "Array" tag::OBJECT,
    CHARACTER "Character" tag::CHARACTER,
    UNDEFINED_OBJECT "UndefinedObject" tag::NIL,
    SMALL_FLOAT "SmallFloat64" tag::FLOAT,
    FALSE "False" tag::FALSE,
    BYTE_STRING "ByteString" tag::UNBOUND,
    TRUE "True" tag::TRUE,
    WIDE_STRING "WideString" 8,
    BYTE_SYMBOL "ByteSymbol" 9,
    WIDE_SYMBOL "WideSymbol" 10,
    BYTE_ARRAY "ByteArray" 11,
    BOXED_FLOAT "BoxedFloat64" 12,
    LARGE_POSITIVE_INTEGER "LargePositiveInteger" 13,
    LARGE_NEGATIVE_INTEGER "LargeNegativeInteger" 14,
    SCALED_DECIMAL "ScaledDecimal" 15,
    BLOCK_CLOSURE "BlockClosure" 16,
    CONTEXT "Context" 17,
    MESSAGE "Message" 18,
    COMPILED_METHOD "CompiledMethod" 19,
    METACLASS "Metaclass" 20,
    OBJECT "Object" 21,
    ASSOCIATION "Association" 22,
    DICTIONARY "Dictionary" 23,
    IDENTITY_DICTIONARY "IdentityDictionary" 24,
}

impl ClassIndex {
    /// The class of no object.
    pub const NONE: ClassIndex = ClassIndex(u32::MAX);
}

pub struct Class {
    pub behavior: Behavior,
    pub shape: Shape,
    /// The named variables, in the order in which instances hold them.
    pub fields: Vec<Name>,
    pub is_instantiable: bool,
    /// Whether the elements of instances do not keep objects alive.
    pub is_weak: bool,
    /// Whether an instance has a variable such as `#size => LazySlot`.
    pub has_special_variables: bool,
    /// Whether some other object has taken the place of the class object, and does its lookup.
    pub is_impersonated: bool,
    object: Option<Root>,
}

#[derive(Default)]
pub struct Classes {
    all: Vec<Class>,
    by_behavior: FxHashMap<Behavior, ClassIndex>,
    /// The classes whose class-side `initialize`, if any, has begun.
    pub(super) initialized: FxHashSet<ClassId>,
}

impl Classes {
    pub fn new(model: &Model) -> Classes {
        let mut classes = Classes::default();
        for &(index, name) in KNOWN_CLASSES {
            let given = classes.index_of(model, built_in(name).instance_side());
            debug_assert_eq!(given, index);
        }
        classes
    }

    pub fn indices(&self) -> impl Iterator<Item = ClassIndex> + use<> {
        (0..self.all.len() as u32).map(ClassIndex)
    }

    fn index_of(&mut self, model: &Model, behavior: Behavior) -> ClassIndex {
        *self.by_behavior.entry(behavior).or_insert_with(|| {
            let index = ClassIndex(self.all.len() as u32);
            self.all.push(Class::new(model, behavior, index));
            index
        })
    }

    /// Gives a class another layout. No instance may have fewer variables than that.
    pub(super) fn reshape(&mut self, new: Class) {
        let class = &mut self.all[new.shape.class.0 as usize];
        *class = Class { object: class.object, is_impersonated: class.is_impersonated, ..new };
    }

    pub(super) fn note_impersonated(&mut self, index: ClassIndex) {
        self.all[index.0 as usize].is_impersonated = true;
    }

    /// From now on the objects and the instances of `class` are those of `copy`.
    pub(super) fn transfer(&mut self, class: ClassId, copy: ClassId) {
        for side in [Side::Instance, Side::Class] {
            if let Some(index) = self.by_behavior.remove(&class.on(side)) {
                self.all[index.0 as usize].behavior = copy.on(side);
                self.by_behavior.insert(copy.on(side), index);
            }
        }
        if self.initialized.remove(&class) {
            self.initialized.insert(copy);
        }
    }

    /// Lets a later class of the same name start afresh.
    pub(super) fn forget(&mut self, class: ClassId) {
        self.by_behavior.remove(&class.instance_side());
        self.by_behavior.remove(&class.class_side());
        self.initialized.remove(&class);
    }

    pub(super) fn is_current(&self, index: ClassIndex) -> bool {
        self.by_behavior.get(&self[index].behavior) == Some(&index)
    }
}

impl Index<ClassIndex> for Classes {
    type Output = Class;

    #[inline]
    fn index(&self, index: ClassIndex) -> &Class {
        &self.all[index.0 as usize]
    }
}

impl Class {
    pub(super) fn new(model: &Model, behavior: Behavior, index: ClassIndex) -> Class {
        let layout = match behavior.side {
            Side::Instance => model.layout(behavior.class),
            Side::Class => Layout::Fixed,
        };
        let format = match layout {
            _ if model.inherits_from(behavior, built_in("String").instance_side()) => {
                Format::Characters
            }
            Layout::Fixed | Layout::Immediate => Format::Fixed,
            Layout::Variable | Layout::Weak => Format::Indexed,
            Layout::Bytes => Format::Bytes,
            Layout::Words => Format::Words,
        };
        let owners: Vec<Behavior> = model.chain(behavior).collect();
        let loaded = owners.iter().filter(|it| !it.class.built_in);
        let has_special_variables = loaded
            .flat_map(|&it| model.instance_variable_declarations(it))
            .any(|it| model.special_definition(it).is_some());
        let owners = owners.into_iter().rev().filter(|_| format.holds_values());
        let mut fields: Vec<Name> = owners.flat_map(|it| model.instance_variables(it)).collect();
        fields.truncate(u16::MAX.into());
        let is_instantiable = layout != Layout::Immediate
            && behavior.side == Side::Instance
            && !model.is_trait(behavior.class)
            && why_unloadable(model, behavior.class).is_none();
        let shape = Shape { class: index, format, named: fields.len() as u16 };
        let is_weak = layout == Layout::Weak;
        Class {
            behavior,
            shape,
            fields,
            is_instantiable,
            is_weak,
            has_special_variables,
            is_impersonated: false,
            object: None,
        }
    }

    /// A subclass's variable hides an inherited one of the same name.
    pub fn field(&self, name: Name) -> Option<u16> {
        self.fields.iter().rposition(|field| *field == name).map(|index| index as u16)
    }

    pub fn topmost_field(&self, name: Name) -> Option<u16> {
        self.fields.iter().position(|field| *field == name).map(|index| index as u16)
    }
}

impl Vm {
    pub fn class_index(&mut self, behavior: Behavior) -> ClassIndex {
        self.classes.index_of(&self.model, behavior)
    }

    /// The class or metaclass as a Smalltalk object.
    pub fn class_object(&mut self, behavior: Behavior) -> Result<Value, Halt> {
        let index = self.class_index(behavior);
        Ok(self.class_root(index)?.get())
    }

    pub fn class_root(&mut self, index: ClassIndex) -> Result<Root, Halt> {
        let Class { behavior, object, .. } = self.classes[index];
        if let Some(root) = object {
            return Ok(root);
        }
        let metaclass = match behavior.side {
            Side::Instance => self.class_index(behavior.class.class_side()),
            Side::Class => ClassIndex::METACLASS,
        };
        let object = self.new_instance(metaclass, &[Value::count(index.0 as usize)])?;
        let root = self.heap.root(object);
        self.classes.all[index.0 as usize].object = Some(root);
        Ok(root)
    }

    /// The class that a class object stands for; `None` for any other value.
    pub fn as_class(&self, value: Value) -> Option<&Class> {
        let class = self.classes.all.get(value.as_object()?.slot(0)?.as_count()?)?;
        (class.object?.get() == value).then_some(class)
    }

    pub fn as_behavior(&self, value: Value) -> Option<Behavior> {
        self.as_class(value).map(|class| class.behavior)
    }

    pub fn special_definition(&self, variable: Binding) -> Option<Name> {
        match variable {
            Binding::Instance { owner: Behavior { class, .. }, .. }
            | Binding::Shared { owner: class, .. }
                if !class.built_in =>
            {
                self.model.special_definition(self.model.declaration(variable)?)
            }
            _ => None,
        }
    }

    /// The class of a value.
    pub fn behavior_of(&self, value: Value) -> Behavior {
        self.classes[value.class()].behavior
    }
}

pub fn built_in(name: &str) -> ClassId {
    ClassId { name: Name::new(name), built_in: true }
}

/// A missing trait only takes some methods away, so it is no reason.
pub fn why_unloadable(model: &Model, class: ClassId) -> Option<String> {
    match model.gap(class)? {
        Gap::MissingClass(missing) => Some(format!("{class} needs {missing}, which is not loaded")),
        Gap::Cycle(member) => Some(format!("{class} cannot load: {member} inherits from itself")),
        Gap::MissingTrait(_) => None,
    }
}
