//! Whatever a client sends, the server answers as JSON-RPC and LSP say and goes on.

use serde_json::{Value, json};

use super::*;
use crate::support::{Connection, binary, command, strings};

fn next_error(editor: &mut Editor) -> (Value, Value) {
    let mut reply = editor.wait_for(|message| message.get("error").is_some());
    (reply["id"].take(), reply["error"]["code"].take())
}

#[test]
fn malformed_messages_get_an_error_each() {
    let mut editor = shapes();
    let deep = "[".repeat(100_000);
    for (body, id, code) in [
        (r#"{"jsonrpc":"2.0","method":"#, json!(null), -32700),
        ("", json!(null), -32700),
        (&deep, json!(null), -32700),
        ("[1, 2]", json!(null), -32600),
        (r#"{"jsonrpc":"2.0","id":70}"#, json!(70), -32600),
        (r#"{"jsonrpc":"1.0","id":"a","method":"shutdown"}"#, json!("a"), -32600),
        (r#"{"jsonrpc":"2.0","id":71,"method":7}"#, json!(71), -32600),
        (r#"{"jsonrpc":"2.0","id":72,"method":"wobble"}"#, json!(72), -32601),
        (r#"{"jsonrpc":"2.0","id":73,"method":"$/wobble"}"#, json!(73), -32601),
        (
            r#"{"jsonrpc":"2.0","id":74,"method":"textDocument/hover","params":{}}"#,
            json!(74),
            -32602,
        ),
    ] {
        editor.send_body(body.as_bytes());
        assert_eq!(next_error(&mut editor), (id, json!(code)), "{body:.80}");
    }
    still_answers(&mut editor);
}

#[test]
fn reading_goes_on_after_a_broken_frame() {
    let mut editor = shapes();
    for frame in [
        "Content-Length: many\r\n\r\n{}",
        "Wobble: 3\r\n\r\n",
        "Content-Length: 3\r\n\r\n{\"a\": 1}",
    ] {
        editor.send_bytes(frame.as_bytes());
        assert_eq!(next_error(&mut editor), (Value::Null, json!(-32700)), "{frame}");
        still_answers(&mut editor);
    }
}

#[test]
fn what_needs_no_answer_gets_none() {
    let mut editor = shapes();
    editor.notify("wobble", json!({}));
    editor.notify("$/cancelRequest", json!({ "id": 999 }));
    editor.notify("textDocument/didChange", json!({ "textDocument": { "uri": "file:///nowhere.st", "version": 2 }, "contentChanges": [{ "text": "" }] }));
    editor.notify("textDocument/didOpen", json!(7));
    editor.close("never-opened.st");
    editor.send(json!({ "id": 999, "result": null }));
    still_answers(&mut editor);
    assert_eq!(editor.received.iter().find(|message| message.get("method").is_none()), None);
}

#[test]
fn text_that_is_not_unicode_still_reaches_the_buffer() {
    let mut editor = Editor::start(&[]);
    for bad in [&br"\ud83d"[..], &b"\xff"[..]] {
        let document = json!({ "uri": editor.uri("a.st"), "languageId": "", "version": 1, "text": "'a?b' size" });
        let open = json!({ "jsonrpc": "2.0", "method": "textDocument/didOpen", "params": { "textDocument": document } }).to_string();
        let (before, after) = open.split_once('?').unwrap();
        editor.send_body(&[before.as_bytes(), bad, after.as_bytes()].concat());
        assert_eq!(
            editor.command("run", json!({ "kind": "script", "uri": editor.uri("a.st") }))["value"],
            "3"
        );
        editor.close("a.st");
    }
}

#[test]
fn unknown_documents_and_positions_answer_nothing() {
    let mut editor = shapes();
    for (name, line) in
        [("missing.st", 0), ("http://example.invalid/a.st", 0), (SQUARE, 9999), (SQUARE, u32::MAX)]
    {
        let mut params = editor.document(name);
        params["position"] = json!({ "line": line, "character": u32::MAX });
        for feature in ["hover", "definition", "completion", "prepareRename"] {
            assert_eq!(
                editor.request(&format!("textDocument/{feature}"), params.clone()),
                Value::Null
            );
        }
    }
    assert_eq!(editor.hints("missing.st"), [""; 0]);
}

#[test]
fn a_wrong_command_is_refused_with_the_reason() {
    let mut editor = shapes();
    for (params, reason) in [
        (command("wobble", json!({})), "no command smalltalk.wobble"),
        (command("run", json!({})), "kind"),
        (command("run", json!({ "kind": "script", "uri": editor.uri(SHAPE) })), "no statements"),
        (command("run", json!({ "kind": "test", "id": "gone" })), "no such test"),
        (command("children", json!({ "reference": 5 })), "no longer kept"),
    ] {
        let refusal = editor.refusal("workspace/executeCommand", params);
        assert!(
            refusal["code"] == -32602 && refusal["message"].as_str().unwrap().contains(reason),
            "{refusal}"
        );
    }
}

#[test]
fn each_request_in_a_burst_sees_exactly_the_edits_before_it() {
    let mut editor = shapes();
    let mut requests = Vec::new();
    for number in 0..200 {
        let old = if number == 0 { "spin".to_owned() } else { format!("spin{}", number - 1) };
        editor.replace(SQUARE, &old, &format!("spin{number}"));
        let params = editor.document(SQUARE);
        requests.push(editor.start("textDocument/documentSymbol", params));
    }
    for (number, request) in requests.into_iter().enumerate() {
        let symbols = editor.reply(request)["result"][0]["children"].take();
        assert_eq!(strings(symbols.as_array().unwrap(), "name")[4], format!("spin{number}"));
    }
}

#[test]
fn edits_computed_on_text_that_has_changed_since_are_withheld() {
    let mut editor = shapes();
    let mut params = editor.at(SQUARE, "amount");
    params["newName"] = json!("step");
    // The server waits for the settings, so the edit arrives before the rename is worked out.
    editor.notify("workspace/didChangeConfiguration", json!({ "settings": null }));
    let request = editor.start("textDocument/rename", params);
    editor.replace(SQUARE, "+ 4", "+ 40");
    assert_eq!(editor.reply(request)["error"]["code"], -32801);
}

#[test]
fn a_reply_to_the_question_of_a_cancelled_request_does_no_harm() {
    let mut editor = shapes();
    editor.unanswered.push("window/showDocument");
    let lens = editor.lenses(SQUARE, ">> sides").remove(1);
    let request = editor.start("workspace/executeCommand", lens);
    let question = editor.wait_for(|message| message["method"] == "window/showDocument");
    editor.notify("$/cancelRequest", json!({ "id": request }));
    assert_eq!(editor.reply(request)["error"]["code"], -32800);
    editor.send(json!({ "id": question["id"], "result": { "success": true } }));
    still_answers(&mut editor);
}

#[test]
fn requests_are_refused_before_initialize_and_after_shutdown() {
    let mut server = Connection::spawn(binary().arg("--stdio"));
    let (search, initialize) = (json!({ "query": "" }), json!({ "capabilities": {} }));
    assert_eq!(server.refusal("workspace/symbol", search.clone())["code"], -32002);
    assert_eq!(
        server.request("initialize", initialize.clone())["serverInfo"]["name"],
        "smalltalk-lsp"
    );
    assert_eq!(server.refusal("initialize", initialize)["code"], -32600);
    server.request("shutdown", json!({}));
    assert_eq!(server.refusal("workspace/symbol", search)["code"], -32600);
    server.close_input();
    assert_eq!(server.exit_status(), 0);
}

#[test]
fn exit_without_shutdown_fails() {
    let mut editor = shapes();
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_status(), 1);
}

#[cfg(unix)]
#[test]
fn the_server_exits_when_its_editor_dies_though_its_input_stays_open() {
    let parent = Connection::spawn(&mut binary());
    let mut editor = shapes_with(json!({ "processId": parent.process.id() }));
    still_answers(&mut editor);
    drop(parent);
    assert_eq!(editor.exit_status(), 1);
}
