use std::process::{Command, Stdio};

/// What a finished command left behind.
#[derive(Debug)]
pub struct Finished {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

pub fn binary() -> Command {
    Command::new(env!("CARGO_BIN_EXE_smalltalk-lsp"))
}

/// Runs the binary to its end. `Folder::cli` does the same among files.
pub fn cli(arguments: &[&str]) -> Finished {
    finish(binary().args(arguments))
}

pub(super) fn finish(command: &mut Command) -> Finished {
    let output = command.stdin(Stdio::null()).output().unwrap();
    let stderr = String::from_utf8(output.stderr).unwrap();
    Finished {
        status: output.status.code().unwrap_or_else(|| panic!("ended by a signal: {stderr}")),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr,
    }
}
