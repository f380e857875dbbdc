//! Tests through the built binary, as a user or an editor would use it.

#![cfg(test)]

mod check;
mod command_line;
mod fmt;
mod one_lookup;
mod server;
mod numbers;
mod support;
