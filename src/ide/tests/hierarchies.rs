use super::{super::call_hierarchy::Call, *};

const ALL_LENSES: LensKinds = LensKinds { overrides: true, overridden_by: true, senders: true };

fn calls(calls: Vec<Call>) -> String {
    lines(calls.iter().map(|it| format!("{} x{}", label(&it.target), it.ranges.len())))
}

fn lens_titles(fixture: &Fixture, wanted: LensKinds) -> String {
    let file = fixture.files[0];
    lines(lenses(&fixture.model, file, wanted).into_iter().map(|lens| {
        let position = FilePosition { file, offset: lens.range.start() };
        let title = resolve_lens(&fixture.model, position, lens.kind).unwrap().title;
        format!("{}: {title}", fixture.show(FileRange { file, range: lens.range }))
    }))
}

#[test]
fn types_above_and_below_include_traits() {
    let fixture = with_shapes("Trait << #T\nBox << #Crate traits: { T }\nCrate >> x\n\t^ 1$0");
    let model = &fixture.model;
    let item = prepare_type_hierarchy(model, fixture.position()).remove(0);
    let above = supertypes(model, item.position());
    assert_eq!(labels(&above), "Box, T");
    assert_eq!(labels(&subtypes(model, above[0].position())), "Crate, Square");
    assert_eq!(labels(&subtypes(model, above[1].position())), "Crate");
}

#[test]
fn type_definition_leads_to_the_inferred_class() {
    let fixture = with_shapes("it := Dice new roll.\ni$0t");
    assert_eq!(
        labels(&type_definition(&fixture.model, fixture.position()).unwrap().targets),
        "Square"
    );
}

#[test]
fn callers_that_reach_the_method_come_first_and_none_is_left_out() {
    let code =
        "Box >> a\n\t^ self sides\nBox >> b\n\t^ Dice new si$0des + Dice new sides\nBox new sides";
    let fixture = with_shapes(code);
    let item = prepare_call_hierarchy(&fixture.model, fixture.position()).remove(0);
    assert_eq!(label(&item), "Dice>>sides");
    expect![[r#"
        Box>>b x2
        Box>>a x1
        main.st x1
    "#]]
    .assert_eq(&calls(incoming_calls(&fixture.model, item.position())));
}

#[test]
fn callees_come_in_source_order() {
    let fixture = with_shapes("Box >> a$0: aDice\n\tself moveBy: aDice roll sides; moveBy: 2");
    expect![[r#"
        Shape>>moveBy: x2
        Dice>>roll x1
        Square>>sides x1
    "#]]
    .assert_eq(&calls(outgoing_calls(&fixture.model, fixture.position())));
}

#[test]
fn callees_are_cut_at_the_limit() {
    let limit = call_hierarchy::MAX_OUTGOING_SENDS;
    let fixture = with_shapes(&format!("Box >> a$0\n{}", "\tsuper sides.\n".repeat(limit + 1)));
    assert_eq!(outgoing_calls(&fixture.model, fixture.position())[0].ranges.len(), limit);
}

#[test]
fn lenses_are_few_and_switchable() {
    let fixture = with_shapes("TestCase << #DiceTest\nDiceTest >> testRoll\n\tDice new roll sides");
    expect![[r#"
        Shape class >> «labelled: aString»: 0 senders
        Shape >> «label: aString»: 1 sender
        Shape >> «sides»: 1 override
        Shape >> «sides»: 1 sender
        Shape >> «area»: 1 override
        Shape >> «area»: 1 sender
        Shape >> «moveBy: distance turning: angle»: 0 senders
        Shape >> «moveBy: distance»: 0 senders
        Box >> «area»: implements Shape>>area
        Square >> «sides»: overrides Shape>>sides
        Dice >> «sides»: 1 sender
        Dice >> «roll»: 1 sender
    "#]]
    .assert_eq(&lens_titles(&fixture, ALL_LENSES));
    let only_overrides = LensKinds { overridden_by: false, senders: false, ..ALL_LENSES };
    expect![[r#"
        Box >> «area»: implements Shape>>area
        Square >> «sides»: overrides Shape>>sides
    "#]]
    .assert_eq(&lens_titles(&fixture, only_overrides));
}
