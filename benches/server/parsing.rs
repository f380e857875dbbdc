//! The bare parse: tree-sitter and a grammar, with nothing built from the trees.

use std::{fs, path::Path, time::Duration};

use rayon::prelude::*;
use tree_sitter::{Language, Parser};
use tree_sitter_language::LanguageFn;

use crate::{
    row,
    samples::timed,
    workspace::{File, Workspace},
};

/// Reads each file too, as the server must.
pub fn on_all_cores(workspace: &Workspace) -> Duration {
    let files = workspace.files.par_iter();
    let parse =
        |parser: &mut Parser, file: &File| drop(parser.parse(fs::read(&file.path).unwrap(), None));
    timed(|| files.for_each_init(|| parser_of(&smalltalk_lsp::language()), parse)).0
}

/// The grammars take turns at each file, so that a busy machine slows both alike.
pub fn on_one_core(workspace: &Workspace, peer: Option<&Path>) {
    let languages = [smalltalk_lsp::language()].into_iter().chain(peer.map(load));
    let mut parsers: Vec<(Parser, Duration)> =
        languages.map(|it| (parser_of(&it), Duration::ZERO)).collect();
    for file in &workspace.files {
        for (parser, total) in &mut parsers {
            *total += timed(|| drop(parser.parse(&file.text, None))).0;
        }
    }
    for ((_, total), name) in parsers.iter().zip(["Our grammar", "The peer grammar"]) {
        let speed = workspace.bytes() as f64 / 1e6 / total.as_secs_f64();
        row(&format!("{name} on one core"), format!("{speed:.1} MB/s"));
    }
}

fn parser_of(language: &Language) -> Parser {
    let mut parser = Parser::new();
    parser.set_language(language).unwrap();
    parser
}

#[expect(unsafe_code, reason = "a compiled grammar is C code")]
fn load(library: &Path) -> Language {
    let symbol = format!("tree_sitter_{}", library.file_stem().unwrap().display());
    // SAFETY: The user vouches for the library, which is never unloaded, and every grammar's
    // function has this type.
    unsafe {
        let library = Box::leak(Box::new(libloading::Library::new(library).unwrap()));
        LanguageFn::from_raw(*library.get(symbol.as_bytes()).unwrap()).into()
    }
}
