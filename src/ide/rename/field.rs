//! Renaming an instance or class variable.

use rustc_hash::FxHashSet;

use super::{Refusal, Renaming, check_unbound, is_editable, refuse};
use crate::{
    ide::{
        Code, SourceChange,
        layout::occurrences,
        reflection::{foreign_call_names, reflected_variables},
    },
    model::{
        Behavior, Binding, ClassId, Context, Declaration, FileId, MethodId, Model, Origin,
        resolve_free_name,
    },
    syntax::{Name, TextRange, outline::Side},
};

pub fn rename(
    renaming: &Renaming<'_>,
    binding: Binding,
    declaration: Declaration,
) -> Result<SourceChange, Refusal> {
    let &Renaming { model, old, new, .. } = renaming;
    let side = match binding {
        Binding::Instance { owner, .. } => Some(owner.side),
        _ => None,
    };
    let classes = classes_that_see(model, declaration.class, side.is_none());
    let sees = |it: &Behavior| side.is_none_or(|side| side == it.side);
    let behaviors = classes.iter().flat_map(|it| [it.instance_side(), it.class_side()]);
    for behavior in behaviors.filter(sees) {
        let context = Context { behavior: Some(behavior), ..Context::script(Origin::Workspace) };
        check_unbound(new, resolve_free_name(model, new, context))?;
    }
    let methods = methods_of(model, &classes);
    let spelling = |name: Name| methods.iter().copied().filter(move |&it| spells(model, it, name));
    for method in spelling(new).filter(|&it| sees(&model.behavior_of(it))) {
        check_method(renaming, &Code::of_method(model, method))?;
    }

    let mut ranges: Vec<_> = renaming.references()?.iter().map(|it| (it.file, it.range)).collect();
    ranges.extend(declarations(model, declaration, side));
    for method in spelling(old).filter(|it| is_editable(model, it.file)) {
        let code = Code::of_method(model, method);
        let is_hidden = code.body.locals.values().any(|local| local.ident.name == old);
        let mut named = reflected_variables(&model.file(method.file).text, &code);
        named.extend(foreign_call_names(&code).filter(|_| !is_hidden));
        ranges.extend(named.iter().filter(|it| it.name == old).map(|it| (method.file, it.range)));
    }
    Ok(ranges.into_iter().map(|(file, range)| renaming.replace(file, range)).collect())
}

fn classes_that_see(model: &Model, declarer: ClassId, is_shared: bool) -> Vec<ClassId> {
    let mut classes = vec![declarer];
    if is_shared {
        classes.extend(model.classes().filter(|&it| model.shared_scopes(it).contains(&declarer)));
    } else {
        classes.extend(model.all_trait_users(declarer));
        let below: Vec<ClassId> = classes.iter().flat_map(|&it| model.all_subclasses(it)).collect();
        classes.extend(below);
    }
    classes
}

/// Also those of their traits, in a fixed order so that a refusal always names the same place.
fn methods_of(model: &Model, classes: &[ClassId]) -> Vec<MethodId> {
    let traits = classes.iter().flat_map(|it| model.all_traits(it.instance_side()));
    let holders: FxHashSet<ClassId> = traits.chain(classes.iter().copied()).collect();
    let mut methods: Vec<_> =
        holders.into_iter().flat_map(|it| model.written_methods(it)).collect();
    methods.sort_unstable();
    methods
}

fn spells(model: &Model, method: MethodId, name: Name) -> bool {
    let text = &model.file(method.file).text;
    occurrences(text, model.method_def(method).range, name.as_str()).next().is_some()
}

fn check_method(renaming: &Renaming<'_>, code: &Code) -> Result<(), Refusal> {
    let new = renaming.new;
    if let Some(local) = code.body.locals.values().find(|local| local.ident.name == new) {
        let place = renaming.place(code.file, local.ident.range.start());
        refuse!("`{new}` is already declared at {place}, and would hide this variable");
    }
    if let Some((expr, _)) = code.resolution.variables().find(|(_, it)| *it == Binding::Global(new))
    {
        let place = renaming.place(code.file, code.body[expr].range.start());
        refuse!("another `{new}` is used at {place}, and would become this one");
    }
    Ok(())
}

/// The variable in every definition of its class, also in those that another one replaces.
fn declarations(
    model: &Model,
    Declaration { class, ident, .. }: Declaration,
    side: Option<Side>,
) -> impl Iterator<Item = (FileId, TextRange)> {
    let files = model.definitions_named(class.name).map(|(file, _)| file);
    files.filter(|&file| is_editable(model, file)).flat_map(move |file| {
        let definitions = model.file(file).outline.classes.iter();
        definitions
            .filter(move |definition| definition.name.name == class.name)
            .flat_map(move |definition| match side {
                Some(Side::Instance) => &definition.instance_variables,
                Some(Side::Class) => &definition.class_instance_variables,
                None => &definition.class_variables,
            })
            .filter(move |variable| variable.name == ident.name)
            .map(move |variable| (file, variable.range))
    })
}
