//! Read-only copies of the built-in classes, so that any editor can open them as plain files.

use std::{
    fs,
    hash::{Hash, Hasher},
    io::{self, Write},
    path::{Path, PathBuf},
    sync::OnceLock,
};

use rustc_hash::FxHasher;

use crate::model::{Model, Origin, SourceFile};

const OUR_FOLDER: &str = env!("CARGO_PKG_NAME");
const VERSION_PREFIX: &str = "kernel-";
/// What the paths of built-in files start with in the model.
const MODEL_FOLDER: &str = "kernel";

/// Where the copy of a built-in file is. It is written when it is missing or has been altered.
pub fn copy_of(model: &Model, file: &SourceFile) -> io::Result<PathBuf> {
    let inner = file.path.strip_prefix(MODEL_FOLDER).unwrap_or(&file.path);
    let path = folder(model).join(inner);
    if !fs::metadata(&path).is_ok_and(|copy| copy.len() == file.text.len() as u64) {
        write_read_only(&path, &file.text)?;
    }
    Ok(path)
}

/// The model's path for a copy, also one that another version has left in a restored session.
pub fn original_of(copy: &Path) -> Option<PathBuf> {
    let name = |path: &Path| path.file_name().map(|name| name.to_string_lossy().into_owned());
    let folder = copy.ancestors().find(|folder| {
        name(folder).is_some_and(|name| name.starts_with(VERSION_PREFIX))
            && folder.parent().and_then(name).is_some_and(|name| name.starts_with(OUR_FOLDER))
    })?;
    Some(Path::new(MODEL_FOLDER).join(copy.strip_prefix(folder).ok()?))
}

fn folder(model: &Model) -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        let mut hasher = FxHasher::default();
        for (_, file) in model.files().filter(|(_, file)| file.origin == Origin::Kernel) {
            file.text.hash(&mut hasher);
        }
        let (version, hash) = (env!("CARGO_PKG_VERSION"), hasher.finish() as u32);
        cache().join(format!("{VERSION_PREFIX}{version}-{hash:08x}"))
    })
}

/// Without a usable home, as in some containers, a private temporary folder has to do.
fn cache() -> PathBuf {
    let is_writable = |folder: &PathBuf| {
        fs::create_dir_all(folder).and_then(|()| tempfile::tempfile_in(folder)).is_ok()
    };
    let temporary = || tempfile::Builder::new().prefix(OUR_FOLDER).tempdir().ok();
    let usual = dirs::cache_dir().map(|cache| cache.join(OUR_FOLDER)).filter(is_writable);
    usual.or_else(|| Some(temporary()?.keep())).unwrap_or_default()
}

/// Atomic, because several servers may share the folder.
fn write_read_only(path: &Path, text: &str) -> io::Result<()> {
    let folder = path.parent().ok_or(io::ErrorKind::InvalidInput)?;
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::NamedTempFile::new_in(folder)?;
    draft.write_all(text.as_bytes())?;
    let copy = draft.persist(path)?;
    let mut permissions = copy.metadata()?.permissions();
    permissions.set_readonly(true);
    copy.set_permissions(permissions)
}
