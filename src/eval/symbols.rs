//! The table that makes equal symbols identical.

use rustc_hash::FxHashMap;

use super::{
    Halt, Vm,
    classes::ClassIndex,
    heap::{Format, Root, Shape},
    objects::is_wide,
    value::Value,
};
use crate::syntax::Name;

/// A symbol's identity is its place in the table, which leads `perform:` to its name at once.
#[derive(Default)]
pub struct Symbols {
    all: Vec<(Root, Option<Name>)>,
    by_text: FxHashMap<Box<[u32]>, Root>,
}

impl Vm {
    pub fn symbol(&mut self, text: &str) -> Result<Value, Halt> {
        self.symbol_of(&text.chars().map(u32::from).collect::<Vec<u32>>())
    }

    pub fn symbol_of(&mut self, characters: &[u32]) -> Result<Value, Halt> {
        if let Some(symbol) = self.existing_symbol(characters) {
            return Ok(symbol);
        }
        let class =
            if is_wide(characters) { ClassIndex::WIDE_SYMBOL } else { ClassIndex::BYTE_SYMBOL };
        let shape = Shape { class, format: Format::Characters, named: 0 };
        let symbol = self.heap.allocate_with(shape, characters)?;
        let symbol = self.heap.frozen(symbol);
        let root = self.heap.root(symbol.into());
        self.symbols.all.push((root, None));
        self.symbols.by_text.insert(characters.into(), root);
        self.heap.set_identity(symbol, self.symbols.all.len() as u32);
        self.heap.charge(size_of_val(characters) + 96);
        Ok(symbol.into())
    }

    pub fn existing_symbol(&self, characters: &[u32]) -> Option<Value> {
        self.symbols.by_text.get(characters).map(|root| root.get())
    }

    pub fn all_symbols(&self) -> Vec<Value> {
        self.symbols.all.iter().map(|(root, _)| root.get()).collect()
    }

    pub fn is_symbol(&self, value: Value) -> bool {
        matches!(value.class(), ClassIndex::BYTE_SYMBOL | ClassIndex::WIDE_SYMBOL)
    }

    /// The name that a symbol or string spells. `None` too if no source has ever mentioned it.
    pub fn existing_name(&mut self, value: Value) -> Option<Name> {
        let symbol = value.as_object().filter(|_| self.is_symbol(value));
        let place = symbol.map(|symbol| self.heap.identity(symbol) as usize - 1);
        let place =
            place.filter(|&it| self.symbols.all.get(it).is_some_and(|it| it.0.get() == value));
        if let Some(name) = place.and_then(|place| self.symbols.all[place].1) {
            return Some(name);
        }
        let name = Name::existing(&self.text(value)?);
        if let Some(place) = place {
            self.symbols.all[place].1 = name;
        }
        name
    }
}
