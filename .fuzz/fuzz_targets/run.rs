//! The compiler, the interpreter and the collector.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| smalltalk_lsp::fuzzing::check_run(bytes));
