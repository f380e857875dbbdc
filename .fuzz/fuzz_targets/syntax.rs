//! Decoding, the parser with its scanner, lowering, reparsing and formatting.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| smalltalk_lsp::fuzzing::check_syntax(bytes));
