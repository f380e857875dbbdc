//! Records the method that each send reaches, as the truth that inference is measured against.

use std::{
    env,
    fs::{File, OpenOptions},
    io::Write,
    sync::{LazyLock, Mutex},
};

use rustc_hash::FxHashSet;

use super::{Vm, code::CodeRef, site::SiteRef};
use crate::model::first_part;

struct Trace {
    file: File,
    written: FxHashSet<String>,
}

static TRACE: LazyLock<Option<Mutex<Trace>>> = LazyLock::new(|| {
    let path = env::var_os("SMALLTALK_LSP_TRACE_SENDS")?;
    let file = OpenOptions::new().create(true).append(true).open(path);
    let file = file.inspect_err(|error| eprintln!("cannot trace sends: {error}")).ok()?;
    Some(Mutex::new(Trace { file, written: FxHashSet::default() }))
});

impl Vm {
    /// Appends the sender's path, the selector's offset, the target's path and its pattern's offset.
    pub(super) fn trace_send(&self, site: SiteRef, callee: CodeRef) -> Option<()> {
        let Trace { file, written } = &mut *TRACE.as_ref()?.lock().ok()?;
        let (caller, (_, found)) = self.stack.top().zip(callee.home.method)?;
        let sender = &caller.code.home.source.file;
        // The evaluator makes sends of its own, such as one to read a global.
        let written_here = sender.text.get(usize::from(site.offset)..)?;
        written_here.starts_with(first_part(site.selector.as_str())).then_some(())?;
        let target = &callee.home.source.file;
        let line = format!(
            "{}\t{}\t{}\t{}\n",
            sender.path.display(),
            u32::from(site.offset),
            target.path.display(),
            u32::from(target.outline.methods.get(found.method.index as usize)?.pattern.start()),
        );
        written.insert(line.clone()).then(|| file.write_all(line.as_bytes()).ok())?
    }
}
