fn main() -> std::process::ExitCode {
    smalltalk_lsp::main()
}
