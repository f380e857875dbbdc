use std::fs;

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use super::*;
use crate::support::{items, strings};

#[test]
fn definitions_of_sends_variables_and_classes() {
    let mut editor = shapes();
    assert_eq!(editor.places("definition", SQUARE, "sides + 4"), ["Shape.class.st:6"]);
    assert_eq!(editor.places("definition", SQUARE, "self ‸sides"), ["Square.class.st:7"]);
    assert_eq!(editor.places("definition", SQUARE, "length :="), ["Square.class.st:4"]);
    assert_eq!(editor.places("definition", SQUARE, "Shape"), ["Shape.class.st:2"]);
    assert_eq!(editor.places("typeDefinition", SQUARE, "self sides"), ["Square.class.st:2"]);
    assert_eq!(
        editor.places("implementation", SHAPE, "sides")[..2],
        ["Shape.class.st:6", "Square.class.st:7"]
    );
}

#[test]
fn a_built_in_method_opens_as_a_read_only_file_that_navigates_too() {
    let mut editor = Editor::start(&[("play.st", "3 between: 1 and: 5")]);
    let target = editor.ask("definition", "play.st", "between:")[0].take();
    let uri = target["uri"].as_str().unwrap();
    let path = Url::parse(uri).unwrap().to_file_path().unwrap();
    assert!(fs::metadata(&path).unwrap().permissions().readonly());
    assert!(!cfg!(target_os = "linux") || path.starts_with(editor.cache.root()), "{path:?}");

    editor.open_with(uri, &fs::read_to_string(&path).unwrap());
    assert!(editor.covered(uri, &target["range"]).starts_with("between: "));
    assert!(editor.places("definition", uri, "'‸Object'")[0].contains("/Object.class.st:"));
    assert_eq!(editor.diagnostics(uri, |_| true), [Value::Null; 0]);

    editor.replace(uri, ">> between:", ">> among:");
    assert_eq!(editor.evaluate("3 between: 1 and: 5"), "true");
}

#[test]
fn hover_shows_the_lookup_path_and_keeps_a_comment_as_text() {
    let mut editor = shapes();
    let hover = editor.ask("hover", SQUARE, "sides + 4");
    let text = hover["contents"]["value"].as_str().unwrap();
    assert!(
        text.contains("Shape>>sides") && text.contains(r"Counts the \*straight\* edges."),
        "{text}"
    );
    assert_eq!(editor.covered(SQUARE, &hover["range"]), "sides");
}

#[test]
fn references_and_highlights() {
    let mut editor = shapes();
    assert_eq!(
        editor.places("references", SHAPE, "sides"),
        ["Square.class.st:8", "Square.class.st:13", "Square.class.st:17"]
    );
    let highlights = editor.ask("documentHighlight", SQUARE, "length :=");
    let kinds: Vec<&Value> = items(&highlights).iter().map(|it| &it["kind"]).collect();
    assert_eq!(kinds, [1, 3, 2]);
}

#[test]
fn symbols_of_a_document_and_of_the_workspace() {
    let mut editor = shapes();
    let symbols = editor.ask_document("documentSymbol", SQUARE);
    assert_eq!(
        strings(items(&symbols[0]["children"]), "name"),
        ["length", "sides", "grow:by:", "broken", "spin"]
    );
    let found = editor.request("workspace/symbol", json!({ "query": "Squ>>gro" }));
    assert_eq!(found[0]["name"], "Square>>grow:by:");
    assert_eq!(editor.place(&found[0]["location"]), "Square.class.st:11");
}

#[test]
fn type_hierarchy_goes_up_and_down() {
    let mut editor = shapes();
    assert_eq!(editor.capabilities["typeHierarchyProvider"], true);
    let square = editor.ask("prepareTypeHierarchy", SQUARE, "Square")[0].take();
    let shape = editor.request("typeHierarchy/supertypes", json!({ "item": square }))[0].take();
    assert_eq!(
        strings(items(&editor.request("typeHierarchy/subtypes", json!({ "item": shape }))), "name"),
        ["Square"]
    );
    let object = editor.request("typeHierarchy/supertypes", json!({ "item": shape }))[0].take();
    assert_eq!(
        editor.request("typeHierarchy/supertypes", json!({ "item": object }))[0]["name"],
        "ProtoObject"
    );
}

#[test]
fn call_hierarchy_goes_in_and_out() {
    let mut editor = shapes();
    let item = json!({ "item": editor.ask("prepareCallHierarchy", SQUARE, "sides")[0] });
    let incoming = editor.request("callHierarchy/incomingCalls", item.clone());
    assert_eq!(incoming[0]["from"]["name"], "grow:by:");
    let outgoing = editor.request("callHierarchy/outgoingCalls", item);
    assert_eq!(outgoing[0]["to"]["detail"], "Shape");
    assert_eq!(editor.covered(SQUARE, &outgoing[0]["fromRanges"][0]), "sides");
}

#[test]
fn lenses_lead_to_overrides_and_senders() {
    let mut editor = shapes();
    let overrides = editor.lenses(SQUARE, ">> sides").remove(1);
    assert_eq!(overrides["title"], "overrides Shape>>sides");
    editor.click(&overrides);
    assert_eq!(editor.message("window/showDocument", |_| true)["uri"], editor.uri(SHAPE));

    let lenses = editor.lenses(SHAPE, ">> sides");
    assert_eq!(strings(&lenses, "title"), ["Run", "1 override", "3 senders"]);
    editor.unanswered.push("window/showMessageRequest");
    editor.start("workspace/executeCommand", lenses[2].clone());
    let question = editor.wait_for(|it| it["method"] == "window/showMessageRequest");
    editor.send(json!({ "id": question["id"], "result": question["params"]["actions"][1] }));
    assert_eq!(editor.message("window/showDocument", |_| true)["selection"]["start"]["line"], 12);

    editor.configure(json!({ "lenses": { "overrides": false, "overriddenBy": false } }));
    assert_eq!(strings(&editor.lenses(SHAPE, ">> sides"), "title"), ["Run", "3 senders"]);
    assert_eq!(strings(&editor.lenses(SQUARE, ">> sides"), "title"), ["Run"]);
}

#[test]
fn semantic_tokens_tell_the_variables_apart() {
    let listing = "Object << #Tally slots: { #count }; sharedVariables: { #Step }; package: 'P'\n\
        Tally >> add: n [\n\t| sum |\n\t\"😀\" sum := count + Step + n. ^ Tally\n]\n";
    let mut editor = Editor::start(&[("tally.st", listing)]);
    let mut params = editor.document("tally.st");
    params["range"] = editor.range("tally.st", "sum := count + Step + n. ^ Tally");
    let tokens = editor.request("textDocument/semanticTokens/range", params);
    let legend = editor.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"].clone();
    let (mut line, mut start, mut seen) = (0, 0, Vec::new());
    for token in serde_json::from_value::<Vec<usize>>(tokens["data"].clone()).unwrap().chunks(5) {
        (line, start) = (line + token[0], token[1] + if token[0] == 0 { start } else { 0 });
        let range = json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": start + token[2] } });
        seen.push(format!(
            "{} {}",
            editor.covered("tally.st", &range),
            legend[token[3]].as_str().unwrap()
        ));
    }
    assert_eq!(
        seen,
        ["sum variable", "count property", "Step enumMember", "n parameter", "Tally class"]
    );
    assert!(
        items(&editor.ask_document("semanticTokens/full", "tally.st")["data"]).len()
            > 5 * seen.len()
    );
}

#[test]
fn folding_leaves_closing_brackets_in_sight() {
    let folds = shapes().ask_document("foldingRange", SHAPE);
    assert_eq!(folds, json!([{ "startLine": 0, "endLine": 2 }, { "startLine": 5, "endLine": 7 }]));
}

#[test]
fn a_selection_grows_by_expressions_and_within_a_limit() {
    let chain = format!("1{}", " + 1".repeat(500));
    let mut editor = Editor::start(&[("small.st", "(3 max: 4) + 5"), ("chain.st", &chain)]);
    let mut steps = |name: &str, needle| {
        let mut params = editor.document(name);
        params["positions"] = json!([editor.at(name, needle)["position"]]);
        let first = editor.request("textDocument/selectionRange", params)[0].take();
        let all = std::iter::successors(Some(&first), |step| step.get("parent"));
        all.map(|step| step["range"]["end"]["character"].as_u64().unwrap()).collect::<Vec<_>>()
    };
    assert_eq!(steps("small.st", "3"), [2, 9, 10, 14]);
    assert_eq!(steps("chain.st", "1").len(), 100);
}
