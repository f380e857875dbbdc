//! Which classes belong to which package.

use rustc_hash::FxHashSet;

use super::{
    Answer, Args, OrReject, Table,
    classes::{behavior, class_objects, symbols},
};
use crate::{
    eval::Vm,
    model::{Behavior, ClassId, Model},
    syntax::Name,
};

pub const PRIMITIVES: Table = &[
    ("allPackageNames", 0, all_names),
    ("classesInPackage", 1, classes_in),
    ("classPackage", 0, |vm, args| {
        let (package, _) = package_and_tag(&vm.model, behavior(vm, args)?.class);
        Ok(vm.symbol(package)?)
    }),
    ("classTag", 0, |vm, args| {
        let (_, tag) = package_and_tag(&vm.model, behavior(vm, args)?.class);
        Ok(vm.symbol(tag.or_reject()?)?)
    }),
];

/// Pharo's name for the package of a class that names none.
const UNPACKAGED: &str = "_UnpackagedPackage";

fn all_names(vm: &mut Vm, _: Args<'_>) -> Answer {
    let names: FxHashSet<&str> =
        vm.model.classes().map(|it| package_and_tag(&vm.model, it).0).collect();
    symbols(vm, names.into_iter().map(Name::new).collect())
}

fn classes_in(vm: &mut Vm, args: Args<'_>) -> Answer {
    let package = vm.text(args[0]).or_reject()?;
    let members = vm.model.classes().filter(|it| package_and_tag(&vm.model, *it).0 == package);
    let mut members: Vec<Behavior> = members.map(ClassId::instance_side).collect();
    members.sort_unstable_by_key(|it| it.class.name.as_str());
    class_objects(vm, members)
}

/// Older Tonel has only a category, which is the package's folder and then perhaps a tag.
fn package_and_tag(model: &Model, class: ClassId) -> (&'static str, Option<&'static str>) {
    let Some((file, definition)) = model.class_source(class) else { return (UNPACKAGED, None) };
    let category = definition.package.map_or(UNPACKAGED, Name::as_str);
    let folder = model.file(file).path.parent().and_then(|it| it.file_name()?.to_str());
    match folder.and_then(|folder| category.strip_prefix(folder)?.strip_prefix('-')) {
        Some(tag) => (&category[..category.len() - tag.len() - 1], Some(tag)),
        None => (category, definition.tag.map(Name::as_str)),
    }
}
