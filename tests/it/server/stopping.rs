use serde_json::{Value, json};

use super::*;
use crate::support::{command, eventually, strings};

/// No time budget, so that only the stop under test can end a run.
fn unhurried() -> Editor {
    shapes_with(json!({ "initializationOptions": { "budgets": { "seconds": 0 } } }))
}

fn spin(editor: &mut Editor) -> u64 {
    let lens = editor.lenses(SQUARE, ">> spin").remove(0);
    let request = editor.start("workspace/executeCommand", lens);
    editor.message("window/logMessage", |it| it["message"] == "spinning");
    request
}

fn has_stop_lens(editor: &mut Editor) -> bool {
    editor.lenses(SQUARE, ">> spin").iter().any(|lens| lens["title"] == "Stop")
}

#[test]
fn cancelling_the_request_ends_the_run_itself() {
    let mut editor = unhurried();
    let request = spin(&mut editor);
    still_answers(&mut editor);
    assert!(has_stop_lens(&mut editor));
    editor.notify("$/cancelRequest", json!({ "id": request }));
    assert_eq!(editor.reply(request)["error"]["code"], -32800);
    eventually("the run has ended", || !has_stop_lens(&mut editor));
}

#[test]
fn the_stop_action_ends_a_run_with_its_stack() {
    let mut editor = unhurried();
    let request = spin(&mut editor);
    let stop = editor.actions(SQUARE, "‸super sides").remove(0);
    assert_eq!(stop["title"], "Stop running");
    assert_eq!(editor.click(&stop), json!({ "stopped": 1 }));
    let result = editor.reply(request)["result"].take();
    assert_eq!(result["status"], "stopped");
    assert!(
        strings(result["stack"].as_array().unwrap(), "label").contains(&"Square>>spin".into()),
        "{result}"
    );
}

#[test]
fn cancelling_its_progress_ends_a_run() {
    let mut editor = unhurried();
    let request = spin(&mut editor);
    let begun = editor.message("$/progress", |it| it["value"]["title"] == "Running Square>>spin");
    assert_eq!(begun["value"]["cancellable"], true);
    editor.notify("window/workDoneProgress/cancel", json!({ "token": begun["token"] }));
    assert_eq!(editor.reply(request)["result"]["status"], "stopped");
    editor
        .message("$/progress", |it| it["token"] == begun["token"] && it["value"]["kind"] == "end");
}

#[test]
fn many_waiting_runs_hold_nothing_up_and_one_too_many_is_refused() {
    let mut editor = unhurried();
    let wait = |id: u32| {
        command(
            "run",
            json!({ "kind": "expression", "code": "(Delay forSeconds: 9999) wait", "runId": id.to_string() }),
        )
    };
    let requests: Vec<u64> =
        (0..16).map(|id| editor.start("workspace/executeCommand", wait(id))).collect();
    let refusal = editor.refusal("workspace/executeCommand", wait(16));
    assert_eq!(refusal["message"], "16 runs are under way; stop some first.");
    still_answers(&mut editor);

    assert_eq!(editor.command("stop", json!({ "runId": "3" })), json!({ "stopped": 1 }));
    assert_eq!(editor.reply(requests[3])["result"]["status"], "stopped");
    assert_eq!(editor.command("stop", Value::Null), json!({ "stopped": 15 }));
}

#[test]
fn budgets_follow_the_settings_without_a_restart() {
    let mut editor = unhurried();
    let recurse = "| down | down := nil. down := [ :n | n = 0 ifTrue: [ 0 ] ifFalse: [ 1 + (down value: n - 1) ] ]. down value: 5000";
    let allocate = "(Array new: 4000000) size";
    assert_eq!([editor.evaluate(recurse), editor.evaluate(allocate)], ["5000", "4000000"]);
    editor.configure(json!({ "budgets": { "seconds": 0, "frames": 1000, "heapMegabytes": 16 } }));
    assert_ne!(editor.evaluate(recurse), "5000");
    assert_ne!(editor.evaluate(allocate), "4000000");

    editor.configure(json!({ "budgets": { "seconds": 0.05 } }));
    let lens = editor.lenses(SQUARE, ">> spin").remove(0);
    assert_eq!(editor.click(&lens)["status"], "stopped");
}

#[test]
fn exit_ends_the_process_during_a_run_with_its_input_open() {
    let mut editor = unhurried();
    let request = spin(&mut editor);
    assert_eq!(editor.request("shutdown", Value::Null), Value::Null);
    assert_eq!(editor.reply(request)["result"]["status"], "stopped");
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_status(), 0);
}
