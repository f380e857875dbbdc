//! The `check` command.

use expect_test::expect;
use serde_json::{Value, json};

use crate::support::Folder;

const JAR: &str =
    "Object << #Jar slots: { #level }\nJar >> fill [\n\t| idle |\n\t^ 'é' , levl\n]\n";

#[test]
fn diagnostics_are_shown_in_their_lines_whatever_the_line_ends() {
    let outputs = ["\n", "\r\n", "\r"]
        .map(|it| Folder::new(&[("jar.st", &JAR.replace('\n', it))]).cli(&["check"]));
    expect![[r#"
        warning[unused-variable]: `idle` is never used
         --> jar.st:3:4
          |
        3 |     | idle |
          |       ^^^^

        error[undeclared-variable]: `levl` is not declared; did you mean `level`?
         --> jar.st:4:10
          |
        4 |     ^ 'é' , levl
          |             ^^^^

    "#]]
    .assert_eq(&outputs[0].stdout);
    for output in &outputs {
        assert_eq!(output.stdout, outputs[0].stdout);
        assert_eq!((output.status, &*output.stderr), (1, "Checked 1 file: 1 error, 1 warning.\n"));
    }
}

#[test]
fn json_counts_lines_and_characters_from_one() {
    let folder = Folder::new(&[("jar.st", JAR), ("fine.st", "1")]);
    let output = folder.cli(&["check", "--format", "json", "--disable", "unused-variable"]);
    let expected = json!([{
        "path": "jar.st", "line": 4, "column": 10, "severity": "error", "code": "undeclared-variable",
        "message": "`levl` is not declared; did you mean `level`?",
    }]);
    assert_eq!(serde_json::from_str::<Value>(&output.stdout).unwrap(), expected);
    assert_eq!(folder.cli(&["check", "--format", "json", "fine.st"]).stdout, "[]\n");
}

#[test]
fn warnings_fail_and_hints_show_only_on_request() {
    let folder = Folder::new(&[("script.st", "| idle kept | kept := 1")]);
    let plain = folder.cli(&["check", "--format", "short"]);
    assert_eq!(plain.stdout, "script.st:1:3: warning[unused-variable]: `idle` is never used\n");
    assert_eq!(plain.status, 0);
    let strict = folder.cli(&["check", "--hints", "--deny-warnings"]);
    assert_eq!((strict.status, &*strict.stderr), (1, "Checked 1 file: 1 warning, 1 hint.\n"));
}

#[test]
fn a_library_is_seen_but_not_checked() {
    let pot = "Jar << #Pot\nPot >> heat [ ^ level + flame ]";
    let folder = Folder::new(&[("lib/jar.st", JAR), ("pot.st", pot)]);
    assert_eq!(folder.cli(&["check", "pot.st"]).stdout, "");
    let output = folder.cli(&["check", "pot.st", "--load", "lib", "--format", "short"]);
    assert_eq!(output.stdout, "pot.st:2:25: error[undeclared-variable]: `flame` is not declared\n");
}

#[test]
fn a_wrong_call_exits_with_two() {
    let folder = Folder::new(&[]);
    let unknown_code = folder.cli(&["check", "--disable", "unused"]);
    assert_eq!(unknown_code.status, 2);
    assert!(unknown_code.stderr.contains("unused-variable"), "{unknown_code:?}");
    assert_eq!(folder.cli(&["check", "missing.st"]).status, 2);
}

#[test]
fn source_text_cannot_drive_the_terminal() {
    let folder = Folder::new(&[("a\u{9b}.st", "'\u{1b}[2J\u{9b}2J\u{7}' , stray. 1 \u{1b}")]);
    folder.write("b.st", "'\u{1b}[2J\u{9b}2J\u{7}' , stray");
    for format in ["text", "short", "json"] {
        let stdout = folder.cli(&["check", "--format", format]).stdout;
        assert!(stdout.contains("stray") && stdout.contains("U+001B"), "{stdout}");
        assert!(!stdout.contains(|it: char| it.is_control() && it != '\n'), "{stdout:?}");
    }
}

#[test]
fn a_very_long_line_is_named_and_not_shown() {
    let folder = Folder::new(&[("data.st", &format!("'{}' , stray", "x".repeat(5_000)))]);
    expect![[r#"
        error[undeclared-variable]: `stray` is not declared
        --> data.st:1:5006

    "#]]
    .assert_eq(&folder.cli(&["check"]).stdout);
}
