//! Refactored code behaves as before.

use proptest::{prelude::*, sample::select};
use serde_json::json;

use crate::support::{Editor, Folder, items};

/// Generated code has each expression and each run of statements between these.
const MARKS: [char; 2] = ['«', '»'];

/// Effects show in `log`, and their order in what `tick` answers.
const PROBE: &str = "
Object << #Probe slots: { #count . #log }
Probe >> initialize [ count := 0. log := OrderedCollection new ]
Probe >> tick [ ^ count := count + 1 ]
Probe >> note: value [ log add: value. ^ value ]
Probe >> failIfOdd [ self tick odd ifTrue: [ Error signal ] ]
Probe >> outcome [ | answer | answer := self run: 3. ^ { answer isNumber ifTrue: [ answer ]. count. log asArray } ]
";

fn marked(code: String) -> String {
    format!("«{code}»")
}

/// `kept` holds a block, whose own code must not call it.
fn expression(may_call: bool) -> BoxedStrategy<String> {
    let call = if may_call { "«kept value»" } else { "«5»" };
    let leaves = vec!["a", "b", "n", "count", "«2»", "«self tick»", "(«late ifNil: [ 7 ]»)", call];
    let grow = |inner: BoxedStrategy<String>| {
        prop_oneof![
            (inner.clone(), inner.clone()).prop_map(|(x, y)| format!("(«{x} - {y}»)")),
            inner.clone().prop_map(|x| format!("(«self note: {x}»)")),
            (variable(), inner).prop_map(|(name, x)| format!("(«{name} := {x}»)")),
        ]
    };
    select(leaves).prop_map(str::to_owned).prop_recursive(2, 4, 2, grow).boxed()
}

fn variable() -> impl Strategy<Value = &'static str> {
    select(vec!["a", "b", "late"])
}

fn statements(depth: u32, may_call: bool) -> BoxedStrategy<String> {
    let value = move || expression(may_call);
    let simple = prop_oneof![
        3 => (variable(), value()).prop_map(|(name, x)| format!("{name} := {x}")),
        2 => value().prop_map(|x| format!("self note: {x}")),
        1 => (value(), value()).prop_map(|(x, y)| format!("self note: {x}; note: {y}")),
    ];
    let statement = match depth.checked_sub(1) {
        None => simple.boxed(),
        Some(depth) => {
            let inner = move || statements(depth, may_call);
            prop_oneof![
                4 => simple,
                1 => (value(), inner()).prop_map(|(x, it)| format!("{x} odd ifTrue: [ {it} ]")),
                1 => (value(), inner()).prop_map(|(x, it)| format!("{x} > 3 ifTrue: [ «{it}. ^ a» ]")),
                1 => inner().prop_map(|it| format!("1 to: 2 do: [ :i | {it} ]")),
                1 => inner().prop_map(|it| format!("[ «self tick < 6» ] whileTrue: [ {it} ]")),
                1 => (inner(), inner()).prop_map(|(one, other)| {
                    format!("[ «{one}. self failIfOdd». {other} ] on: Error do: [ 0 ]")
                }),
                1 => (statements(depth, false), expression(false))
                    .prop_map(|(it, x)| format!("kept := «[ «{it}. {x}» ]»")),
            ]
            .boxed()
        }
    };
    let run = prop::collection::vec(statement.prop_map(marked), 1..4);
    run.prop_map(|all| all.into_iter().reduce(|x, y| marked(format!("{x}.\n\t{y}"))).unwrap())
        .boxed()
}

/// The text without its marks, and the ranges that they stood around.
fn unmarked(text: &str) -> (String, Vec<(usize, usize)>) {
    let (mut plain, mut open, mut ranges) = (String::new(), Vec::new(), Vec::new());
    for character in text.chars() {
        match MARKS.iter().position(|&mark| mark == character) {
            Some(0) => open.push(plain.len()),
            Some(_) => ranges.push((open.pop().unwrap(), plain.len())),
            None => plain.push(character),
        }
    }
    (plain, ranges)
}

/// Makes each extraction that is offered in a class of its own, and runs them all.
fn check_every_extraction(before: &str, after: &str) {
    let (text, ranges) = unmarked(&format!(
        "Probe << #Subject\nSubject >> run: n [\n\t| a b late kept |\n\t«a := 1». «b := 2. kept := [ 0 ]».\n\
         \t{before}.\n\t«{after}.\n\t^ a * 100 + kept value»\n]\n"
    ));
    let mut editor = Editor::start(&[("probe.st", PROBE), ("subject.st", &text)]);
    editor.open("subject.st");
    let mut variants = vec![text.clone()];
    for (start, end) in ranges {
        let mut params = editor.document("subject.st");
        params["range"] =
            json!({ "start": editor.position(&text, start), "end": editor.position(&text, end) });
        params["context"] = json!({ "diagnostics": [], "only": ["refactor.extract"] });
        for action in items(&editor.request("textDocument/codeAction", params)) {
            variants
                .push(editor.edited("subject.st", &action["edit"]["documentChanges"][0]["edits"]));
        }
    }
    assert!(variants.len() > 1, "nothing was offered in\n{text}");

    let listing = variants.iter().enumerate().map(|(number, variant)| {
        let shown = "Transcript show: Subject new outcome printString; cr.\n";
        format!("{variant}{shown}").replace("Subject", &format!("Subject{number}"))
    });
    let folder = Folder::new(&[("all.st", &format!("{PROBE}{}", listing.collect::<String>()))]);
    let run = folder.cli(&["run", "all.st"]);
    let outcomes: Vec<&str> = run.stdout.lines().collect();
    for (number, variant) in variants.iter().enumerate() {
        assert_eq!(
            outcomes.get(number),
            Some(&outcomes[0]),
            "{text}\nbecame\n{variant}\n{}",
            run.stderr
        );
    }
}

/// Random code seldom has these, in each of which a copied variable would show.
#[test]
fn extracting_keeps_what_stored_blocks_and_handlers_see() {
    let hazards = [
        "kept := «[ a := a + 1 ]». self note: («kept value + a»)",
        "kept := «[ b ]». «b := 9. self note: kept value»",
        "[ «late := 8. self failIfOdd. self failIfOdd». 0 ] on: Error do: [ self note: late ]",
        "1 to: 2 do: [ :i | «self note: late. late := i» ]",
        "self note: count - («self tick») - («self tick»)",
    ];
    hazards.iter().for_each(|hazard| check_every_extraction(hazard, "self note: b"));
}

proptest! {
    #![proptest_config(super::damaged::config(4))]

    #[test]
    fn extracting_keeps_results_and_the_order_of_effects(
        before in statements(2, true),
        after in statements(1, true),
    ) {
        check_every_extraction(&before, &after);
    }
}
