use crate::support::cli;

#[test]
fn version_is_the_crates() {
    let finished = cli(&["--version"]);
    assert_eq!(finished.status, 0);
    assert_eq!(finished.stdout, format!("smalltalk-lsp {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn an_unknown_option_is_a_wrong_call() {
    let finished = cli(&["--wobble"]);
    assert_eq!(finished.status, 2);
    assert!(finished.stderr.contains("--wobble"), "{finished:?}");
}
