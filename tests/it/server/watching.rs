use serde_json::{Value, json};

use crate::support::{Editor, Folder, command, eventually, items, rich_capabilities, strings};

const SUMS: &str = "sums.st";
const HELPERS: &str = "helpers.st";

const FILES: &[(&str, &str)] = &[
    (
        SUMS,
        "TestCase << #Sums package: 'P'

Sums >> total [
	| sum |
	sum := 0.
	1 to: 3 do: [ :each | sum := sum + (Doubler new twice: each) ].
	sum > 100 ifTrue: [ ^ #large ].
	^ sum
]

Sums >> speak [
	^ ({ Doubler. Parrot } last new) twice: 'a'
]

Sums >> testTotal [
	\"(Sums new total) >>> 11\"
	\"({ 'say \"\"hi\"\"' } asOrderedCollection) >>> 0\"
	self assert: self total equals: 12
]
",
    ),
    (
        HELPERS,
        "Object << #Doubler package: 'P'

Doubler >> twice: n [
	^ n * 2
]

Object << #Parrot package: 'P'

Parrot >> twice: word [
	^ word , word
]
",
    ),
];

/// The budget is far above the usual second, which a busy machine could use up.
fn editor() -> Editor {
    let mut capabilities = rich_capabilities();
    capabilities["experimental"] = json!({ "smalltalk": { "notifications": true } });
    let options = json!({ "budgets": { "watchSeconds": 0 } });
    let params = json!({ "capabilities": capabilities, "initializationOptions": options });
    let mut editor = Editor::start_with(Folder::new(FILES), params);
    editor.open(SUMS);
    editor.open(HELPERS);
    editor
}

fn action(editor: &mut Editor, name: &str, needle: &str, title: &str) -> Value {
    let actions = editor.actions(name, needle);
    let found = actions.iter().find(|it| it["title"].as_str().unwrap().starts_with(title));
    found.unwrap_or_else(|| panic!("{title} is not among {:?}", strings(&actions, "title"))).clone()
}

fn watch(editor: &mut Editor, needle: &str) -> Value {
    let action = action(editor, SUMS, needle, "Watch");
    editor.click(&action)
}

fn comes_to_show(editor: &mut Editor, name: &str, hint: &str) {
    eventually(&format!("{name} shows {hint}"), || {
        editor.hints(name).iter().any(|it| it.starts_with(hint))
    });
}

fn hover(editor: &mut Editor, name: &str, needle: &str) -> String {
    editor.ask("hover", name, needle)["contents"]["value"].as_str().unwrap().to_owned()
}

#[test]
fn values_show_at_arguments_assignments_and_returns_also_in_called_methods() {
    let mut editor = editor();
    assert_eq!(watch(&mut editor, "‸sum := 0")["value"], "12");
    assert_eq!(editor.hints(SUMS), ["→ 12", "→ 0", "3× = 3", "3× → 12", "→ 12"]);
    assert_eq!(editor.hints(HELPERS), ["3× = 3", "3× → 6"]);
    let history = hover(&mut editor, HELPERS, "^ n");
    assert!(history.contains("Before that:\n\n```smalltalk\n2\n4\n```"), "{history}");
}

#[test]
fn an_edit_anywhere_runs_it_again_quietly_until_it_is_unwatched() {
    let mut editor = editor();
    watch(&mut editor, "‸sum := 0");
    assert_eq!(editor.message("smalltalk/watchChanged", |_| true)["label"], "Sums>>total");
    editor.received.clear();
    editor.replace(HELPERS, "n * 2", "n * 10");
    comes_to_show(&mut editor, SUMS, "→ 60");
    assert!(editor.received.iter().all(|it| it["method"] != "smalltalk/runStarted"));

    let stop = editor.lenses(SUMS, ">> total").remove(1);
    assert_eq!(stop["title"], "Stop watching");
    editor.click(&stop);
    assert_eq!(editor.message("smalltalk/watchChanged", |_| true)["label"], Value::Null);
    assert_eq!([editor.hints(SUMS).len(), editor.hints(HELPERS).len()], [0, 0]);
}

#[test]
fn statements_that_were_not_reached_are_dimmed() {
    let mut editor = editor();
    watch(&mut editor, "‸sum := 0");
    let dimmed = editor.diagnostics(SUMS, |all| !all.is_empty()).remove(0);
    assert_eq!(
        (editor.covered(SUMS, &dimmed["range"]), &dimmed["tags"]),
        ("^ #large".into(), &json!([1]))
    );
    editor.replace(SUMS, "> 100", "> 1");
    let dimmed = editor.diagnostics(SUMS, |all| !all.is_empty()).remove(0);
    assert_eq!(editor.covered(SUMS, &dimmed["range"]), "^ sum");
}

#[test]
fn an_edit_cancels_a_run_that_would_never_end() {
    let mut editor = editor();
    watch(&mut editor, "‸sum := 0");
    editor.replace(SUMS, "sum := 0", "[ true ] whileTrue. sum := 0");
    let is_running = |editor: &mut Editor| {
        editor.actions(SUMS, "‸^ sum").iter().any(|it| it["title"] == "Stop running")
    };
    eventually("the loop runs", || is_running(&mut editor));
    editor.replace(SUMS, "[ true ] whileTrue. sum := 0", "sum := 1");
    comes_to_show(&mut editor, SUMS, "→ 13");
    eventually("the loop has ended", || !is_running(&mut editor));
}

#[test]
fn a_watch_has_a_budget_of_its_own() {
    let mut editor = editor();
    editor.configure(json!({ "budgets": { "seconds": 0, "watchSeconds": 0.05 } }));
    editor.replace(SUMS, "sum := 0", "[ true ] whileTrue. sum := 0");
    assert_eq!(watch(&mut editor, "‸sum := 0")["status"], "stopped");
}

#[test]
fn a_watch_outlasts_half_typed_code() {
    let mut editor = editor();
    watch(&mut editor, "‸sum := 0");
    editor.replace(SUMS, "sum := 0", "sum := (0");
    comes_to_show(&mut editor, SUMS, "✗");
    editor.diagnostics(SUMS, |all| strings(all, "code") == ["syntax-error"]);
    editor.replace(SUMS, "(0", "2");
    comes_to_show(&mut editor, SUMS, "→ 14");
}

#[test]
fn hover_and_definition_put_the_observed_method_first() {
    let mut editor = editor();
    assert_eq!(editor.places("definition", SUMS, "twice: 'a'"), ["helpers.st:3", "helpers.st:9"]);
    watch(&mut editor, "‸twice: 'a'");
    assert_eq!(editor.places("definition", SUMS, "twice: 'a'"), ["helpers.st:9", "helpers.st:3"]);
    let text = hover(&mut editor, SUMS, "twice: 'a'");
    assert!(text.contains("Observed: the last run reached Parrot>>twice:."), "{text}");
}

#[test]
fn a_watched_test_shows_its_verdict_and_the_values_on_the_way() {
    let mut editor = editor();
    watch(&mut editor, "‸self assert:");
    assert_eq!(editor.hints(SUMS).last().unwrap(), "✓ passed");
    assert_eq!(editor.hints(HELPERS), ["3× = 3", "3× → 6"]);
    editor.replace(HELPERS, "n * 2", "n * 3");
    comes_to_show(&mut editor, SUMS, "✗ Got 18");
}

#[test]
fn a_quick_fix_writes_the_actual_value_into_an_example() {
    for (needle, expected, actual) in [
        ("‸>>> 11", "11", "12"),
        ("‸>>> 0", "0", "((OrderedCollection new) add: 'say \"\"hi\"\"'; yourself)"),
    ] {
        let mut editor = editor();
        assert_eq!(watch(&mut editor, needle)["status"], "error");
        let fix = action(&mut editor, SUMS, needle, "Expect");
        let edit = &items(&fix["edit"]["documentChanges"][0]["edits"])[0];
        assert_eq!(
            [&editor.covered(SUMS, &edit["range"]), edit["newText"].as_str().unwrap()],
            [expected, actual]
        );
        editor.replace(SUMS, &format!(">>> {expected}"), &format!(">>> {actual}"));
        comes_to_show(&mut editor, SUMS, "✓ passed");
    }
}

#[test]
fn a_script_shows_each_statement() {
    let mut editor = editor();
    editor.open_with("untitled:1", "a := 3.\na + 1.\na * a");
    editor.command("watch", json!({ "kind": "script", "uri": "untitled:1" }));
    assert_eq!(editor.hints("untitled:1"), ["→ 3", "→ 4", "→ 9"]);
    editor.replace("untitled:1", "3", "5");
    comes_to_show(&mut editor, "untitled:1", "→ 25");
}

#[test]
fn showing_a_value_does_not_change_the_run() {
    let mut editor = editor();
    let script = "Object << #Shy slots: { #looks }; package: 'P'
Shy >> looks [ ^ looks ]
Shy >> printOn: stream [ looks := 1. Transcript show: 'seen'. [ true ] whileTrue ]
shy := Shy new.
shy looks";
    editor.open_with("untitled:1", script);
    let result = editor.command("watch", json!({ "kind": "script", "uri": "untitled:1" }));
    assert_eq!([&result["value"], &result["transcript"]], ["nil", ""]);
}

#[test]
fn what_cannot_be_watched_is_refused_and_leaves_no_watch() {
    let mut editor = editor();
    let selection = json!({ "kind": "selection", "uri": editor.uri(SUMS), "range": editor.range(SUMS, "sum := 0") });
    for target in [selection, json!({ "kind": "method", "class": "Sums", "selector": "missing" })] {
        assert_eq!(
            editor.refusal("workspace/executeCommand", command("watch", target))["code"],
            -32602
        );
        assert!(editor.actions(SUMS, "‸sum := 0").iter().all(|it| it["title"] != "Stop watching"));
    }
}
