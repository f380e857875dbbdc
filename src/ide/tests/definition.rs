use super::*;

const TRAITS: &str = "\
Trait << #TCounted slots: { #count }
TCounted >> sides
\t^ 1
Box << #Crate traits: { TCounted }
Dice << #Loaded traits: { TCounted @ { #area -> #sides } }; slots: { #bias }
";

/// The line of each target.
fn places(code: &str) -> String {
    let fixture = with_shapes(code);
    let targets = definition(&fixture.model, fixture.position()).map(|it| it.targets);
    targets
        .unwrap_or_default()
        .iter()
        .map(|it| fixture.show(it.focus()))
        .collect::<Vec<_>>()
        .join(" / ")
}

#[test]
fn super_names_one_method_also_in_blocks_and_cascades() {
    assert_eq!(targets("Square >> x\n\t^ super si$0des"), "Shape>>sides");
    assert_eq!(targets("Square >> x\n\t^ [ [ super area; sides$0 ] ]"), "Shape>>sides");
    assert_eq!(targets("Square >> x\n\t^ super moveBy: 1 tur$0ning: 2"), "Shape>>moveBy:turning:");
    assert_eq!(targets("Square >> x\n\t^ super ro$0ll"), "");
}

#[test]
fn self_names_the_lookup_and_then_the_overrides_below() {
    assert_eq!(targets("Box >> x\n\t^ self $0sides"), "Shape>>sides, Square>>sides");
    assert_eq!(targets("Square >> x\n\t^ self $0sides"), "Square>>sides");
    assert_eq!(targets("Shape >> x\n\t^ self $0area"), "Shape>>area, Box>>area");
    assert_eq!(
        targets(&format!("{TRAITS}Box >> x\n\t^ self $0sides")),
        "Shape>>sides, TCounted>>sides, Square>>sides"
    );
    assert_eq!(targets(&format!("{TRAITS}Dice >> x\n\t^ self $0area")), "TCounted>>sides");
}

#[test]
fn a_class_receiver_names_one_method() {
    let code = "Square class >> labelled: x\n\t^ 1\nBox $0labelled: 'a'";
    assert_eq!(targets(code), "Shape class>>labelled:");
}

#[test]
fn in_a_trait_the_using_classes_decide() {
    assert_eq!(
        targets(&format!("{TRAITS}TCounted >> x\n\t^ super $0sides")),
        "Shape>>sides, Dice>>sides"
    );
    assert_eq!(targets(&format!("{TRAITS}TCounted >> x\n\t^ self $0roll")), "Dice>>roll");
    assert_eq!(targets(&format!("{TRAITS}TCounted >> x\n\t^ $0bias")), "bias");
}

#[test]
fn a_miss_leads_to_the_class_s_own_handler() {
    let code = "Dice >> doesNotUnderstand: m\n\t^ 1\nDice new fl$0y";
    assert_eq!(targets(code), "Dice>>doesNotUnderstand:");
}

#[test]
fn below_a_missing_superclass_object_and_then_any_implementor_stand_in() {
    assert_eq!(targets("Morph << #Clock\nClock >> x\n\t^ super your$0self"), "Object>>yourself");
    assert_eq!(targets("Morph << #Clock\nClock >> x\n\t^ self ro$0ll"), "Dice>>roll");
}

#[test]
fn variables_lead_to_their_declarations() {
    assert_eq!(places("Box >> x: a\n\t^ [ :a | a$0 ]"), "^ [ :«a» | a ]");
    assert_eq!(places("Box >> x: a\n\t[ :a | ]. ^ $0a"), "Box >> x: «a»");
    assert_eq!(places("Square >> x\n\t^ lab$0el"), "slots: { #«label» };");
    assert_eq!(places("Square class >> x\n\t^ Ma$0de"), "sharedVariables: { #«Made» };");
    assert_eq!(
        places(&format!("{TRAITS}Crate >> x\n\t^ co$0unt")),
        "Trait << #TCounted slots: { #«count» }"
    );
    assert_eq!(places("a := 1.\na := 2.\na$0"), "«a» := 1.");
}

#[test]
fn class_names_lead_to_the_class_wherever_they_stand() {
    for code in ["Di$0ce new", "Di$0ce << #Loaded", "Di$0ce >> x\n\t^ 1", "Smalltalk at: #Di$0ce"] {
        assert_eq!(places(code), "Object << #«Dice»", "{code}");
    }
}

#[test]
fn symbols_and_examples_are_code_too() {
    assert_eq!(targets("#(1) collect: #ro$0ll"), "Dice>>roll");
    assert_eq!(targets("Dice >> x\n\t\"Box new si$0des >>> 0\""), "Shape>>sides");
    assert_eq!(targets("Dice >> x\n\t\"Box new si$0des\""), "");
}

#[test]
fn half_typed_code_navigates() {
    assert_eq!(targets("Square >> x [\n\t^ (self foo: [ :a | super si$0des +\n"), "Shape>>sides");
}

#[test]
fn a_send_lists_at_most_the_limit_and_implementations_list_all() {
    let count = infer::MAX_TARGETS + 20;
    let classes: String =
        (0..count).map(|n| format!("Object << #C{n}\nC{n} >> many\n\t^ 1\n")).collect();
    let fixture = with_shapes(&format!("{classes}x ma$0ny"));
    let (model, position) = (&fixture.model, fixture.position());
    assert_eq!(definition(model, position).unwrap().targets.len(), infer::MAX_TARGETS);
    assert_eq!(implementations(model, position).unwrap().targets.len(), count);
}
