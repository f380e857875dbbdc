//! The built-in class library, embedded in the binary.

use std::{
    path::PathBuf,
    sync::{LazyLock, mpsc},
    thread,
};

use super::{Model, Origin, SourceFile};
use crate::syntax;

/// Each file's path, which starts with `kernel/`, and its text.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/kernel_files.rs"));

static KERNEL: LazyLock<Model> = LazyLock::new(|| {
    #[cfg(feature = "kernel-from-disk")]
    if let Some(folder) = std::env::var_os("SMALLTALK_LSP_KERNEL") {
        return from_disk(folder.as_ref());
    }
    // Outlining and indexing take about as long as each other, and every process waits for both.
    let (sender, outlined) = mpsc::channel();
    let outline = move || {
        FILES.iter().try_for_each(|&(path, text)| sender.send(kernel_file(path.into(), text)).ok())
    };
    match thread::Builder::new().spawn(outline.clone()) {
        Ok(_) => drop(outline),
        Err(_) => _ = outline(),
    }
    let mut model = Model::default();
    outlined.iter().take(FILES.len()).for_each(|file| _ = model.set_file(file));
    model
});

impl Model {
    /// A model of the built-in classes alone.
    pub fn with_kernel() -> Model {
        KERNEL.clone()
    }
}

fn kernel_file(path: PathBuf, text: &str) -> SourceFile {
    let outline = syntax::outline_kernel(text);
    SourceFile { path, text: text.into(), origin: Origin::Kernel, outline }
}

/// Lets the kernel be worked on without a build.
#[cfg(feature = "kernel-from-disk")]
fn from_disk(folder: &std::path::Path) -> Model {
    let mut model = Model::default();
    for entry in ignore::WalkBuilder::new(folder).sort_by_file_name(Ord::cmp).build() {
        let path = match entry {
            Ok(entry) if entry.path().extension().is_some_and(|it| it == "st") => entry.into_path(),
            Ok(_) => continue,
            Err(error) => {
                eprintln!("cannot read the kernel: {error}");
                continue;
            }
        };
        let name = PathBuf::from("kernel").join(path.strip_prefix(folder).unwrap_or(&path));
        match std::fs::read_to_string(&path) {
            Ok(text) => _ = model.set_file(kernel_file(name, &text)),
            Err(error) => eprintln!("cannot read {}: {error}", path.display()),
        }
    }
    model
}
