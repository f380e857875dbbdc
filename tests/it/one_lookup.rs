//! The one idea: over generated hierarchies with traits and `super` sends, the method that
//! go-to-definition names is the method that runs.
//!
//! Every method answers the number of its own line, so a run and the server speak the same terms.

use std::collections::{BTreeMap, BTreeSet};

use proptest::{
    prelude::Rng,
    test_runner::{RngAlgorithm, TestRng},
};
use serde_json::json;

use crate::support::{Editor, Folder, items};

const HIERARCHIES: u8 = 12;
const TRAITS: usize = 3;
const CLASSES: usize = 6;
const SELECTORS: [&str; 3] = ["zig", "zag", "zog"];
/// What a run reports for a `self explicitRequirement` that nothing fulfils.
const UNMET: usize = usize::MAX;

#[test]
fn definition_names_the_method_that_runs() {
    let (mut checked, mut through_traits) = (0, 0);
    for seed in 0..HIERARCHIES {
        let program = Program::generate(seed);
        let text = program.lines.join("\n");
        let mut editor = Editor::start(&[("main.st", &text)]);
        let reached = run(&editor.folder);

        for (index, send) in program.sends.iter().enumerate() {
            let named = program.definition(&mut editor, send);
            let by_receiver = reached.get(&index).cloned().unwrap_or_default();
            let ran: BTreeSet<usize> = by_receiver.values().copied().collect();
            let context = format!("line {} of\n{text}", send.line + 1);
            match &send.kind {
                Kind::Exact => assert_eq!(named, Vec::from_iter(ran.clone()), "{context}"),
                Kind::SelfIn(class) => {
                    assert_eq!(BTreeSet::from_iter(named.clone()), ran, "{context}");
                    if let Some(own) = by_receiver.get(class) {
                        assert_eq!(named[0], *own, "{context}");
                    }
                }
                // A trait also names methods for users that it may get later.
                Kind::InTrait => assert!(ran.iter().all(|it| named.contains(it)), "{context}"),
            }
            checked += ran.len();
            through_traits += ran.iter().filter(|it| program.trait_lines.contains(it)).count();
        }
    }
    assert!(checked > 500 && through_traits > 100, "too easy: {checked} and {through_traits}");
}

/// For each send, the line of the method that it reached for each receiver's class.
fn run(folder: &Folder) -> BTreeMap<usize, BTreeMap<String, usize>> {
    let finished = folder.cli(&["run", "main.st"]);
    assert_eq!(finished.status, 0, "{finished:?}");
    let mut reached: BTreeMap<usize, BTreeMap<String, usize>> = BTreeMap::new();
    for line in finished.stdout.lines() {
        if let ["reached", send, receiver, answer] = line.split(' ').collect::<Vec<_>>()[..] {
            let answer = if answer == "unmet" { UNMET } else { answer.parse().unwrap() };
            reached.entry(send.parse().unwrap()).or_default().insert(receiver.into(), answer);
        }
    }
    reached
}

struct Send {
    line: usize,
    column: usize,
    kind: Kind,
}

enum Kind {
    /// `super` in a class, a class as the receiver, or a new instance.
    Exact,
    SelfIn(String),
    InTrait,
}

struct Program {
    random: TestRng,
    lines: Vec<String>,
    trait_lines: BTreeSet<usize>,
    sends: Vec<Send>,
}

impl Program {
    fn generate(seed: u8) -> Program {
        let random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
        let mut it = Program { random, lines: vec![], trait_lines: BTreeSet::new(), sends: vec![] };
        for index in 0..TRAITS {
            let traits = it.composition(index);
            it.lines.push(format!("Trait << #T{index}{traits}"));
            it.add_methods(&format!("T{index}"), true);
        }
        for index in 0..CLASSES {
            let parent = if index == 0 { "Object".into() } else { format!("C{}", it.below(index)) };
            let traits = it.composition(TRAITS);
            it.lines.push(format!("{parent} << #C{index}{traits}"));
            it.add_methods(&format!("C{index}"), false);
        }
        it.add_script();
        it
    }

    fn composition(&mut self, available: usize) -> String {
        let mut terms = Vec::new();
        for used in 0..available {
            let (a, b) = (SELECTORS[self.below(3)], SELECTORS[self.below(3)]);
            match self.below(9) {
                0 => terms.push(format!("T{used}")),
                1 => terms.push(format!("(T{used} - {{ #{a} }})")),
                2 => terms.push(format!("(T{used} @ {{ #{a} -> #{b} }})")),
                _ => {}
            }
        }
        if terms.is_empty() {
            String::new()
        } else {
            format!(" traits: {{ {} }}", terms.join(" + "))
        }
    }

    fn add_methods(&mut self, owner: &str, is_trait: bool) {
        for (side, selector) in ["", " class"].into_iter().flat_map(|it| SELECTORS.map(|s| (it, s)))
        {
            let (header, line) = (format!("{owner}{side} >>"), self.lines.len());
            match self.below(6) {
                0 if is_trait => {
                    self.lines.push(format!("{header} {selector} [ ^ self explicitRequirement ]"))
                }
                1..=2 => self.lines.push(format!("{header} {selector} [ ^ {line} ]")),
                _ => {}
            }
            self.trait_lines.extend((line..self.lines.len()).filter(|_| is_trait));

            let receiver = ["super", "super", "self"][self.below(3)];
            let (before, after) = [("", ""), ("[ [ ", " ] value ] value"), ("", "")][self.below(3)];
            let cascade = if self.below(3) == 0 { " yourself;" } else { "" };
            let kind = match receiver {
                _ if is_trait => Kind::InTrait,
                "super" => Kind::Exact,
                _ => Kind::SelfIn(owner.to_owned()),
            };
            let start =
                format!("{header} send{} [ ^ {before}{receiver}{cascade} ", self.sends.len());
            self.add_send(&start, &format!("{selector}{after} ]"), kind);
        }
    }

    fn add_script(&mut self) {
        let in_methods = self.sends.len();
        self.lines.push(
            "report := [ :send :class :block | | answer |
                answer := [ [ block value ] on: MessageNotUnderstood do: [ :e | nil ] ]
                    on: Error do: [ :e | #unmet ].
                answer ifNotNil: [
                    Transcript show: ('reached {1} {2} {3}' format: { send. class. answer }); cr ] ]."
                .replace('\n', " "),
        );
        for class in (0..CLASSES).map(|index| format!("C{index}")) {
            self.lines.push(format!(
                "{{ {class}. {class} new }} do: [ :it | 0 to: {in_methods} do: [ :send | \
                report value: send value: {class} value: [ it perform: ('send', send printString) asSymbol ] ] ]."
            ));
            for (new, selector) in
                ["", " new"].into_iter().flat_map(|it| SELECTORS.map(|s| (it, s)))
            {
                let start = format!(
                    "report value: {} value: {class} value: [ {class}{new} ",
                    self.sends.len()
                );
                self.add_send(&start, &format!("{selector} ]."), Kind::Exact);
            }
        }
    }

    fn add_send(&mut self, before: &str, from_selector: &str, kind: Kind) {
        self.sends.push(Send { line: self.lines.len(), column: before.len(), kind });
        self.lines.push(format!("{before}{from_selector}"));
    }

    /// The lines that go-to-definition names.
    fn definition(&self, editor: &mut Editor, send: &Send) -> Vec<usize> {
        let mut params = editor.document("main.st");
        params["position"] = json!({ "line": send.line, "character": send.column });
        let answer = editor.request("textDocument/definition", params);
        let places = items(&answer).iter();
        let lines = places.map(|it| it["range"]["start"]["line"].as_u64().unwrap() as usize);
        lines
            .map(|it| if self.lines[it].contains("explicitRequirement") { UNMET } else { it })
            .collect()
    }

    fn below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound
    }
}
