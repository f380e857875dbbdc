use serde_json::{Value, json};

use super::*;
use crate::support::{items, strings};

#[test]
fn diagnostics_follow_edits_and_go_when_the_document_closes() {
    let mut editor = shapes();
    editor.replace(SQUARE, "amount * factor", "amount * factr");
    let found = editor.diagnostics(SQUARE, |_| true);
    let undeclared = found.iter().find(|it| it["code"] == "undeclared-variable").unwrap();
    assert_eq!(editor.covered(SQUARE, &undeclared["range"]), "factr");
    editor.close(SQUARE);
    editor.diagnostics(SQUARE, <[Value]>::is_empty);
}

#[test]
fn an_edit_in_one_document_updates_the_diagnostics_of_another() {
    let mut editor = shapes();
    editor.open(SHAPE);
    editor.replace(SQUARE, "amount * factor", "color");
    let is_undeclared = |all: &[Value]| all.iter().any(|it| it["code"] == "undeclared-variable");
    editor.diagnostics(SQUARE, is_undeclared);
    editor.replace(SHAPE, "'Object'", "'Object', #instVars : [ 'color' ]");
    editor.diagnostics(SQUARE, |all| !is_undeclared(all));
}

#[test]
fn a_document_that_is_reopened_at_once_gets_its_diagnostics_again() {
    let mut editor = Editor::start(&[("a.st", "3 +")]);
    for _ in 0..3 {
        editor.open("a.st");
        assert_eq!(editor.diagnostics("a.st", |_| true)[0]["code"], "syntax-error");
        editor.close("a.st");
    }
}

#[test]
fn a_diagnostic_can_be_switched_off() {
    let mut editor = Editor::start(&[]);
    editor.open_with("a.st", "Object >> one [ | idle | ^ 1 ]");
    let found = editor.diagnostics("a.st", |_| true);
    assert_eq!((&found[0]["code"], &found[0]["tags"]), (&json!("unused-variable"), &json!([1])));
    editor.configure(json!({ "diagnostics": { "unused-variable": false } }));
    editor.diagnostics("a.st", <[Value]>::is_empty);
}

#[test]
fn completion_offers_a_snippet_and_then_its_documentation() {
    let mut editor = shapes();
    editor.replace(SQUARE, "(nil wobble)", "(self gro)");
    let item = editor.ask("completion", SQUARE, "self gro‸)")["items"][0].take();
    assert_eq!(item["textEdit"]["newText"], "grow: ${1:amount} by: ${2:factor}");
    assert_eq!(
        (editor.covered(SQUARE, &item["textEdit"]["range"]), &item["insertTextFormat"]),
        ("gro".into(), &json!(2))
    );

    let item = editor.ask("completion", SQUARE, "super sid‸es")["items"][0].take();
    let resolved = editor.request("completionItem/resolve", item);
    assert!(resolved["documentation"]["value"].as_str().unwrap().contains("edges"), "{resolved}");
}

#[test]
fn signature_help_marks_the_keyword_at_the_cursor() {
    let mut editor = shapes();
    editor.replace(SQUARE, "nil wobble", "self grow: 1 by: ");
    let help = editor.ask("signatureHelp", SQUARE, "by: ‸)");
    assert_eq!(help["activeParameter"], 1);
    let signature = &help["signatures"][0];
    let [start, end]: [usize; 2] =
        serde_json::from_value(signature["parameters"][1]["label"].clone()).unwrap();
    assert_eq!(&signature["label"].as_str().unwrap()[start..end], "by: factor");
}

#[test]
fn renaming_a_class_edits_by_version_and_then_renames_its_file() {
    let mut editor = shapes();
    editor.replace(SQUARE, "+ 4", "+ 5");
    assert_eq!(editor.ask("prepareRename", SQUARE, "Shape")["placeholder"], "Shape");
    let mut params = editor.at(SQUARE, "Shape");
    params["newName"] = json!("Figure");
    let changes = editor.request("textDocument/rename", params)["documentChanges"].take();
    assert_eq!(changes[0]["textDocument"], json!({ "uri": editor.uri(SHAPE), "version": null }));
    assert_eq!(changes[1]["textDocument"], json!({ "uri": editor.uri(SQUARE), "version": 2 }));
    assert_eq!(
        editor.edited(SHAPE, &changes[0]["edits"]),
        editor.text(SHAPE).replace("Shape", "Figure")
    );
    assert_eq!(
        changes[2],
        json!({ "kind": "rename", "oldUri": editor.uri(SHAPE), "newUri": editor.uri("Figure.class.st") })
    );
}

#[test]
fn a_refused_rename_says_why() {
    let mut editor = shapes();
    let mut params = editor.at(SQUARE, "amount");
    params["newName"] = json!("factor");
    let refusal = editor.refusal("textDocument/rename", params);
    assert_eq!(refusal["code"], -32803);
    assert!(refusal["message"].as_str().unwrap().contains("factor"), "{refusal}");
}

#[test]
fn a_quick_fix_names_its_diagnostic_and_mends_the_text() {
    let mut editor = shapes();
    let original = editor.text(SQUARE);
    editor.replace(SQUARE, "* factor", "* factr");
    let fix = editor.actions(SQUARE, "fa‸ctr").remove(0);
    assert_eq!([&fix["kind"], &fix["diagnostics"][0]["code"]], ["quickfix", "undeclared-variable"]);
    assert_eq!(editor.edited(SQUARE, &fix["edit"]["documentChanges"][0]["edits"]), original);
}

#[test]
fn creating_a_class_creates_its_file() {
    let mut editor = shapes();
    editor.replace(SQUARE, "nil wobble", "Hexagon new");
    let actions = editor.actions(SQUARE, "Hex‸agon");
    let mut changes = actions.iter().map(|action| &action["edit"]["documentChanges"]);
    let changes = changes.find(|changes| changes[0]["kind"] == "create").unwrap();
    assert_eq!(changes[0]["uri"], editor.uri("Hexagon.class.st"));
    assert!(changes[1]["edits"][0]["newText"].as_str().unwrap().contains("'Hexagon'"), "{changes}");
}

#[test]
fn code_actions_follow_the_kinds_asked_for_and_keep_running_out_of_the_light_bulb() {
    let mut editor = shapes();
    let mut ask = |context: Value| {
        let mut params = editor.document(SQUARE);
        (params["range"], params["context"]) = (editor.range(SQUARE, "amount * factor"), context);
        strings(items(&editor.request("textDocument/codeAction", params)), "kind")
    };
    assert_eq!(ask(json!({ "diagnostics": [], "only": ["refactor"] })), ["refactor.extract"; 2]);
    assert_eq!(ask(json!({ "diagnostics": [], "triggerKind": 2 })), ["refactor.extract"; 2]);
    assert_eq!(ask(json!({ "diagnostics": [], "only": ["quickfix"] })), [""; 0]);
}

#[test]
fn formatting_covers_the_document_or_a_range_at_the_width_set() {
    let text =
        "A >> one [\r\n^'é😀'size+1\r\n]\r\n\r\nA >> two [\r\n^self at:#first put:#second\r\n]\r\n";
    let mut editor = Editor::start(&[("a.st", text)]);
    let mut params = editor.document("a.st");
    (params["options"], params["range"]) =
        (json!({ "tabSize": 2, "insertSpaces": true }), editor.range("a.st", "size"));
    let mut format = |feature: &str, settings: Value| {
        editor.configure(settings);
        let edits = editor.request(&format!("textDocument/{feature}"), params.clone());
        editor.edited("a.st", &edits)
    };
    let part = format("rangeFormatting", Value::Null);
    assert!(
        part.contains("\r\n\t^ 'é😀' size + 1\r\n") && part.contains("^self at:#first"),
        "{part}"
    );
    let whole = format("formatting", Value::Null);
    assert!(whole.contains("^ self at: #first put: #second\r\n"), "{whole}");
    let narrow = format("formatting", json!({ "format": { "width": 24 } }));
    assert!(narrow.contains("at: #first\r\n"), "{narrow}");
}

#[test]
fn several_changes_in_one_message_apply_in_their_order() {
    let mut editor = Editor::start(&[]);
    editor.open_with("a.st", "0");
    let change = |line: u32, start: u32, end: u32, text: &str| json!({ "range": { "start": { "line": line, "character": start }, "end": { "line": line, "character": end } }, "text": text });
    let changes = [
        json!({ "text": "{ 1.\r\n2.\r3 }" }),
        change(2, 0, 1, "30"),
        change(1, 0, 1, "20.\n25"),
        change(0, 2, 3, "10"),
        change(2, 0, 2, "26"),
    ];
    let document = json!({ "uri": editor.uri("a.st"), "version": 2 });
    editor.notify(
        "textDocument/didChange",
        json!({ "textDocument": document, "contentChanges": changes }),
    );
    let script = json!({ "kind": "script", "uri": editor.uri("a.st") });
    assert_eq!(editor.command("run", script)["value"], "#(10 20 26 30)");
}
