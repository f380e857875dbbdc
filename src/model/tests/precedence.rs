use super::*;

const COUNTER: &str = "Object << #Counter\nCounter >> count\n\t^ 1\n";

#[test]
fn of_two_definitions_the_later_path_wins_whichever_came_first() {
    for files in [[("a.st", COUNTER), ("b.st", COUNTER)], [("b.st", COUNTER), ("a.st", COUNTER)]] {
        let model = model(&files);
        assert_eq!(found_in(&model, "Counter", "count"), "b.st");
        assert_eq!(model.definitions_named(Name::new("Counter")).count(), 2);
    }
}

#[test]
fn tonel_wins_over_a_copy_in_another_form() {
    let class = tonel("Class", "Counter", "#superclass : 'Object'", &[">> count [ ]"]);
    assert_eq!(
        found_in(&model(&[("a.st", &class), ("b.st", COUNTER)]), "Counter", "count"),
        "a.st"
    );
}

#[test]
fn a_file_sees_its_own_definition_of_a_class_that_is_defined_twice() {
    let model = model(&[("a.st", COUNTER), ("b.st", COUNTER)]);
    let seen = model.seen_from(model.file_id("a.st".as_ref()).unwrap());
    assert_eq!(found_in(&seen, "Counter", "count"), "a.st");
    assert_eq!(found_in(&seen.for_running(), "Counter", "count"), "a.st");
}

#[test]
fn an_extension_beats_the_class_and_the_workspace_beats_a_library() {
    let extension = "Counter >> count\n\t^ 2";
    assert_eq!(
        found_in(&model(&[("a.st", extension), ("b.st", COUNTER)]), "Counter", "count"),
        "a.st"
    );
    let model = model(&[("a.st", COUNTER), ("library/b.st", extension)]);
    assert_eq!(found_in(&model, "Counter", "count"), "a.st");
}

#[test]
fn an_extension_overrides_a_built_in_method() {
    let model = listing("Object >> yourself\n\t^ 1");
    assert_eq!(found_in(&model, "Array", "yourself"), "main.st");
    assert_eq!(found_in(&model.for_running(), "Array", "yourself"), "main.st");
}

#[test]
fn a_loaded_class_wins_over_a_built_in_for_workspace_code_only() {
    let model = listing("Object << #Point\nPoint >> x\n\t^ 1").for_running();
    let point = |origin| model.class_named(Name::new("Point"), origin).unwrap();
    let x = |origin| model.lookup(point(origin).instance_side(), Name::new("x")).unwrap().method;
    assert_eq!(model.file(x(Origin::Workspace).file).origin, Origin::Workspace);
    assert_eq!(model.file(x(Origin::Kernel).file).origin, Origin::Kernel);
    assert_eq!(model.pinned_redefinitions(), []);
}

#[test]
fn a_run_keeps_its_foundations_and_takes_only_what_they_lack() {
    let array =
        "Object << #Array\nArray >> yourself\n\t^ 1\nArray >> novel\n\t^ 1\nError << #ZeroDivide";
    let model = model(&[("library/a.st", array), ("own.st", "Array >> size\n\t^ 1")]);
    assert_eq!(found_in(&model, "Array", "yourself"), "library/a.st");

    let running = model.for_running();
    assert_eq!(found_in(&running, "Array", "yourself"), "kernel");
    assert_eq!(found_in(&running, "Array", "novel"), "library/a.st");
    assert_eq!(found_in(&running, "Array", "size"), "own.st");
    assert_eq!(running.pinned_redefinitions(), ["Array", "ZeroDivide"].map(Name::new));
}

#[test]
fn an_exception_of_a_built_in_library_is_replaced_like_any_class() {
    assert!(Model::with_kernel().class_named(Name::new("RegexError"), Origin::Kernel).is_some());
    let running = listing("Error << #RegexError").for_running();
    assert!(!behavior(&running, "RegexError").class.built_in);
}

#[test]
fn the_superclasses_of_a_foundation_are_foundations() {
    let model = Model::with_kernel().for_running();
    for class in model.classes().filter(|it| model.stays_built_in(it.name)) {
        let loose =
            model.chain(class.instance_side()).find(|it| !model.stays_built_in(it.class.name));
        assert_eq!(loose, None, "above {class}");
    }
}

#[test]
fn in_a_run_the_newest_definition_wins_and_removals_last_until_the_next() {
    let mut model = model(&[("z.st", COUNTER)]).for_running();
    model.set_file(source("b", "Counter >> count\n\t^ 2"));
    model.set_file(source("a", "Counter >> count\n\t^ 3"));
    assert_eq!(found_in(&model, "Counter", "count"), "a");

    model.remove_method(behavior(&model, "Counter"), Name::new("count"));
    assert_eq!(found(&model, "Counter", "count"), "nothing");
    model.set_file(source("c", "Counter >> count\n\t^ 4"));
    assert_eq!(found_in(&model, "Counter", "count"), "c");

    model.remove_class(behavior(&model, "Counter").class);
    assert_eq!(model.class_named(Name::new("Counter"), Origin::Workspace), None);
    model.set_file(source("d", "Object << #Counter"));
    assert_eq!(found(&model, "Counter", "count"), "nothing");
}

#[test]
fn a_snapshot_does_not_see_later_changes() {
    let mut model = model(&[("a.st", COUNTER)]);
    let snapshot = model.clone();
    model.remove_file(model.file_id("a.st".as_ref()).unwrap());
    assert_eq!(found(&model, "Counter", "count"), "nothing");
    assert_eq!(found(&snapshot, "Counter", "count"), "Counter>>count");
}
