//! What the name under the cursor means.

use super::{Code, FilePosition};
use crate::{
    model::{Binding, ClassId, Context, MethodId, Model, Origin, resolve_free_name},
    syntax::{
        Ident, Name, TextRange, TextSize,
        ast::{ExprId, ExprKind, Literal},
        outline::ClassDef,
    },
};

#[derive(Debug)]
pub struct SymbolAt {
    /// The name, or the one keyword under the cursor.
    pub range: TextRange,
    pub symbol: Symbol,
    /// The variable, send or literal. `None` at a declaration and in a method's pattern.
    pub expr: Option<ExprId>,
    /// `None` in a class definition and on the class name of a method's header.
    pub code: Option<Code>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Symbol {
    /// Also a class, and a variable where it is declared.
    Variable(Binding),
    /// In a send, a method's pattern, a symbol literal or a trait composition.
    Selector(Name),
    /// `self`, `super`, `thisContext`, `thisProcess`, `nil`, `true` or `false`.
    Receiver,
}

/// Between two names, as in `a|+b`, the cursor is on the second; at the end of one, on that one.
pub fn symbol_at(model: &Model, position: FilePosition) -> Option<SymbolAt> {
    let file = model.file(position.file);
    let mut nearest = Nearest { offset: position.offset, best: None };
    for class in &file.outline.classes {
        if class.range.cover(class.name.range).contains_inclusive(position.offset) {
            offer_class_definition(model, file.origin, class, &mut nearest);
        }
    }
    // In a file-out the class's name stands before the method's range.
    for method in &file.outline.methods {
        nearest.offer(method.class.range, None, || global(model, method.class.name, file.origin));
    }
    if let Some((range, symbol, expr)) = nearest.best {
        return Some(SymbolAt { range, symbol, expr, code: None });
    }
    let code = Code::at(model, position);
    offer_code(model, &code, &mut nearest);
    let (range, symbol, expr) = nearest.best?;
    Some(SymbolAt { range, symbol, expr, code: Some(code) })
}

impl SymbolAt {
    /// The send whose selector this is.
    pub fn send(&self) -> Option<(&Code, ExprId)> {
        let (code, expr) = (self.code.as_ref()?, self.expr?);
        code.send(expr).map(|_| (code, expr))
    }

    /// The method whose pattern this is.
    pub fn defined_method(&self) -> Option<MethodId> {
        let is_pattern = matches!(self.symbol, Symbol::Selector(_)) && self.expr.is_none();
        let code = self.code.as_ref().filter(|_| is_pattern)?;
        let in_pragma = code.body.pragmas.iter().any(|it| it.range.contains_range(self.range));
        code.method.filter(|_| !in_pragma)
    }

    /// The class that this names, also as a symbol: `Smalltalk at: #Shape`.
    pub fn class(&self, model: &Model) -> Option<ClassId> {
        match self.symbol {
            Symbol::Variable(Binding::Class(class)) => Some(class),
            Symbol::Selector(name) if self.send().is_none() && self.defined_method().is_none() => {
                model.class_named(name, self.code.as_ref()?.context.origin)
            }
            _ => None,
        }
    }
}

/// The selector's token or each keyword in the pattern of a method.
pub(super) fn pattern_parts(model: &Model, method: MethodId) -> Vec<TextRange> {
    let definition = model.method_def(method);
    let pattern = &model.file(method.file).text[definition.pattern];
    let mut searched = 0;
    let parts = definition.selector.as_str().split_inclusive(':').map_while(|part| {
        let rest = &pattern[searched..];
        let is_code = |at: &usize| rest[..*at].matches('"').count().is_multiple_of(2);
        let at = searched + rest.match_indices(part).map(|(at, _)| at).find(is_code)?;
        searched = at + part.len();
        let start = definition.pattern.start() + TextSize::of(&pattern[..at]);
        Some(TextRange::at(start, TextSize::of(part)))
    });
    parts.collect()
}

struct Nearest {
    offset: TextSize,
    best: Option<(TextRange, Symbol, Option<ExprId>)>,
}

impl Nearest {
    fn offer(&mut self, range: TextRange, expr: Option<ExprId>, symbol: impl FnOnce() -> Symbol) {
        let is_better = |best: TextRange| range.start() > best.start();
        if range.contains_inclusive(self.offset) && self.best.is_none_or(|it| is_better(it.0)) {
            self.best = Some((range, symbol(), expr));
        }
    }

    fn offer_symbols(&mut self, literal: &Literal, expr: Option<ExprId>) {
        let mut pending = vec![literal];
        while let Some(literal) = pending.pop() {
            match literal {
                Literal::Symbol(it) => self.offer(it.range, expr, || Symbol::Selector(it.name)),
                Literal::Array(elements) => pending.extend(elements),
                _ => {}
            }
        }
    }
}

fn offer_class_definition(model: &Model, origin: Origin, class: &ClassDef, nearest: &mut Nearest) {
    let owner = model.class_or_placeholder(class.name.name, origin);
    let terms = || class.traits.iter().chain(&class.class_traits);
    let mut offer = |ident: &Ident, symbol: &dyn Fn(Name) -> Symbol| {
        nearest.offer(ident.range, None, || symbol(ident.name));
    };
    let classes = [&class.name].into_iter().chain(&class.superclass).chain(&class.pools);
    for ident in classes.chain(terms().map(|term| &term.name)) {
        offer(ident, &|name| global(model, name, origin));
    }
    for (owner, idents) in [
        (owner.instance_side(), &class.instance_variables),
        (owner.class_side(), &class.class_instance_variables),
    ] {
        for ident in idents {
            offer(ident, &|name| Symbol::Variable(Binding::Instance { owner, name }));
        }
    }
    for ident in &class.class_variables {
        offer(ident, &|name| Symbol::Variable(Binding::Shared { owner, name }));
    }
    for term in terms() {
        let aliases = term.aliases.iter().flat_map(|it| [&it.alias, &it.original]);
        term.excluded.iter().chain(aliases).for_each(|ident| offer(ident, &Symbol::Selector));
    }
}

fn offer_code(model: &Model, code: &Code, nearest: &mut Nearest) {
    if let Some(method) = code.method {
        for part in pattern_parts(model, method) {
            nearest.offer(part, None, || Symbol::Selector(model.method_def(method).selector));
        }
    }
    for (id, local) in code.body.locals.iter() {
        nearest.offer(local.ident.range, None, || Symbol::Variable(Binding::Local(id)));
    }
    for argument in code.body.pragmas.iter().flat_map(|pragma| &pragma.arguments) {
        nearest.offer_symbols(argument, None);
    }
    for (id, expr) in code.body.exprs.iter() {
        match &expr.kind {
            ExprKind::Variable(_) => {
                nearest
                    .offer(expr.range, Some(id), || Symbol::Variable(code.resolution.binding(id)));
            }
            ExprKind::SelfRef
            | ExprKind::Super
            | ExprKind::ThisContext
            | ExprKind::ThisProcess
            | ExprKind::Literal(Literal::Nil | Literal::True | Literal::False) => {
                nearest.offer(expr.range, Some(id), || Symbol::Receiver);
            }
            ExprKind::Literal(literal) => nearest.offer_symbols(literal, Some(id)),
            ExprKind::Send { message, .. } => {
                for &part in &message.parts {
                    nearest.offer(part, Some(id), || Symbol::Selector(message.selector));
                }
            }
            _ => {}
        }
    }
}

fn global(model: &Model, name: Name, origin: Origin) -> Symbol {
    Symbol::Variable(resolve_free_name(model, name, Context::script(origin)))
}
