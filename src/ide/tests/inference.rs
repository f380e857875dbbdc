use super::*;

/// The classes of the name at the cursor, with `?` after a guess.
fn classes(code: &str) -> String {
    let fixture = with_shapes(code);
    let at = symbol_at(&fixture.model, fixture.position()).unwrap();
    let Some(found) = infer::Inference::new(&fixture.model).classes_at(&at, fixture.files[0])
    else {
        return "unknown".to_owned();
    };
    let names: Vec<String> = found.behaviors.iter().map(|it| it.to_string()).collect();
    names.join(" | ") + if found.is_guess { "?" } else { "" }
}

#[track_caller]
fn check_value(expression: &str, expected: &str) {
    assert_eq!(
        classes(&format!("Square >> x: unknown\n\t| it |\n\tit$0 := {expression}")),
        expected
    );
}

#[test]
fn literals() {
    check_value("3", "SmallInteger");
    check_value("100000000000000000000", "LargePositiveInteger");
    check_value("'a'", "ByteString");
    check_value("#a", "ByteSymbol");
    check_value("[ 1 ]", "BlockClosure");
    check_value("{ 1 }", "Array");
    check_value("nil", "UndefinedObject");
    check_value("unknown", "unknown");
}

#[test]
fn classes_and_their_constructors() {
    check_value("Box", "Box class");
    check_value("Box new", "Box");
    check_value("Box labelled: 'a'", "Box");
    check_value("self class new", "Square");
    check_value("OrderedCollection new: 3", "OrderedCollection");
    check_value("Array with: 1", "Array");
    check_value("WriteStream on: String new", "WriteStream");
}

#[test]
fn return_values_cascades_and_branches() {
    check_value("Dice new roll", "Square");
    check_value("Dice new sides; roll", "Square");
    check_value("Dice new roll; yourself", "Dice");
    check_value("unknown ifTrue: [ Box new ] ifFalse: [ ^ 1 ]", "Box");
    check_value("unknown ifTrue: [ Box new ] ifFalse: [ Dice new ]", "Box | Dice");
    check_value("unknown size + 1", "Integer");
    check_value("2 * 0.5", "Float | Integer");
}

#[test]
fn a_method_that_evaluates_its_block_answers_the_block_s_value() {
    let code = "Dice >> during: aBlock\n\t^ aBlock value\nit$0 := Dice new during: [ Box new ]";
    assert_eq!(classes(code), "Box");
}

#[test]
fn instance_and_class_variables_hold_what_any_method_assigns() {
    assert_eq!(classes("Square >> reset\n\twidth := Dice new\nBox >> x\n\t^ wi$0dth"), "Dice");
    assert_eq!(classes("Box class >> reset\n\tMade := Set new\nBox >> x\n\t^ Ma$0de"), "Set");
    assert_eq!(
        classes("Box >> w\n\t^ width ifNil: [ width := Dice new ]\nit$0 := Box new w"),
        "Dice"
    );
}

#[test]
fn a_field_is_read_for_the_class_of_its_object() {
    let pets = "Object << #Home slots: { #pets }\nHome >> pets\n\t^ pets\n\
        Home >> adopt\n\tpets := Dictionary new.\n\tpets at: 1 ifAbsentPut: [ self kind new ]\n\
        Home >> kind\n\t^ Box\nHome << #Den\nDen >> kind\n\t^ Dice\n";
    assert_eq!(classes(&format!("{pets}it$0 := Home new pets at: 1")), "Box?");
    assert_eq!(classes(&format!("{pets}it$0 := Den new pets at: 1")), "Dice?");
}

#[test]
fn elements_reach_block_parameters() {
    assert_eq!(classes("'abc' do: [ :ea$0ch | ]"), "Character");
    assert_eq!(classes("({ Dice new } collect: [ :it | it roll ]) do: [ :ea$0ch | ]"), "Square?");
    assert_eq!(classes("all := Set new.\nall add: Box new.\nall do: [ :ea$0ch | ]"), "Box?");
    assert_eq!(classes("[ 1 ] on: ZeroDivide do: [ :e$0 | ]"), "ZeroDivide");
}

#[test]
fn names_senders_and_other_messages_are_guesses() {
    assert_eq!(classes("Dice >> x: aBo$0x\n\t^ 1"), "Box?");
    assert_eq!(classes("Dice >> x: aBoxOrDi$0ce\n\t^ 1"), "Box | Dice?");
    assert_eq!(classes("Dice >> x: shapes\n\t^ shapes do: [ :ea$0ch | ]"), "Shape?");
    assert_eq!(classes("Dice >> x: i$0t\n\t^ 1\nDice new x: Box new"), "Box?");
    assert_eq!(classes("Box >> x: i$0t\n\t^ it roll"), "Dice?");
}

#[test]
fn what_the_code_shows_narrows_a_send() {
    assert_eq!(targets("Dice new roll si$0des"), "Square>>sides");
    assert_eq!(targets("Box new si$0des"), "Shape>>sides");
    assert_eq!(targets("3 si$0des"), "");
}

#[test]
fn a_guess_ranks_a_send_and_hides_nothing() {
    assert_eq!(
        targets("Box >> x: aDice\n\t^ aDice si$0des"),
        "Dice>>sides, Shape>>sides, Square>>sides"
    );
    assert_eq!(
        targets("Box >> x: aSquare\n\t^ aSquare si$0des"),
        "Square>>sides, Dice>>sides, Shape>>sides"
    );
    assert_eq!(
        targets("Box >> x: it\n\tit area.\n\t^ it si$0des"),
        "Shape>>sides, Square>>sides, Dice>>sides"
    );
}

#[test]
fn what_lies_past_the_budget_is_unknown_and_hides_nothing() {
    let relay = |count| {
        let steps: String =
            (0..count).map(|n| format!("Dice >> m{n}\n\t^ self m{}\n", n + 1)).collect();
        targets(&format!("{steps}Dice >> m{count}\n\t^ Box new\nDice new m0 si$0des"))
    };
    assert_eq!(relay(3), "Shape>>sides");
    assert_eq!(relay(10), "Dice>>sides, Shape>>sides, Square>>sides");

    let padded =
        format!("Dice >> m\n\t\"{}\"\n\t^ Box new\nDice new m si$0des", "-".repeat(20_000));
    assert_eq!(targets(&padded), relay(10));
    assert_eq!(
        targets(&format!("{}it si$0des", "it := Box new.\n".repeat(5_000))).split(", ").count(),
        3
    );
}

#[test]
fn recursion_and_long_chains_end() {
    assert_eq!(
        classes("Dice >> a\n\t^ self b\nDice >> b\n\t^ self a\nit$0 := Dice new a"),
        "unknown"
    );
    let chain = format!("Dice new{} si$0des", " yourself".repeat(100_000));
    assert!(targets(&chain).contains("Dice>>sides"));
}
