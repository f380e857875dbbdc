use serde_json::{Value, json};

use super::*;
use crate::support::{command, items, rich_capabilities, strings};

const SCRIPT: &str = "total := 3 + 4.\n10 factorial.\ntotal * 2\n";

fn run_lens(editor: &mut Editor, header: &str) -> Value {
    let lens = editor.lenses(SQUARE, header).remove(0);
    editor.click(&lens)
}

fn print_it(editor: &mut Editor, name: &str, needle: &str) -> Value {
    let target = json!({ "kind": "selection", "uri": editor.uri(name), "range": editor.range(name, needle) });
    editor.command("run", target)["value"].take()
}

#[test]
fn the_lens_runs_a_method_and_its_value_shows_until_an_edit() {
    let mut editor = shapes();
    assert_eq!(editor.lenses(SQUARE, ">> sides")[0]["title"], "Run");
    let result = run_lens(&mut editor, ">> sides");
    assert_eq!((&result["status"], &result["value"]), (&json!("ok"), &json!("4")));
    editor.message("workspace/inlayHint/refresh", |_| true);
    run_lens(&mut editor, ">> sides");
    assert_eq!(editor.hints(SQUARE), ["→ 4"]);

    editor.replace(SQUARE, "+ 4", "+ 5");
    assert_eq!(editor.hints(SQUARE), [""; 0]);
    assert_eq!(run_lens(&mut editor, ">> sides")["value"], "5");
}

#[test]
fn a_value_goes_when_code_that_it_used_changes_but_not_when_that_is_opened() {
    let mut editor = shapes();
    run_lens(&mut editor, ">> sides");
    editor.open(SHAPE);
    assert_eq!(editor.hints(SQUARE), ["→ 4"]);
    editor.replace(SHAPE, "^ 0", "^ 1");
    assert_eq!(editor.hints(SQUARE), [""; 0]);
}

#[test]
fn a_lens_survives_edits_above_it_and_refuses_once_its_method_is_gone() {
    let mut editor = shapes();
    let lens = editor.lenses(SQUARE, ">> sides").remove(0);
    let broken = editor.lenses(SQUARE, ">> broken").remove(0);
    editor.replace(SQUARE, "Square >> sides", "Square >> first [ ^ 1 ]\n\nSquare >> sides");
    editor.replace(SQUARE, "broken", "mended");
    assert_eq!(editor.click(&lens)["value"], "4");
    let refusal = editor.refusal("workspace/executeCommand", broken);
    assert_eq!(refusal["message"], "There is no method Square>>broken.");
}

#[test]
fn a_code_action_runs_the_method_around_the_cursor_or_the_selection() {
    let mut editor = shapes();
    let actions = editor.actions(SQUARE, "super ‸sides");
    assert_eq!(strings(&actions, "title"), ["Run Square>>sides", "Watch Square>>sides"]);
    assert_eq!(editor.click(&actions[0])["value"], "4");

    let actions = editor.actions(SQUARE, "super sides");
    let selection = actions.iter().find(|action| action["title"] == "Run selection").unwrap();
    assert_eq!(editor.click(selection)["value"], "0");
    assert_eq!(editor.hints(SQUARE), ["→ 4", "→ 0"]);

    editor.click(actions.last().unwrap());
    assert_eq!(editor.hints(SQUARE), [""; 0]);
}

#[test]
fn a_method_takes_a_receiver_and_arguments_and_remembers_them() {
    let mut editor = shapes();
    let lens = editor.lenses(SQUARE, ">> grow:").remove(0);
    assert_eq!(lens["title"], "Run…");
    let mut target = lens["arguments"][0].clone();
    assert_eq!(target["parameters"], json!(["amount", "factor"]));
    let without = editor.click(&lens);
    assert_eq!(without["status"], "error");
    assert!(without["value"].as_str().unwrap().contains("needs 2 arguments"), "{without}");

    (target["receiver"], target["arguments"]) = (json!("Square basicNew"), json!(["1 + 2", "10"]));
    assert_eq!(editor.command("run", target)["value"], "34");
    assert_eq!(editor.click(&lens)["value"], "34");
}

#[test]
fn a_script_runs_whole_or_through_a_statement() {
    let mut editor = Editor::start(&[("play.st", SCRIPT)]);
    editor.open("play.st");
    let lens = editor.lenses("play.st", "total").remove(0);
    assert_eq!(lens["title"], "Run script");
    assert_eq!(editor.click(&lens)["value"], "14");
    let actions = editor.actions("play.st", "3 ‸+");
    assert_eq!(
        strings(&actions, "title")[..2],
        ["Run script through this statement", "Run script"]
    );
    assert_eq!(editor.click(&actions[0])["value"], "7");
}

#[test]
fn print_it_takes_the_statement_at_the_cursor_with_what_it_needs() {
    let text = "1 / 0.\n\"6 * 7\"\n5 squared. \n";
    let mut editor = Editor::start(&[("play.st", SCRIPT), ("faulty.st", text)]);
    assert_eq!(print_it(&mut editor, "play.st", "total ‸* 2"), "14");
    assert_eq!(print_it(&mut editor, "play.st", "3 + 4"), "7");
    assert_eq!(print_it(&mut editor, "faulty.st", "squared. ‸"), "25");
    assert_eq!(print_it(&mut editor, "faulty.st", "6 ‸* 7"), "42");
}

#[test]
fn do_it_leaves_no_hint_and_a_stale_selection_is_refused() {
    let mut editor = shapes();
    let range = editor.range(SQUARE, "super sides + 4");
    let target = json!({ "kind": "selection", "uri": editor.uri(SQUARE), "range": range, "version": 1, "mode": "do" });
    assert_eq!(editor.command("run", target.clone())["value"], "4");
    assert_eq!(editor.hints(SQUARE), [""; 0]);
    editor.replace(SQUARE, "'length'", "'length', 'color'");
    assert_eq!(editor.refusal("workspace/executeCommand", command("run", target))["code"], -32801);
}

#[test]
fn a_long_value_is_cut_in_its_hint_and_whole_and_inert_on_hover() {
    let script = "'```', (String new: 200 withAll: $x), '\n<b>end</b>'";
    let mut editor = Editor::start(&[("play.st", script)]);
    editor.open("play.st");
    print_it(&mut editor, "play.st", "‸'```'");
    assert_eq!(editor.hints("play.st"), [format!("→ '```{}…", "x".repeat(76))]);
    let hover = editor.ask("hover", "play.st", "'```'");
    let whole = format!("````smalltalk\n→ '```{}\n<b>end</b>'\n````", "x".repeat(200));
    assert_eq!(hover["contents"]["value"], whole);
}

#[test]
fn an_error_is_marked_where_it_was_raised_with_its_stack() {
    let mut editor = shapes();
    let result = run_lens(&mut editor, ">> broken");
    assert_eq!(result["status"], "error");
    assert!(result["value"].as_str().unwrap().starts_with("MessageNotUnderstood"), "{result}");

    let first_line = result["value"].as_str().unwrap().lines().next().unwrap();
    assert_eq!(editor.hints(SQUARE), [format!("✗ {first_line}")]);

    let is_marked = |all: &[Value]| all.iter().any(|it| it["code"] == "run-error");
    let mark = editor.diagnostics(SQUARE, is_marked).pop().unwrap();
    assert!(editor.covered(SQUARE, &mark["range"]).ends_with("wobble"), "{mark}");
    let frame =
        items(&mark["relatedInformation"]).iter().find(|it| it["message"] == "Square>>broken");
    assert_eq!(editor.place(&frame.unwrap()["location"]), "Square.class.st:17");
    editor.message("window/logMessage", |it| {
        it["message"].as_str().unwrap().contains("Square.class.st:17:")
    });

    editor.replace(SQUARE, "nil wobble", "1");
    assert!(!is_marked(&editor.diagnostics(SQUARE, |_| true)));
}

#[test]
fn an_error_in_a_closed_file_is_marked_there_until_the_next_run() {
    let mut editor = shapes();
    editor.close(SQUARE);
    editor.evaluate("Square new broken");
    assert_eq!(editor.diagnostics(SQUARE, |all| !all.is_empty())[0]["code"], "run-error");
    editor.received.clear();
    editor.evaluate("3");
    editor.diagnostics(SQUARE, <[Value]>::is_empty);
}

#[test]
fn the_transcript_reaches_the_result_and_the_log() {
    let mut editor = shapes();
    let code = "Transcript show: 'one'; cr; show: 'two'. 3";
    let result = editor.command("run", json!({ "kind": "expression", "code": code }));
    assert_eq!(result["transcript"], "one\ntwo");
    let logged = editor
        .received
        .iter()
        .filter(|it| it["method"] == "window/logMessage" && it["params"]["type"] == 4);
    let logged: Vec<Value> = logged.map(|it| it["params"].clone()).collect();
    assert_eq!(strings(&logged, "message").join("\n"), "one\ntwo");
}

#[test]
fn a_transcript_flood_is_cut_off_with_a_note() {
    let mut editor = shapes();
    let code = "| line | line := String new: 100000 withAll: $x. 20 timesRepeat: [ Transcript show: line ]";
    let result = editor.command("run", json!({ "kind": "expression", "code": code }));
    assert_eq!(result["transcript"].as_str().unwrap().len(), 1 << 20);
    assert_eq!(result["notes"], json!(["The Transcript was cut off after 1 MB."]));
}

#[test]
fn a_client_that_opts_in_gets_a_runs_notifications_in_order() {
    let mut capabilities = rich_capabilities();
    capabilities["experimental"] = json!({ "smalltalk": { "notifications": true, "debug": true } });
    let mut editor = shapes_with(json!({ "capabilities": capabilities }));
    assert_eq!(strings(&editor.lenses(SQUARE, ">> sides"), "title")[..2], ["Run", "Debug"]);
    editor.command(
        "run",
        json!({ "kind": "expression", "code": "Transcript show: 'hi'. 3", "runId": "mine" }),
    );
    let of_run: Vec<Value> =
        editor.received.iter().filter(|it| it["params"]["runId"] == "mine").cloned().collect();
    assert_eq!(
        strings(&of_run, "method"),
        ["smalltalk/runStarted", "smalltalk/transcript", "smalltalk/runEnded"]
    );
    assert_eq!(of_run[2]["params"]["result"]["value"], "3");
    assert!(editor.received.iter().all(|it| it["method"] != "window/logMessage"));
}

#[test]
fn an_inspection_answers_children_by_the_page_until_it_is_released() {
    let mut editor = shapes();
    let code = "{ 1 @ 2. (1 to: 2000) asArray }";
    let root = editor.command("run", json!({ "kind": "expression", "code": code, "mode": "inspect" }))["inspected"].take();
    assert_eq!((&root["className"], &root["childCount"]), (&json!("Array"), &json!(2)));
    let mut children = |of: &Value, start: u32, count: u32| {
        let page = json!({ "reference": of["reference"], "start": start, "count": count });
        items(&editor.command("children", page)["children"]).to_vec()
    };
    let top = children(&root, 0, 10);
    let coordinates = children(&top[0], 0, 10);
    assert_eq!(strings(&coordinates, "name"), ["x", "y"]);
    assert_eq!(coordinates[0]["reference"], 0);
    assert_eq!(strings(&children(&top[1], 1998, 10), "value"), ["1999", "2000"]);
    assert_eq!(children(&top[1], 0, 5000).len(), 1000);

    editor.command("release", json!({ "reference": top[1]["reference"] }));
    let page = command("children", json!({ "reference": root["reference"] }));
    assert_eq!(editor.refusal("workspace/executeCommand", page)["code"], -32602);
}

#[test]
fn only_the_latest_inspections_are_kept() {
    let mut editor = shapes();
    let inspect = json!({ "kind": "expression", "code": "1 @ 2", "mode": "inspect" });
    let pages: Vec<Value> =
        (0..5).map(|_| editor.command("run", inspect.clone())["inspected"].take()).collect();
    editor.refusal("workspace/executeCommand", command("children", pages[0].clone()));
    assert_eq!(items(&editor.command("children", pages[1].clone())["children"]).len(), 2);
}

#[test]
fn running_code_reads_files_in_the_workspace_only() {
    let outside = Folder::new(&[("secret.txt", "hidden")]);
    let mut editor = Editor::start(&[("notes.txt", "hello")]);
    assert_eq!(editor.evaluate("'notes.txt' asFileReference contents"), "'hello'");
    let refused = editor
        .evaluate(&format!("'{}' asFileReference contents", outside.path("secret.txt").display()));
    assert!(!refused.contains("hidden"), "{refused}");
}

#[test]
fn a_mark_survives_opening_its_file_by_another_spelling_of_the_uri() {
    let mut editor = shapes();
    editor.close(SQUARE);
    editor.open(SHAPE);
    editor.evaluate("Square new broken");
    editor.diagnostics(SQUARE, |all| !all.is_empty());
    editor.received.clear();
    let respelled = editor.uri(SQUARE).replace("Square", "%53quare");
    editor.open_with(&respelled, SHAPES[1].1);
    editor.diagnostics(&respelled, |all| !all.is_empty());
    // The refresh comes once every document has been looked at again.
    editor.replace(SHAPE, "^ 0", "^ 1");
    editor.diagnostics(SHAPE, |_| true);
    editor.received.retain(|it| it["method"] != "workspace/codeLens/refresh");
    editor.message("workspace/codeLens/refresh", |_| true);
    assert_eq!(editor.received.iter().find(|it| it["params"]["uri"] == editor.uri(SQUARE)), None);
}
