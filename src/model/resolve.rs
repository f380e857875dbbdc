//! The scope chain: block, method, instance variables, class variables and pools, globals.

use la_arena::ArenaMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Behavior, ClassId, MethodId, Model, Origin};
use crate::syntax::{
    Name, TextSize,
    ast::{Body, ExprId, ExprKind, LocalId, LocalKind},
    deep,
};

/// Where a body stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Context {
    /// The class of `self`, or for a trait's method that is to run, the using class.
    pub behavior: Option<Behavior>,
    pub origin: Origin,
    /// Whether assigning to an undeclared name declares it.
    pub is_script: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Binding {
    Local(LocalId),
    /// `owner` has the variable among its `instance_variables`.
    Instance {
        owner: Behavior,
        name: Name,
    },
    /// A class variable, of the class, a superclass or a pool.
    Shared {
        owner: ClassId,
        name: Name,
    },
    Class(ClassId),
    /// Assigned but not declared in a script.
    Playground(Name),
    /// Nothing declares it.
    Global(Name),
}

#[derive(Debug, Default)]
pub struct Resolution {
    bindings: ArenaMap<ExprId, Binding>,
    shadowed: ArenaMap<LocalId, LocalId>,
}

/// Remembers what `resolve_free_name` answered, for going through many bodies on one model.
#[derive(Default)]
pub struct FreeNames(FxHashMap<(Context, Name), Binding>);

/// Binds every variable of the body.
pub fn resolve(model: &Model, body: &Body, context: Context) -> Resolution {
    resolve_with(model, body, context, &mut FreeNames::default())
}

pub fn resolve_with(
    model: &Model,
    body: &Body,
    context: Context,
    free: &mut FreeNames,
) -> Resolution {
    let mut resolution = resolve_locals(body);
    let mut playground = FxHashSet::default();
    let unbound_name = |id: ExprId, resolution: &Resolution| match body[id].kind {
        ExprKind::Variable(name) if resolution.variable(id).is_none() => Some(name),
        _ => None,
    };
    for (_, expr) in body.exprs.iter().filter(|_| context.is_script) {
        if let ExprKind::Assign { target, .. } = expr.kind
            && let Some(name) = unbound_name(target, &resolution)
            && let Binding::Global(_) = free.resolve(model, name, context)
        {
            playground.insert(name);
        }
    }
    for (id, _) in body.exprs.iter() {
        if let Some(name) = unbound_name(id, &resolution) {
            let binding = match playground.contains(&name) {
                true => Binding::Playground(name),
                false => free.resolve(model, name, context),
            };
            resolution.bindings.insert(id, binding);
        }
    }
    resolution
}

/// The scope chain above the arguments and temporaries.
pub fn resolve_free_name(model: &Model, name: Name, context: Context) -> Binding {
    if let Some(behavior) = context.behavior {
        for owner in model.chain(behavior) {
            if model.instance_variable_declarations(owner).any(|it| it.ident.name == name) {
                return Binding::Instance { owner, name };
            }
        }
        for owner in model.shared_scopes(behavior.class) {
            if model.class_variables(owner).any(|it| it.ident.name == name) {
                return Binding::Shared { owner, name };
            }
        }
    }
    model.class_named(name, context.origin).map_or(Binding::Global(name), Binding::Class)
}

/// The arguments and temporaries in scope at `offset`, innermost scope first, also shadowed ones.
pub fn visible_locals(body: &Body, offset: TextSize) -> Vec<LocalId> {
    let mut visible = Vec::new();
    // Children come before their parents, so inner blocks are met first.
    for (_, expr) in body.exprs.iter() {
        if let ExprKind::Block(block) = &expr.kind
            && expr.range.start() < offset
            && offset < expr.range.end()
        {
            visible.extend(block.parameters.iter().chain(&block.sequence.temporaries));
        }
    }
    visible.extend(method_locals(body));
    visible
}

impl Model {
    /// The context of a method where it is written.
    pub fn context_of(&self, method: MethodId) -> Context {
        let origin = self.file(method.file).origin;
        Context { behavior: Some(self.behavior_of(method)), origin, is_script: false }
    }
}

impl FreeNames {
    pub fn resolve(&mut self, model: &Model, name: Name, context: Context) -> Binding {
        *self.0.entry((context, name)).or_insert_with(|| resolve_free_name(model, name, context))
    }
}

impl Context {
    pub fn script(origin: Origin) -> Context {
        Context { behavior: None, origin, is_script: true }
    }
}

impl Resolution {
    /// What a `Variable` expression means. Any other expression reads as an undeclared name.
    pub fn binding(&self, variable: ExprId) -> Binding {
        self.variable(variable).unwrap_or_else(|| Binding::Global(Name::new("")))
    }

    /// `None` for an expression that is not a `Variable`.
    pub fn variable(&self, expr: ExprId) -> Option<Binding> {
        self.bindings.get(expr).copied()
    }

    pub fn variables(&self) -> impl Iterator<Item = (ExprId, Binding)> {
        self.bindings.iter().map(|(expr, binding)| (expr, *binding))
    }

    /// The argument or temporary with the same name that this one hides.
    pub fn shadowed_by(&self, local: LocalId) -> Option<LocalId> {
        self.shadowed.get(local).copied()
    }
}

/// Binds only the arguments and temporaries, which needs no model.
pub(super) fn resolve_locals(body: &Body) -> Resolution {
    let mut locals = LocalScopes { body, visible: FxHashMap::default(), found: <_>::default() };
    locals.walk(method_locals(body), &body.sequence.statements);
    locals.found
}

struct LocalScopes<'a> {
    body: &'a Body,
    visible: FxHashMap<Name, LocalId>,
    found: Resolution,
}

impl LocalScopes<'_> {
    fn walk(&mut self, declared: Vec<LocalId>, statements: &[ExprId]) {
        for &local in &declared {
            if let Some(outer) = self.visible.insert(self.body[local].ident.name, local) {
                self.found.shadowed.insert(local, outer);
            }
        }
        statements.iter().for_each(|&statement| self.visit(statement));
        for &local in declared.iter().rev() {
            let name = self.body[local].ident.name;
            match self.found.shadowed_by(local) {
                Some(outer) => self.visible.insert(name, outer),
                None => self.visible.remove(&name),
            };
        }
    }

    fn visit(&mut self, expr: ExprId) {
        let body = self.body;
        match &body[expr].kind {
            ExprKind::Variable(name) => {
                if let Some(&local) = self.visible.get(name) {
                    self.found.bindings.insert(expr, Binding::Local(local));
                }
            }
            ExprKind::Block(block) => {
                let declared = [block.parameters.as_slice(), &block.sequence.temporaries].concat();
                deep(|| self.walk(declared, &block.sequence.statements));
            }
            kind => deep(|| kind.for_each_child(|child| self.visit(child))),
        }
    }
}

fn method_locals(body: &Body) -> Vec<LocalId> {
    let errors = body.locals.iter().filter(|(_, local)| local.kind == LocalKind::PrimitiveError);
    let mut locals = body.parameters.clone();
    locals.extend(errors.map(|(id, _)| id));
    locals.extend(&body.sequence.temporaries);
    locals
}
