use super::*;

fn with_traits(composition: &str, methods: &[&str]) -> Model {
    let loud = [">> greet [ ^ 1 ]", ">> shout [ ^ 2 ]", "class >> kind [ ^ 3 ]"];
    let needy = [
        ">> name [ \"Any will do.\" ^ self explicitRequirement ]",
        ">> shout [ self subclassResponsibility ]",
        ">> mood [ self explicitRequirement ]",
    ];
    let user = format!("#superclass : 'Base', #instVars : [ 'own' ], {composition}");
    model(&[
        (
            "Base",
            &tonel("Class", "Base", "#superclass : 'Object'", &[">> name [ ]", ">> greet [ ]"]),
        ),
        (
            "TLoud",
            &tonel(
                "Trait",
                "TLoud",
                "#instVars : [ 'volume' ], #classInstVars : [ 'record' ]",
                &loud,
            ),
        ),
        ("TSoft", &tonel("Trait", "TSoft", "", &[">> greet [ ^ 4 ]"])),
        ("TNeedy", &tonel("Trait", "TNeedy", "", &needy)),
        ("TOuter", &tonel("Trait", "TOuter", "#traits : 'TLoud @ {#yell -> #shout}'", &[])),
        ("User", &tonel("Class", "User", &user, methods)),
    ])
}

#[test]
fn lookup_goes_up_and_the_class_side_goes_on_at_class() {
    let model = listing(
        "Object << #A\nA << #B\nA >> foo\n\t^ 1\nA class >> make\n\t^ 1\nClass >> hello\n\t^ 1",
    );
    assert_eq!(found(&model, "B", "foo"), "A>>foo");
    assert_eq!(found(&model, "B", "make"), "nothing");
    assert_eq!(found(&model, "B class", "make"), "A class>>make");
    assert_eq!(found(&model, "B class", "hello"), "Class>>hello");
}

#[test]
fn a_class_beats_its_traits_which_beat_its_superclass() {
    let model = with_traits("#traits : 'TLoud'", &[">> shout [ ]"]);
    assert_eq!(found(&model, "User", "shout"), "User>>shout");
    assert_eq!(found(&model, "User", "greet"), "TLoud>>greet in User");
    assert_eq!(found(&model, "User class", "kind"), "TLoud class>>kind in User class");
}

#[test]
fn an_exclusion_holds_for_its_own_term_only() {
    let model = with_traits("#traits : '(TLoud - {#greet}) + TSoft'", &[]);
    assert_eq!(found(&model, "User", "greet"), "TSoft>>greet in User");
    let model = with_traits("#traits : 'TLoud - {#greet. #kind}'", &[]);
    assert_eq!(found(&model, "User", "greet"), "Base>>greet");
    assert_eq!(found(&model, "User class", "kind"), "TLoud class>>kind in User class");
}

#[test]
fn the_class_side_may_have_its_own_composition() {
    let model = with_traits("#traits : 'TLoud', #classTraits : 'TLoud classTrait - {#kind}'", &[]);
    assert_eq!(found(&model, "User class", "kind"), "nothing");
}

#[test]
fn an_alias_outlives_the_exclusion_of_its_original() {
    let model = with_traits("#traits : 'TLoud @ {#hail -> #greet} - {#greet}'", &[]);
    assert_eq!(found(&model, "User", "hail"), "TLoud>>greet in User");
    assert_eq!(found(&model, "User", "greet"), "Base>>greet");
    let user = behavior(&model, "User");
    assert_eq!(model.selectors(user), ["hail", "shout"].map(Name::new));
    assert_eq!(model.providers(Name::new("hail")), [user]);
}

#[test]
fn traits_of_traits_bring_methods_aliases_and_state() {
    let model = with_traits("#traits : 'TOuter + TLoud'", &[]);
    assert_eq!(found(&model, "User", "yell"), "TLoud>>shout in User");
    let user = behavior(&model, "User");
    assert_eq!(model.instance_variables(user), ["own", "volume"].map(Name::new));
    assert_eq!(model.instance_variables(user.class.class_side()), [Name::new("record")]);
    assert_eq!(model.trait_conflicts(user), [], "one method by two ways is no conflict");
}

#[test]
fn a_requirement_yields_to_any_real_method() {
    let model = with_traits("#traits : 'TNeedy + TLoud'", &[]);
    assert_eq!(found(&model, "User", "name"), "Base>>name");
    assert_eq!(found(&model, "User", "shout"), "TLoud>>shout in User");
    assert_eq!(found(&model, "User", "mood"), "TNeedy>>mood in User");
    assert_eq!(model.trait_conflicts(behavior(&model, "User")), []);
}

#[test]
fn of_two_traits_in_conflict_the_first_is_taken_until_the_class_decides() {
    let conflicts = |model: &Model| model.trait_conflicts(behavior(model, "User"));
    let model = with_traits("#traits : 'TSoft + TLoud'", &[]);
    assert_eq!(found(&model, "User", "greet"), "TSoft>>greet in User");
    assert_eq!(
        conflicts(&model).iter().map(|it| it.selector).collect::<Vec<_>>(),
        [Name::new("greet")]
    );
    assert_eq!(conflicts(&with_traits("#traits : 'TSoft + TLoud'", &[">> greet [ ]"])), []);
}

#[test]
fn cycles_of_classes_and_of_traits_end() {
    let mut model = model(&[
        ("a", "B << #A\nA >> foo\n\t^ 1"),
        ("b", "A << #B\nB >> bar\n\t^ 1\nA << #C"),
        ("t", &tonel("Trait", "T", "#traits : 'U'", &[])),
        ("u", &tonel("Trait", "U", "#traits : 'T'", &[">> baz [ ]"])),
    ]);
    assert_eq!(found(&model, "C", "foo"), "A>>foo");
    assert_eq!(found(&model, "C", "bar"), "nothing");
    assert_eq!(
        model.gap(behavior(&model, "C").class),
        Some(Gap::Cycle(behavior(&model, "A").class))
    );
    assert_eq!(found(&model, "T", "baz"), "U>>baz in T");
    assert_eq!(found(&model, "T", "other"), "nothing");

    model.set_file(source("b", "Object << #B\nB >> bar\n\t^ 1\nA << #C"));
    assert_eq!(found(&model, "C", "bar"), "B>>bar");
    assert_eq!(model.gap(behavior(&model, "C").class), None);
}

#[test]
fn a_missing_class_or_trait_is_named() {
    let model = listing("Morph << #Clock\nClock << #Alarm\nAbsent >> foo\n\t^ 1");
    let gap = |name| model.gap(behavior(&model, name).class);
    assert_eq!(gap("Alarm"), Some(Gap::MissingClass(Name::new("Morph"))));
    assert_eq!(gap("Absent"), Some(Gap::MissingClass(Name::new("Absent"))));
    assert_eq!(found(&model, "Absent", "foo"), "Absent>>foo");
    assert_eq!(found_in(&model, "Alarm class", "new"), "kernel");

    let model = with_traits("#traits : 'TLoud + TAbsent'", &[]);
    assert_eq!(
        model.gap(behavior(&model, "User").class),
        Some(Gap::MissingTrait(Name::new("TAbsent")))
    );
}

#[test]
fn long_chains_of_classes_and_diamonds_of_traits_are_walked_once() {
    let classes: String = (1..3_000).map(|n| format!("C{} << #C{n}\n", n - 1)).collect();
    let mut model = listing(&format!("Object << #C0\nC0 >> foo\n\t^ 1\n{classes}"));
    assert_eq!(found(&model, "C2999", "foo"), "C0>>foo");

    for (level, side) in (0..60).flat_map(|level| [(level, "L"), (level, "R")]) {
        let name = format!("{side}{level}");
        let fields = format!("#traits : 'L{0} + R{0}'", level + 1);
        model.set_file(source(&name, &tonel("Trait", &name, &fields, &[])));
    }
    assert_eq!(found(&model, "L0", "absent"), "nothing");
}
