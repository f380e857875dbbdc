//! Lists the kernel's files for `src/model/kernel.rs`, which includes them in the binary.

use std::{
    env,
    error::Error,
    fmt::Write,
    fs, io,
    path::{Path, PathBuf},
};

pub fn run() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/kernel");
    let sources = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("src");
    let mut paths = Vec::new();
    collect(&sources.join("kernel"), &mut paths)?;
    paths.sort();

    let mut table = String::from("&[\n");
    for path in paths {
        let name = path.strip_prefix(&sources)?.to_string_lossy().replace('\\', "/");
        let from_root = format!("/src/{name}");
        let text = format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {from_root:?}))");
        writeln!(table, "    ({name:?}, {text}),")?;
    }
    table.push(']');
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("kernel_files.rs"), table)?)
}

fn collect(folder: &Path, paths: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, paths)?;
        } else if path.extension().is_some_and(|extension| extension == "st") {
            paths.push(path);
        }
    }
    Ok(())
}
