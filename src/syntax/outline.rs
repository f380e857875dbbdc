//! What a file defines, the same for every file form. This is all that a closed file keeps.

use super::{Ident, Name, SyntaxError, TextRange};

#[derive(Debug, Default, Clone, PartialEq)]
pub struct Outline {
    pub form: Form,
    pub classes: Vec<ClassDef>,
    pub methods: Vec<MethodDef>,
    /// The temporaries and statements outside any definition, which together make the script.
    pub statements: Vec<TextRange>,
    pub errors: Vec<SyntaxError>,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Tonel,
    /// Also a script, which is a listing without definitions.
    #[default]
    Listing,
    FileOut,
    /// One method without its class, as `compile:` gets it.
    LoneMethod,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Side {
    Instance,
    Class,
}

#[derive(Debug, Clone, PartialEq)]
pub struct ClassDef {
    pub kind: ClassKind,
    pub name: Ident,
    pub range: TextRange,
    pub comment: Option<TextRange>,
    /// `None` for a root class and for a trait.
    pub superclass: Option<Ident>,
    pub layout: Layout,
    pub instance_variables: Vec<Ident>,
    pub class_instance_variables: Vec<Ident>,
    pub class_variables: Vec<Ident>,
    /// The definitions of those variables that are not plain ones.
    pub special_variables: Vec<SpecialVariable>,
    pub pools: Vec<Ident>,
    pub traits: Vec<TraitUse>,
    /// Empty where the class side only follows the instance side.
    pub class_traits: Vec<TraitUse>,
    pub package: Option<Name>,
    pub tag: Option<Name>,
}

/// A variable that an object reads and writes: `#size => LazySlot default: 0`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SpecialVariable {
    pub ident: Ident,
    /// The whole expression.
    pub definition: Name,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ClassKind {
    Class,
    Trait,
    /// Tonel's `Extension { #name : ... }`, which defines nothing but names its class.
    Extension,
}

/// What an instance holds beside its named variables. `Fixed` classes inherit their layout.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    #[default]
    Fixed,
    Variable,
    Weak,
    Bytes,
    Words,
    Immediate,
}

/// One term of a trait composition: `T - {#excluded} @ {#alias -> #original}`.
#[derive(Debug, Clone, PartialEq)]
pub struct TraitUse {
    pub name: Ident,
    pub excluded: Vec<Ident>,
    pub aliases: Vec<Alias>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Alias {
    pub alias: Ident,
    pub original: Ident,
}

#[derive(Debug, Clone, PartialEq)]
pub struct MethodDef {
    pub class: Ident,
    pub side: Side,
    pub selector: Name,
    pub protocol: Option<Name>,
    /// From the class's name (in a file-out, the pattern) to the end, without Tonel's metadata.
    pub range: TextRange,
    /// The selector with its parameters: `at: index put: value`.
    pub pattern: TextRange,
    /// After the pattern, and inside the method's brackets where it has some.
    pub body: TextRange,
}
