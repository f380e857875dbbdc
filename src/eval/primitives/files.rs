//! Reading the files inside a run's roots. No primitive writes one.

use std::{
    env, fs,
    path::{Component, Path, PathBuf, Prefix},
    time::UNIX_EPOCH,
};

use super::{Answer, Args, Failure, OrReject, Table, require};
use crate::eval::{Halt, Vm, value::Value};

pub const PRIMITIVES: Table = &[
    ("fileWorkingDirectory", 0, working_directory),
    ("fileKind", 1, kind),
    ("fileBytes", 1, bytes),
    ("fileNames", 1, names),
    ("fileModified", 1, modified),
];

enum Place {
    /// With every symbolic link followed.
    Inside(PathBuf),
    /// Would be inside, if it existed.
    Absent,
    Outside,
}

/// The current folder if a run may read it, and else the first root.
fn working_directory(vm: &mut Vm, _: Args<'_>) -> Answer {
    let current =
        env::current_dir().ok().filter(|it| matches!(place(&vm.roots, it), Place::Inside(_)));
    let first_root = || {
        let root = vm.roots.first()?.canonicalize().ok()?;
        if root.is_dir() { Some(root) } else { root.parent().map(Path::to_owned) }
    };
    Ok(vm.new_string(&portable(&current.or_else(first_root).or_reject()?))?)
}

fn kind(vm: &mut Vm, args: Args<'_>) -> Answer {
    let kind = match place(&vm.roots, &native(vm, args)?) {
        Place::Inside(path) if path.is_file() => "file",
        Place::Inside(path) if path.is_dir() => "directory",
        // A pipe or a device could block the run past its budget.
        Place::Inside(_) | Place::Absent => return Ok(Value::NIL),
        Place::Outside => "outside",
    };
    Ok(vm.symbol(kind)?)
}

fn bytes(vm: &mut Vm, args: Args<'_>) -> Answer {
    let path = readable(vm, args)?;
    let metadata = fs::metadata(&path).ok().or_reject()?;
    require(metadata.is_file())?;
    if metadata.len() > vm.budgets.heap_bytes as u64 {
        return Err(Halt::OutOfMemory.into());
    }
    Ok(vm.new_byte_array(&fs::read(path).ok().or_reject()?)?)
}

fn names(vm: &mut Vm, args: Args<'_>) -> Answer {
    let entries = fs::read_dir(readable(vm, args)?).ok().or_reject()?;
    let mut names: Vec<String> =
        entries.filter_map(|it| it.ok()?.file_name().into_string().ok()).collect();
    names.sort_unstable();
    let names: Vec<Value> = names.iter().map(|it| vm.new_string(it)).collect::<Result<_, _>>()?;
    Ok(vm.new_array(&names)?)
}

/// In microseconds since 1970.
fn modified(vm: &mut Vm, args: Args<'_>) -> Answer {
    let time = fs::metadata(readable(vm, args)?).and_then(|it| it.modified()).ok().or_reject()?;
    let micros = time.duration_since(UNIX_EPOCH).ok().or_reject()?.as_micros();
    i64::try_from(micros).ok().and_then(Value::int).or_reject()
}

fn readable(vm: &Vm, args: Args<'_>) -> Result<PathBuf, Failure> {
    match place(&vm.roots, &native(vm, args)?) {
        Place::Inside(path) => Ok(path),
        Place::Absent | Place::Outside => Err(Failure::Rejected),
    }
}

/// A missing path is judged by its nearest existing folder, so that the answer says nothing about
/// what exists outside.
fn place(roots: &[PathBuf], path: &Path) -> Place {
    let nearest = path.ancestors().find_map(|it| Some((it, it.canonicalize().ok()?)));
    let Some((existing, real)) = nearest else { return Place::Outside };
    let mut roots = roots.iter().filter_map(|it| it.canonicalize().ok());
    match roots.any(|root| real.starts_with(root)) {
        false => Place::Outside,
        true if existing == path => Place::Inside(real),
        true => Place::Absent,
    }
}

/// The kernel spells every path with slashes, and a drive as the first name: `/C:/work`.
fn native(vm: &Vm, args: Args<'_>) -> Result<PathBuf, Failure> {
    let text = vm.text(args[0]).or_reject()?;
    let starts_with_drive = cfg!(windows) && text.get(2..3) == Some(":");
    Ok(PathBuf::from(if starts_with_drive { text.trim_start_matches('/') } else { &text }))
}

fn portable(path: &Path) -> String {
    let names = path.components().filter_map(|component| match component {
        Component::Prefix(prefix) => match prefix.kind() {
            Prefix::Disk(letter) | Prefix::VerbatimDisk(letter) => {
                Some(format!("{}:", char::from(letter)))
            }
            _ => None,
        },
        Component::Normal(name) => Some(name.to_string_lossy().into_owned()),
        _ => None,
    });
    format!("/{}", names.collect::<Vec<String>>().join("/"))
}
