//! `eval` and `run`: their output, their errors, and the budgets that end runaway code.

use crate::support::{Folder, cli};

fn value(code: &str) -> String {
    let finished = cli(&["eval", "--", code]);
    assert_eq!(finished.status, 0, "{code}: {}", finished.stderr);
    finished.stdout
}

/// The first line of standard error.
fn error(options: &[&str], code: &str) -> String {
    let finished = cli(&[&["eval"], options, &["--", code]].concat());
    assert_eq!(finished.status, 1, "{code}: {}{}", finished.stdout, finished.stderr);
    finished.stderr.lines().next().unwrap().to_owned()
}

#[test]
fn the_value_follows_the_transcript_on_a_line_of_its_own() {
    assert_eq!(value("Transcript show: 'no line end'. 3 + 4"), "no line end\n7\n");
    assert_eq!(value("'a\nb'"), "'a\nb'\n");
    assert_eq!(value(""), "nil\n");
}

#[test]
fn an_expression_may_define_classes() {
    assert_eq!(value("Object << #Pea\nPea >> size [ ^ 2 ]\nPea new size"), "2\n");
}

#[test]
fn an_error_names_its_class_and_then_the_stack() {
    let folder = Folder::new(&[(
        "a.st",
        "Object << #Pod\nPod >> open [\n\t^ #() first\n]\n#(1) do: [ :each | Pod new open ]",
    )]);
    let finished = folder.cli(&["run", "a.st"]);
    assert_eq!(finished.status, 1);
    assert!(finished.stderr.starts_with("SubscriptOutOfBounds: "), "{}", finished.stderr);
    let own: Vec<&str> = finished.stderr.lines().filter(|line| line.contains("a.st")).collect();
    assert_eq!(own, ["  Pod>>open (a.st:3:8)", "  [] in DoIt (a.st:5:28)", "  DoIt (a.st:5:6)"]);
}

#[test]
fn a_syntax_error_spoils_only_the_code_that_it_is_in() {
    let folder = Folder::new(&[("a.st", "Object >> bad [\n\t^ (1\n]\nObject >> good [ ^ 2 ]\n")]);
    assert_eq!(folder.cli(&["eval", "--load", "a.st", "nil good"]).stdout, "2\n");
    let stderr = folder.cli(&["eval", "--load", "a.st", "nil bad"]).stderr;
    assert!(
        stderr.contains("SyntaxError: expected") && stderr.contains(">>bad (a.st:"),
        "{stderr}"
    );
    assert!(error(&[], "[ :a | a := 1 ]").contains("cannot assign to the argument a"));
}

#[test]
fn a_class_without_its_superclass_says_what_is_missing() {
    let message = error(&[], "Morph << #Knob\nKnob new");
    assert!(message.contains("Knob needs Morph"), "{message}");
}

#[test]
fn a_redefined_foundation_stays_built_in_and_the_run_says_so() {
    let finished = cli(&["eval", "Object << #Array\n(Array new: 2) size"]);
    assert_eq!(finished.stdout, "2\n");
    assert!(finished.stderr.contains("note: ") && finished.stderr.contains("Array"));
}

#[test]
fn halt_prints_the_stack_and_inspect_the_object() {
    let printed = value("Integer >> pause [ self halt ]\n3 pause. (1 @ 2) inspect. 5");
    assert!(printed.contains("Integer)>>pause") && printed.contains("(1@2)"), "{printed}");
    assert!(printed.ends_with("\n5\n"));
}

#[test]
fn wrong_calls_exit_with_2() {
    let folder = Folder::new(&[("a.st", "1")]);
    for call in
        [&["run", "b.st"][..], &["run", "."], &["eval", "--seconds", "soon", "1"], &["eval"]]
    {
        assert_eq!(folder.cli(call).status, 2, "{call:?}");
    }
}

#[test]
fn every_kind_of_endless_code_runs_out_of_time() {
    for code in [
        "[ true ] whileTrue",
        "1 to: SmallInteger maxVal do: [ :each | ]",
        "[ Error signal ] on: Error do: [ :error | error retry ]",
        "[ [ ] repeat ] ensure: [ [ ] repeat ]",
        "(Delay forSeconds: 1000) wait",
        "[ [ Processor yield ] repeat ] fork",
        "Object << #Slow\nSlow >> printOn: aStream [ [ ] repeat ]\nSlow new",
    ] {
        assert!(error(&["--seconds", "0.2"], code).starts_with("TimedOut: "), "{code}");
    }
}

#[test]
fn every_kind_of_endless_recursion_runs_out_of_frames() {
    for code in [
        "Object >> down [ ^ self down ]\n[ nil down ] on: Error do: [ 0 ]",
        "b := [ b value ]. b value",
        "Object >> down [ ^ self perform: #down ]\nnil down",
        "Object >> doesNotUnderstand: aMessage [ ^ self lost ]\n3 lost",
        "Object >> ifTrue: aBlock [ ^ self ifTrue: [ ] ]\n3 ifTrue: [ ]",
    ] {
        assert!(error(&["--frames", "5000"], code).starts_with("StackOverflow: "), "{code}");
    }
}

#[test]
fn recursion_within_the_budget_works_and_its_trace_is_cut() {
    let code = "Integer >> down [ ^ self = 0 ifTrue: [ self error: 'bottom' ] ifFalse: [ (self - 1) down ] ]\n990000 down";
    let stderr = cli(&["eval", code]).stderr;
    assert!(stderr.starts_with("Error: bottom") && stderr.contains("more frames"), "{stderr}");
    assert!(stderr.lines().count() < 70);
}

#[test]
fn every_kind_of_hoarding_runs_out_of_memory() {
    for code in [
        "[ all := { all. all } ] repeat",
        "all := OrderedCollection new. [ all add: (Array new: 100000) ] repeat",
        "Array new: 1000000000000",
        "text := 'ab'. [ text := text , text ] repeat",
        "1 to: 100000000 do: [ :n | n printString asSymbol ]",
    ] {
        assert!(error(&["--heap-megabytes", "4"], code).starts_with("OutOfMemory: "), "{code}");
    }
}

#[test]
fn garbage_does_not_count_against_the_heap() {
    let code = "1 to: 300 do: [ :n | Array new: 100000 ]. 1";
    assert_eq!(cli(&["eval", "--heap-megabytes", "8", code]).stdout, "1\n");
}

#[test]
fn a_very_deep_object_survives_collection() {
    let code = "| link n | 300000 timesRepeat: [ link := { link } ]. Smalltalk garbageCollect.
        n := 0. [ link isNil ] whileFalse: [ link := link at: 1. n := n + 1 ]. n";
    assert_eq!(value(code), "300000\n");
}

#[test]
fn deadlock_and_fork_bombs_end_in_errors() {
    assert!(error(&[], "Semaphore new wait").starts_with("Deadlock: "));
    let bomb = "bomb := [ bomb fork. bomb fork ]. bomb value";
    assert!(error(&["--heap-megabytes", "1"], bomb).starts_with("OutOfMemory: "));
    let message = error(&[], "[ Coroutine newIdFor: [ ] ] repeat");
    assert!(message.contains("Too many processes"), "{message}");
}

#[test]
fn a_transcript_flood_is_cut() {
    let printed = value(
        "line := String new: 1000000 withAll: $x. 20 timesRepeat: [ Transcript show: line ]. 1",
    );
    assert!(
        printed.len() < 17 << 20 && printed.ends_with("[The Transcript is cut at 16 MB.]\n1\n")
    );
}

#[test]
fn a_chain_of_100000_messages_runs() {
    let folder = Folder::new(&[("a.st", &format!("(0{}) traceCr", " + 1".repeat(100_000)))]);
    assert_eq!(folder.cli(&["run", "a.st"]).stdout, "100000\n");
}

#[test]
fn a_method_with_too_many_variables_is_refused() {
    let names: Vec<String> = (0..8000).map(|number| format!("v{number}")).collect();
    assert!(error(&[], &format!("| {} | 1", names.join(" "))).contains("too many variables"));
}

#[test]
fn a_perform_of_itself_ends_in_an_error() {
    let code = "a := Array new: 2. a at: 1 put: #perform:withArguments:; at: 2 put: a.
        3 perform: #perform:withArguments: withArguments: a";
    assert!(!error(&["--frames", "5000"], code).is_empty());
}
