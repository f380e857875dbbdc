//! Measures the built server from outside, as an editor meets it. `docs/performance.md` has figures.

#![expect(clippy::unwrap_used, reason = "a benchmark that cannot measure should stop loudly")]

mod client;
#[path = "../../tests/it/support/lsp.rs"]
#[expect(dead_code, reason = "the tests use more of this client")]
mod connection;
mod generate;
mod latency;
mod parsing;
mod programs;
mod samples;
mod soak;
mod startup;
mod workspace;

use std::path::PathBuf;

use clap::{Parser, ValueEnum};

use self::workspace::Workspace;

/// About the size of Pharo itself.
const GENERATED_CLASSES: usize = 9000;

#[derive(Parser)]
struct Arguments {
    /// A folder of Tonel files [default: a generated one of a million lines]
    folder: Option<PathBuf>,
    /// Measure only these [default: all but the soak]
    #[arg(long, value_delimiter = ',')]
    only: Vec<Part>,
    /// Also time this compiled tree-sitter grammar, named as in `pharo.so` for `tree_sitter_pharo`
    #[arg(long, value_name = "LIBRARY")]
    peer_grammar: Option<PathBuf>,
    /// Cargo passes this.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Start,
    Latency,
    Scaling,
    Programs,
    Soak,
}

fn main() {
    let arguments = Arguments::parse();
    // `cargo test --all-targets` runs this too, without the flag and unoptimised.
    if !arguments.bench {
        return;
    }
    let wants =
        |part| arguments.only.contains(&part) || (arguments.only.is_empty() && part != Part::Soak);
    if wants(Part::Start) || wants(Part::Latency) {
        let workspace = match &arguments.folder {
            Some(folder) => Workspace::read(folder),
            None => Workspace::generated(GENERATED_CLASSES),
        };
        println!("{workspace}, on {} cores", rayon::current_num_threads());
        if wants(Part::Start) {
            startup::beside_a_bare_parse(&workspace);
            parsing::on_one_core(&workspace, arguments.peer_grammar.as_deref());
        }
        if wants(Part::Latency) {
            latency::measure(&workspace);
        }
    }
    if wants(Part::Scaling) {
        startup::scaling(GENERATED_CLASSES / 10, GENERATED_CLASSES);
    }
    if wants(Part::Programs) {
        programs::measure();
    }
    if wants(Part::Soak) {
        soak::run();
    }
}

fn row(measure: &str, figure: impl std::fmt::Display) {
    println!("{measure:<52}{figure}");
}
