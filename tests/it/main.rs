//! Tests through the built binary, as a user or an editor would use it.

#![cfg(test)]

mod check;
mod collections;
mod command_line;
mod debugger;
mod evaluating;
mod fmt;
mod language;
mod library;
mod numbers;
mod one_lookup;
mod saved_files;
mod server;
mod support;
mod test_command;
