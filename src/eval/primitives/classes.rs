//! What a class can say about itself. The answers come from the model.

use super::{Answer, Args, Failure, OrReject, Table, require};
use crate::{
    eval::{Vm, classes::ClassIndex, methods::Resolved, value::Value},
    model::{Behavior, ClassId, Found, Gap},
    syntax::{
        Name, comment_text,
        outline::{ClassDef, Layout, Side, TraitUse},
    },
};

pub const PRIMITIVES: Table = &[
    ("allClasses", 0, all_classes),
    ("className", 0, name),
    ("classSuperclass", 0, superclass),
    ("classSubclasses", 0, subclasses),
    ("classIncludesBehavior", 1, includes_behavior),
    ("classSoleInstance", 0, |vm, args| {
        Ok(vm.class_object(behavior(vm, args)?.class.instance_side())?)
    }),
    ("classIsBuiltIn", 0, |vm, args| Ok(behavior(vm, args)?.class.built_in.into())),
    ("classLayout", 0, layout),
    ("classSelectors", 0, |vm, args| symbols(vm, vm.model.selectors(behavior(vm, args)?))),
    ("classMethodAt", 1, method_at),
    ("classHolding", 1, holding),
    ("classPools", 0, pools),
    ("classTraits", 0, traits),
    ("classTraitTerms", 0, trait_terms),
    ("missingTraitOf", 1, missing_trait),
    ("classComment", 0, comment),
    ("classRegistrants", 0, registrants),
    ("classesDefiningGlobal", 1, defining_global),
    ("classEnsureInitialized", 0, ensure_initialized),
    ("classForgetInitialization", 0, forget_initialization),
];

pub(super) fn behavior(vm: &Vm, args: Args<'_>) -> Result<Behavior, Failure> {
    vm.as_behavior(args.receiver()).or_reject()
}

pub(super) fn symbols(vm: &mut Vm, names: Vec<Name>) -> Answer {
    let symbols: Vec<Value> =
        names.iter().map(|it| vm.symbol(it.as_str())).collect::<Result<_, _>>()?;
    Ok(vm.new_array(&symbols)?)
}

pub(super) fn class_objects(vm: &mut Vm, behaviors: Vec<Behavior>) -> Answer {
    let objects: Vec<Value> =
        behaviors.into_iter().map(|it| vm.class_object(it)).collect::<Result<_, _>>()?;
    Ok(vm.new_array(&objects)?)
}

pub(super) fn index(vm: &Vm, class: Value) -> Result<ClassIndex, Failure> {
    Ok(vm.as_class(class).or_reject()?.shape.class)
}

pub(super) fn definition<'a>(vm: &'a Vm, args: Args<'_>) -> Result<&'a ClassDef, Failure> {
    vm.model.class_def(behavior(vm, args)?.class).or_reject()
}

fn all_classes(vm: &mut Vm, _: Args<'_>) -> Answer {
    let mut classes: Vec<Behavior> = vm.model.classes().map(ClassId::instance_side).collect();
    classes.sort_unstable_by_key(|it| it.class.name.as_str());
    class_objects(vm, classes)
}

fn name(vm: &mut Vm, args: Args<'_>) -> Answer {
    let behavior = behavior(vm, args)?;
    Ok(match behavior.side {
        Side::Instance => vm.symbol(behavior.class.name.as_str())?,
        Side::Class => vm.new_string(&behavior.to_string())?,
    })
}

fn superclass(vm: &mut Vm, args: Args<'_>) -> Answer {
    let superclass = *vm.chain(index(vm, args.receiver())?).get(1).or_reject()?;
    Ok(vm.class_root(superclass)?.get())
}

fn subclasses(vm: &mut Vm, args: Args<'_>) -> Answer {
    let parent = behavior(vm, args)?;
    let subclasses = vm.model.subclasses(parent.class).into_iter().map(|it| it.on(parent.side));
    class_objects(vm, subclasses.collect())
}

fn includes_behavior(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (class, ancestor) = (index(vm, args.receiver())?, index(vm, args[0]).ok());
    Ok(ancestor.is_some_and(|it| vm.chain(class).contains(&it)).into())
}

fn layout(vm: &mut Vm, args: Args<'_>) -> Answer {
    let class = vm.as_class(args.receiver()).or_reject()?;
    require(class.behavior.side == Side::Instance)?;
    let name = match vm.model.layout(class.behavior.class) {
        // Strings are indexable without saying so.
        Layout::Fixed if !class.shape.format.holds_values() => "bytes",
        Layout::Fixed => "fixed",
        Layout::Variable => "variable",
        Layout::Weak => "weak",
        Layout::Bytes => "bytes",
        Layout::Words => "words",
        Layout::Immediate => "immediate",
    };
    Ok(vm.symbol(name)?)
}

fn method_at(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (holder, selector) = (behavior(vm, args)?, vm.existing_name(args[0]).or_reject()?);
    let method = vm.model.local_method(holder, selector).or_reject()?;
    Ok(vm.method_object(selector, Found { method, holder })?)
}

fn holding(vm: &mut Vm, args: Args<'_>) -> Answer {
    let class = index(vm, args.receiver())?;
    match vm.existing_name(args[0]).and_then(|selector| vm.holder_of(class, selector)) {
        Some(holder) => Ok(vm.class_object(holder)?),
        None => Ok(Value::NIL),
    }
}

fn pools(vm: &mut Vm, args: Args<'_>) -> Answer {
    let viewpoint = behavior(vm, args)?.class.viewpoint();
    let pools = definition(vm, args)?
        .pools
        .iter()
        .filter_map(|it| vm.model.class_named(it.name, viewpoint));
    let pools = pools.map(ClassId::instance_side).collect();
    class_objects(vm, pools)
}

fn traits(vm: &mut Vm, args: Args<'_>) -> Answer {
    let user = behavior(vm, args)?;
    let traits = vm.model.traits(user).map(|(used, _)| used.on(user.side)).collect();
    class_objects(vm, traits)
}

/// For each trait: itself, the selectors left out, the aliases, and the selectors that they name.
fn trait_terms(vm: &mut Vm, args: Args<'_>) -> Answer {
    let user = behavior(vm, args)?;
    let terms: Vec<_> = vm.model.traits(user).map(|(used, term)| (used, term.clone())).collect();
    let describe = |(used, term): (ClassId, TraitUse)| -> Answer {
        let parts = [
            vm.class_object(used.on(user.side))?,
            symbols(vm, term.excluded.iter().map(|it| it.name).collect())?,
            symbols(vm, term.aliases.iter().map(|it| it.alias.name).collect())?,
            symbols(vm, term.aliases.iter().map(|it| it.original.name).collect())?,
        ];
        Ok(vm.new_array(&parts)?)
    };
    let terms: Vec<Value> = terms.into_iter().map(describe).collect::<Result<_, _>>()?;
    Ok(vm.new_array(&terms)?)
}

fn missing_trait(vm: &mut Vm, args: Args<'_>) -> Answer {
    match vm.model.gap(vm.as_behavior(args[0]).or_reject()?.class) {
        Some(Gap::MissingTrait(name)) => Ok(vm.symbol(name.as_str())?),
        _ => Ok(Value::NIL),
    }
}

fn comment(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (file, definition) = vm.model.class_source(behavior(vm, args)?.class).or_reject()?;
    let comment = comment_text(&vm.model.file(file).text, definition.comment.or_reject()?);
    Ok(vm.new_string(&comment.replace('\n', "\r"))?)
}

fn registrants(vm: &mut Vm, args: Args<'_>) -> Answer {
    let classes = vm.registrants_of(behavior(vm, args)?.class);
    class_objects(vm, classes.into_iter().map(ClassId::instance_side).collect())
}

fn defining_global(vm: &mut Vm, args: Args<'_>) -> Answer {
    let global = vm.existing_name(args[0]).or_reject()?;
    let classes = vm.definers_of(global);
    class_objects(vm, classes.into_iter().map(ClassId::instance_side).collect())
}

fn ensure_initialized(vm: &mut Vm, args: Args<'_>) -> Answer {
    match vm.next_initializer_of(behavior(vm, args)?)? {
        Some(Resolved::Uninitialized(code, class)) => Err(vm.initialize_first(code, class)),
        _ => Ok(args.receiver()),
    }
}

fn forget_initialization(vm: &mut Vm, args: Args<'_>) -> Answer {
    let class = behavior(vm, args)?.class;
    vm.classes.initialized.remove(&class);
    vm.forget_lookups();
    Ok(args.receiver())
}
