//! Whole processes: the smallest evaluation, and the programs in `benches/programs`.

use std::{ffi::OsStr, fs, path::Path, time::Duration};

use crate::{
    client::binary,
    row,
    samples::{Samples, timed},
};

const ROUNDS: usize = 3;

pub fn measure() {
    let evaluations = (0..100).map(|_| time(["eval", "3 + 4"].map(OsStr::new)));
    row("smalltalk-lsp eval '3 + 4'", evaluations.collect::<Samples>());
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs");
    let mut programs: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    programs.sort();
    for program in programs {
        let times: Samples =
            (0..ROUNDS).map(|_| time(["run".as_ref(), program.as_ref()])).collect();
        row(&program.file_name().unwrap().to_string_lossy(), format!("{:.0} ms", times.median()));
    }
}

fn time(arguments: [&OsStr; 2]) -> Duration {
    let (time, output) = timed(|| binary().args(arguments).output().unwrap());
    assert!(output.status.success(), "{arguments:?}: {}", String::from_utf8_lossy(&output.stderr));
    time
}
