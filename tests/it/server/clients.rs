//! What a client does not declare, it is not sent.

use serde_json::{Value, json};

use super::*;
use crate::support::{eventually, items, rich_capabilities};

fn plain() -> Editor {
    shapes_with(json!({ "capabilities": { "workspace": { "applyEdit": true } } }))
}

#[test]
fn positions_are_right_in_every_encoding() {
    for (offered, chosen) in [
        (json!(["utf-8", "utf-16"]), "utf-8"),
        (json!(["ebcdic", "utf-32"]), "utf-32"),
        (json!([]), "utf-16"),
    ] {
        let mut capabilities = rich_capabilities();
        capabilities["general"] = json!({ "positionEncodings": offered });
        let mut editor = shapes_with(json!({ "capabilities": capabilities }));
        assert_eq!(editor.capabilities["positionEncoding"], chosen);
        let hover = editor.ask("hover", SQUARE, "sides + 4");
        assert_eq!(editor.covered(SQUARE, &hover["range"]), "sides");
        editor.replace(SQUARE, "+ 4", "+ 41");
        assert_eq!(editor.evaluate("Square new sides"), "41");
    }
}

#[test]
fn a_plain_client_gets_plain_text_and_flat_symbols() {
    let mut editor = plain();
    let hover = editor.ask("hover", SQUARE, "sides + 4")["contents"].take();
    assert_eq!(hover["kind"], "plaintext");
    assert!(hover["value"].as_str().unwrap().contains("the *straight* edges"), "{hover}");
    assert_eq!(editor.ask_document("documentSymbol", SHAPE)[1]["containerName"], "Shape");
    assert_eq!(
        [&editor.capabilities["renameProvider"], &editor.capabilities["codeActionProvider"]],
        [true, true]
    );

    editor.replace(SQUARE, "(nil wobble)", "(self gro)");
    let item = editor.ask("completion", SQUARE, "self gro‸)")["items"][0].take();
    assert!(!item["textEdit"]["newText"].as_str().unwrap().contains('$'), "{item}");
    editor.replace(SQUARE, "gro)", "grow: )");
    let help = editor.ask("signatureHelp", SQUARE, "grow: ‸)");
    assert_eq!(help["signatures"][0]["parameters"][0]["label"], "grow: amount");
}

#[test]
fn a_plain_client_sees_values_and_stacks_and_is_asked_nothing() {
    let mut editor = plain();
    editor.evaluate("6 * 7");
    assert_eq!(editor.message("window/showMessage", |_| true)["message"], "6 * 7 → 42");
    editor.evaluate("Square new broken");
    let is_mark = |it: &Value| it["code"] == "run-error";
    let mark = editor.diagnostics(SQUARE, |all| all.iter().any(is_mark)).pop().unwrap();
    assert!(mark["message"].as_str().unwrap().contains("\n  Square>>broken"), "{mark}");
    assert_eq!(
        editor.received.iter().find(|it| it.get("id").is_some() || it["method"] == "$/progress"),
        None
    );
}

#[test]
fn a_plain_client_gets_a_rename_without_file_operations() {
    let mut editor = plain();
    let mut params = editor.at(SQUARE, "Shape");
    params["newName"] = json!("Figure");
    let edit = editor.request("textDocument/rename", params);
    assert_eq!(edit.get("documentChanges"), None);
    assert_eq!(items(&edit["changes"][editor.uri(SHAPE)]).len(), 2);
}

#[test]
fn a_plain_client_gets_a_fix_as_a_command_that_holds_for_one_version() {
    let mut editor = plain();
    let original = editor.text(SQUARE);
    editor.replace(SQUARE, "* factor", "* factr");
    let fix = editor.actions(SQUARE, "fa‸ctr").remove(0);
    editor.click(&fix);
    let edit = editor.message("workspace/applyEdit", |_| true)["edit"].take();
    assert_eq!(editor.edited(SQUARE, &edit["changes"][editor.uri(SQUARE)]), original);

    editor.replace(SQUARE, "length :=", "length  :=");
    assert_eq!(editor.refusal("workspace/executeCommand", fix)["code"], -32801);
}

#[test]
fn settings_may_be_pushed_and_a_wrong_one_spoils_no_other() {
    let mut editor = plain();
    let settings = json!({ "smalltalk": { "lenses": { "run": false, "overrides": "no" }, "server": { "path": "" } } });
    editor.notify("workspace/didChangeConfiguration", json!({ "settings": settings }));
    let complaint = editor.message("window/showMessage", |_| true);
    assert_eq!(
        complaint["message"],
        r#"The setting smalltalk.lenses.overrides must be true or false, not "no"."#
    );
    assert_eq!(editor.lenses(SQUARE, ">> sides")[0]["title"], "overrides Shape>>sides");
}

#[test]
fn a_client_that_never_answers_for_settings_is_served_anyway() {
    let mut editor = shapes();
    editor.unanswered.push("workspace/configuration");
    editor.notify("workspace/didChangeConfiguration", json!({ "settings": null }));
    let question = editor.wait_for(|it| it["method"] == "workspace/configuration");
    still_answers(&mut editor);
    editor.send(json!({ "id": question["id"], "result": [{ "lenses": { "run": false } }] }));
    eventually("late settings apply", || editor.lenses(SQUARE, ">> sides").len() == 1);
}

#[test]
fn neovim_is_asked_twice_to_refresh_its_hints() {
    let mut editor = shapes_with(json!({ "clientInfo": { "name": "Neovim" } }));
    editor.command("run", json!({ "kind": "method", "class": "Square", "selector": "sides" }));
    for _ in 0..2 {
        editor.message("workspace/inlayHint/refresh", |_| true);
        assert_eq!(editor.hints(SQUARE), ["→ 4"]);
    }
}
