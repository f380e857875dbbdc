//! The command line: one file for each command.

mod check;
mod eval;
mod fmt;
mod run;
mod running;
mod sources;
mod test;

use std::{
    io::{self, IsTerminal, Write},
    process::ExitCode,
};

use clap::{Parser, Subcommand};

use crate::server::{self, Ending};

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let outcome = match arguments.command {
        None => serve(arguments.stdio),
        Some(Command::Eval(arguments)) => eval::run(arguments),
        Some(Command::Run(arguments)) => run::run(arguments),
        Some(Command::Check(arguments)) => check::run(arguments),
        Some(Command::Test(arguments)) => test::run(arguments),
        Some(Command::Fmt(arguments)) => fmt::run(arguments),
        Some(Command::Dap) => {
            server::dap::serve();
            Ok(Verdict::Fine)
        }
    };
    match outcome {
        Ok(Verdict::Fine) => ExitCode::SUCCESS,
        Ok(Verdict::Faulty) => ExitCode::from(1),
        Err(WrongCall(message)) => {
            // With standard error closed there is nobody left to tell.
            let _ = writeln!(io::stderr(), "error: {}", printable(&message));
            ExitCode::from(2)
        }
    }
}

/// What a command that was called rightly found.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Fine,
    /// An error in the user's code, a failed test or an unformatted file: exit status 1.
    Faulty,
}

/// Why a command could not start, such as a path that does not exist: exit status 2.
#[derive(Debug)]
struct WrongCall(String);

/// A language server for Pharo Smalltalk that also runs the code, with no image.
///
/// Without a command it serves LSP on standard input and output.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true)]
struct Arguments {
    /// Serve LSP on standard input and output (the default)
    #[arg(long)]
    stdio: bool,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Print the value of some statements
    Eval(eval::Arguments),
    /// Run a script or a listing
    Run(run::Arguments),
    /// Print the errors and warnings in files
    Check(check::Arguments),
    /// Run SUnit tests and `>>>` examples
    Test(test::Arguments),
    /// Format files in place
    Fmt(fmt::Arguments),
    /// Serve the Debug Adapter Protocol on standard input and output
    Dap,
}

fn serve(asked_for_stdio: bool) -> Result<Verdict, WrongCall> {
    if !asked_for_stdio && io::stdin().is_terminal() {
        return Err(WrongCall("without a command this serves LSP to an editor; try --help".into()));
    }
    match server::serve() {
        Ok(Ending::AfterShutdown) => Ok(Verdict::Fine),
        Ok(Ending::Abrupt) => Ok(Verdict::Faulty),
        Err(error) => Err(WrongCall(format!("cannot start the server: {error}"))),
    }
}

/// Spells out control characters, so that users' text cannot drive the terminal.
fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.replace("\r\n", "\n").chars() {
        match character {
            '\r' | '\n' => shown.push('\n'),
            '\t' => shown.push('\t'),
            _ if character.is_control() => shown.extend(character.escape_unicode()),
            _ => shown.push(character),
        }
    }
    shown
}
