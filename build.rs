//! Prepares what the binary embeds.

#[path = "build/embed_kernel.rs"]
mod embed_kernel;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    compile_grammar();
    embed_kernel::run()
}

fn compile_grammar() {
    const SOURCES: &str = "tree-sitter-grammar/src";
    println!("cargo::rerun-if-changed={SOURCES}");
    cc::Build::new()
        .std("c11")
        .opt_level(2)
        .include(SOURCES)
        .files(["parser.c", "scanner.c"].map(|file| format!("{SOURCES}/{file}")))
        .compile("tree-sitter-smalltalk");
}
