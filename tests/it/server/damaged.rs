//! Properties of damaged files: every request at every position is answered without a panic, and
//! it makes no difference by which edits a text came about.

use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::{Config, RngSeed},
};
use serde_json::{Value, json};

use super::*;
use crate::support::{command, items, places_in};

const INTERNAL_ERROR: i64 = -32603;

const SOUND_FILES: &[&str] = &[
    "Class { #name : 'Box', #superclass : 'Shape', #instVars : [ 'w' ] }\nBox >> at: i put: é [\n\t\"3 >>> 3\"\n\t| t | t := [ :x | w + x ].\n\t^ super sides; at: #(1 $a) put: { t. 'é😀' }\n]\n",
    "Object << #Box slots: { #w }; package: 'P'\r\nBox class >> + b\r\n\t<primitive: 1 error: e>\r\n\t^ self new\r\nb := Box new.\r\nb w: 2r1 @ 1.5e3",
    "TestCase subclass: #T instanceVariableNames: 'w'!\r!T methodsFor: 'a'!\rtestW\r\tself assert: w isNil! !\r",
];

const SHARDS: &[&str] = &[
    "", "", "[", "]", "(", ")", "'", "\"", "|", ":", ":=", "^", "#", "$", ".", ";", "\n", "\r",
    "!", "{", ">>", "😀", "é", "\u{a0}", "<", "self ",
];

const AT_A_POSITION: &[&str] = &[
    "hover",
    "definition",
    "typeDefinition",
    "implementation",
    "references",
    "documentHighlight",
    "completion",
    "signatureHelp",
    "prepareRename",
    "rename",
    "prepareCallHierarchy",
    "prepareTypeHierarchy",
    "selectionRange",
    "codeAction",
    "inlayHint",
    "rangeFormatting",
];

const OF_A_DOCUMENT: &[&str] = &[
    "documentSymbol",
    "formatting",
    "codeLens",
    "foldingRange",
    "semanticTokens/full",
    "semanticTokens/range",
];

fn damaged(sound: &'static str) -> impl Strategy<Value = String> {
    prop::collection::vec((any::<Index>(), 0..6usize, select(SHARDS)), 1..5).prop_map(
        move |damage| {
            let mut text: Vec<char> = sound.chars().collect();
            for (place, removed, inserted) in damage {
                let start = place.index(text.len());
                text.splice(start..text.len().min(start + removed), inserted.chars());
            }
            text.into_iter().collect()
        },
    )
}

/// A refusal is an answer too.
fn ask_all(editor: &mut Editor, requests: Vec<(String, Value)>) {
    let ids: Vec<u64> =
        requests.iter().map(|(method, params)| editor.start(method, params.clone())).collect();
    for (id, (method, params)) in ids.into_iter().zip(requests) {
        assert_ne!(editor.reply(id)["error"]["code"], INTERNAL_ERROR, "{method} {params}");
    }
}

fn compare_with_a_fresh_open(sound: &str, edits: Vec<(Index, usize, &str)>) {
    let [mut edited, mut fresh] = [(); 2].map(|()| Editor::start(&[]));
    edited.open_with("untitled:a", sound);
    for (step, (place, removed, inserted)) in edits.into_iter().enumerate() {
        let places = places_in(&edited.text("untitled:a"));
        let start = place.index(places.len());
        edited.splice(
            "untitled:a",
            places[start]..places[(start + removed).min(places.len() - 1)],
            inserted,
        );
        // A new name each time, so that nothing is carried over.
        let name = format!("untitled:{}", step);
        fresh.open_with(&name, &edited.text("untitled:a"));
        let [after_edits, afresh] =
            [(&mut edited, "untitled:a"), (&mut fresh, &name)].map(|(editor, name)| {
                let answers = ["documentSymbol", "semanticTokens/full"]
                    .map(|it| editor.ask_document(it, name));
                let diagnostics = editor.diagnostics(name, |_| true).into_iter();
                (
                    answers,
                    diagnostics
                        .map(|it| [it["range"].clone(), it["code"].clone()])
                        .collect::<Vec<_>>(),
                )
            });
        assert_eq!(after_edits, afresh, "{:?}", edited.text("untitled:a"));
        fresh.close(&name);
    }
}

fn ask_everything(text: &str) {
    let mut editor = shapes();
    editor.open_with("a.st", text);
    editor.diagnostics("a.st", |_| true);
    let offsets = places_in(text);
    for (index, &offset) in offsets.iter().enumerate() {
        let position = editor.position(text, offset);
        // Selections of every length up to a dozen, the empty one included.
        let end = editor.position(text, *offsets.get(index + index % 12).unwrap_or(&offset));
        let params = json!({
            "textDocument": { "uri": editor.uri("a.st") },
            "position": position,
            "positions": [position],
            "range": { "start": position, "end": end },
            "newName": "other",
            "options": { "tabSize": 4, "insertSpaces": false },
            "context": { "includeDeclaration": true, "triggerKind": 1, "isRetrigger": false, "diagnostics": [] },
        });
        let features = AT_A_POSITION.iter().chain(OF_A_DOCUMENT.iter().filter(|_| index == 0));
        let mut requests: Vec<_> =
            features.map(|it| (format!("textDocument/{it}"), params.clone())).collect();
        let place = json!({ "uri": editor.uri("a.st"), "range": params["range"] });
        requests.push(("workspace/executeCommand".into(), command("targetAt", place)));
        ask_all(&mut editor, requests);
    }
    let lenses = editor.ask_document("codeLens", "a.st");
    let follow = |lens: &Value| match lens.get("command") {
        Some(command) => ("workspace/executeCommand".to_owned(), command.clone()),
        None => ("codeLens/resolve".to_owned(), lens.clone()),
    };
    ask_all(&mut editor, items(&lenses).iter().map(follow).collect());
}

/// `PROPTEST_CASES` and `PROPTEST_RNG_SEED` search further.
pub fn config(cases: u32) -> Config {
    let usual = Config::default();
    let is_set = |name| std::env::var_os(name).is_some();
    Config {
        cases: if is_set("PROPTEST_CASES") { usual.cases } else { cases },
        rng_seed: if is_set("PROPTEST_RNG_SEED") { usual.rng_seed } else { RngSeed::Fixed(1) },
        max_shrink_iters: 0,
        failure_persistence: None,
        ..usual
    }
}

proptest! {
    #![proptest_config(config(1))]

    #[test]
    fn edits_leave_what_a_fresh_open_gives(
        edits in prop::collection::vec((any::<Index>(), 0..4usize, select(SHARDS)), 12),
    ) {
        SOUND_FILES.iter().for_each(|sound| compare_with_a_fresh_open(sound, edits.clone()));
    }

    #[test]
    fn tonel(text in damaged(SOUND_FILES[0])) {
        ask_everything(&text);
    }

    #[test]
    fn a_listing(text in damaged(SOUND_FILES[1])) {
        ask_everything(&text);
    }

    #[test]
    fn a_file_out(text in damaged(SOUND_FILES[2])) {
        ask_everything(&text);
    }
}
