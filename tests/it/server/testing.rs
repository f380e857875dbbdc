use serde_json::{Value, json};

use crate::support::{Editor, items, strings};

const TESTS: &str =
    "TestCase subclass: #SumTest instanceVariableNames: '' classVariableNames: '' package: 'P'

SumTest >> testRight [
	self assert: 1 + 1 equals: 2
]

SumTest >> testWrong [
	self assert: 2 + 2 equals: 5
]

SumTest >> double: n [
	\"(SumTest new double: 2) >>> 4\"
	\"(SumTest new double: 3) >>> 7\"
	^ n * 2
]
";

fn editor() -> Editor {
    let mut editor = Editor::start(&[("tests.st", TESTS), ("other.st", "3")]);
    editor.open("tests.st");
    editor
}

fn click(editor: &mut Editor, needle: &str, title: &str) -> Value {
    let lens = editor.lenses("tests.st", needle).remove(0);
    assert_eq!(lens["title"], title);
    editor.click(&lens)
}

#[test]
fn discovery_lists_classes_tests_and_examples() {
    let mut editor = editor();
    let found = editor.command("discoverTests", Value::Null)["tests"].take();
    assert_eq!(strings(items(&found), "kind"), ["class", "examples"]);
    assert_eq!(strings(items(&found[0]["children"]), "label"), ["testRight", "testWrong"]);
    assert_eq!(editor.place(&found[1]["children"][1]["location"]), "tests.st:13");
    let elsewhere = json!({ "uri": editor.uri("other.st") });
    assert_eq!(editor.command("discoverTests", elsewhere), json!({ "tests": [] }));

    let ids = json!({ "ids": [found[0]["children"][0]["id"], found[1]["children"][0]["id"]] });
    assert_eq!(editor.command("runTests", ids)["value"], "2 passed");
}

#[test]
fn a_failed_test_shows_expected_actual_and_the_line() {
    let mut editor = editor();
    let result = click(&mut editor, "testWrong", "Run test");
    assert_eq!(result["status"], "error");
    let test = &result["tests"][0];
    assert_eq!([&test["status"], &test["expected"], &test["actual"]], ["failed", "5", "4"]);
    assert_eq!(editor.place(&test["location"]), "tests.st:8");
    let marks = editor.diagnostics("tests.st", |all| !all.is_empty());
    assert_eq!(
        (&marks[0]["code"], &marks[0]["range"]["start"]["line"]),
        (&json!("test-failure"), &json!(7))
    );
}

#[test]
fn the_lens_of_a_class_runs_its_tests_and_marks_each() {
    let mut editor = editor();
    assert_eq!(click(&mut editor, "#SumTest", "Run tests")["value"], "1 passed, 1 failed");
    let hints = editor.hints("tests.st");
    assert_eq!(hints[..2], ["✗ 1 passed, 1 failed", "✓ passed"]);
    assert!(hints[2].starts_with('✗') && hints.len() == 3, "{hints:?}");
}

#[test]
fn each_example_has_a_lens() {
    let mut editor = editor();
    assert_eq!(click(&mut editor, ">>> 4", "Run example")["status"], "ok");
    let test = click(&mut editor, ">>> 7", "Run example")["tests"][0].take();
    assert_eq!([&test["expected"], &test["actual"]], ["7", "6"]);
}

#[test]
fn a_test_method_named_as_a_method_runs_as_a_test() {
    let mut editor = editor();
    let result = editor
        .command("run", json!({ "kind": "method", "class": "SumTest", "selector": "testRight" }));
    assert_eq!(result["tests"][0]["status"], "passed");
}

#[test]
fn the_target_at_a_place_is_the_most_specific_one() {
    let mut editor = editor();
    let mut kind_at = |needle| {
        let place =
            json!({ "uri": editor.uri("tests.st"), "range": editor.range("tests.st", needle) });
        editor.command("targetAt", place)["kind"].take()
    };
    assert_eq!(
        ["1 ‸+ 1", "‸>>> 4", "^ ‸n", "n * 2", "‸TestCase"].map(&mut kind_at),
        ["test", "test", "method", "selection", "test"]
    );
    assert_eq!(kind_at("]\n‸\n"), Value::Null);
}

#[test]
fn finding_no_tests_is_an_error() {
    let mut editor = editor();
    let result = editor.command("runTests", json!({ "uri": editor.uri("other.st") }));
    assert_eq!([&result["status"], &result["value"]], ["error", "no tests found"]);
}

#[test]
fn each_kind_of_lens_has_its_switch() {
    let mut editor = editor();
    let mut titles = |lenses: Value| {
        editor.configure(json!({ "lenses": lenses }));
        ["testRight", ">>> 4", ">> double:"]
            .map(|line| strings(&editor.lenses("tests.st", line), "title").join("|"))
    };
    assert_eq!(titles(json!({ "test": false, "senders": false })), ["", "Run example", "Run…"]);
    assert_eq!(
        titles(json!({ "example": false, "run": false, "senders": false })),
        ["Run test", "", ""]
    );
}
