//! The built-in class library, embedded in the binary.

use std::{path::PathBuf, sync::LazyLock};

use super::{Model, Origin, SourceFile};
use crate::syntax;

/// Each file's path, which starts with `kernel/`, and its text.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/kernel_files.rs"));

static KERNEL: LazyLock<Model> = LazyLock::new(|| {
    #[cfg(feature = "kernel-from-disk")]
    if let Some(folder) = std::env::var_os("SMALLTALK_LSP_KERNEL") {
        return from_disk(folder.as_ref());
    }
    let mut model = Model::default();
    for &(path, text) in FILES {
        model.set_file(kernel_file(path.into(), text));
    }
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
