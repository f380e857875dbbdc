use super::*;

fn items(code: &str) -> Vec<Completion> {
    let fixture = with_shapes(code);
    completions(&fixture.model, fixture.position()).map(|it| it.items).unwrap_or_default()
}

fn first(count: usize, code: &str) -> String {
    items(code).into_iter().take(count).map(|it| it.label).collect::<Vec<_>>().join(" ")
}

fn snippet(code: &str) -> String {
    items(code).remove(0).snippet.unwrap()
}

fn signatures(code: &str) -> String {
    let fixture = with_shapes(code);
    let Some(help) = signature_help(&fixture.model, fixture.position()) else {
        return String::new();
    };
    let shown = help.signatures.iter().map(|it| {
        let active = &it.label[it.parameters[help.active_parameter]];
        it.label.replace(active, &format!("«{active}»"))
    });
    shown.collect::<Vec<_>>().join(" / ")
}

#[test]
fn variables_come_in_scope_order() {
    let code = "Box >> x: argument\n\t| temporary |\n\t[ :sibling | ].\n\t[ :inner | $0 ]";
    assert_eq!(first(7, code), "inner argument temporary width label Made self");
}

#[test]
fn a_capital_asks_for_classes() {
    assert_eq!(first(1, "Box >> x: square\n\t^ Squ$0"), "Square");
    assert_eq!(first(2, "Box >> x: square\n\t^ squ$0"), "square Square");
    assert_eq!(first(1, "Squ$0 << #Tile"), "Square");
}

#[test]
fn selectors_are_ranked_by_the_receiver() {
    assert_eq!(first(2, "Dice new $0"), "roll sides");
    assert_eq!(first(3, "Dice new roll $0"), "sides area label:");
    assert_eq!(first(1, "Square >> x\n\tself label: 'a'; ar$0"), "area");
    assert_eq!(first(1, "Box lab$0"), "labelled:");
    assert!(!first(150, "Square >> x\n\tself ro$0").contains("roll"));
}

#[test]
fn an_unknown_receiver_may_be_sent_anything() {
    assert_eq!(first(1, "Box >> x: it\n\tit moveByT$0"), "moveBy:turning:");
    assert_eq!(first(2, "Box >> x: it\n\tit roll.\n\tit $0"), "roll sides");
}

#[test]
fn a_keyword_goes_to_the_whole_expression_before_it() {
    assert_eq!(first(1, "Dice >> + other\n\t^ Box new\nDice new + 3 moveByT$0"), "moveBy:turning:");
}

#[test]
fn keyword_messages_are_snippets() {
    assert_eq!(snippet("Box new moveByT$0"), "moveBy: ${1:distance} turning: ${2:angle}");
    assert_eq!(
        snippet("Dice >> \\\\ x\n\t^ 1\nDice >> + x\n\t^ 1\nBox new moveBy: 1 $0"),
        "turning: ${1:angle}"
    );
}

#[test]
fn operators_are_escaped_in_snippets() {
    let all = items("Dice >> \\\\ x\n\t^ 1\nDice new $0");
    let operator = all.iter().find(|it| it.label == "\\\\").unwrap();
    assert_eq!(operator.snippet.as_deref(), Some("\\\\\\\\ ${1:x}"));
}

#[test]
fn half_typed_code_completes() {
    assert_eq!(
        first(1, "Box >> x [\n\t(1 to: 3) do: [ :i | (Dice new rol$0\n\nBox >> y [ ]"),
        "roll"
    );
    assert_eq!(first(1, "Box >> x [\n\tself moveBy: $0\n]"), "width");
    assert_eq!(first(1, "Box >> x\n\tself area.\n\t$0\n\nBox >> y\n\t^ 1"), "width");
}

#[test]
fn comments_strings_and_declarations_offer_nothing() {
    for code in [
        "Box >> x\n\t\"wi$0\"",
        "Box >> x\n\t'wi$0'",
        "Box >> x\n\t| wi$0 |",
        "[ :wi$0 | ]",
        "12$0",
    ] {
        assert_eq!(first(1, code), "", "{code}");
    }
}

#[test]
fn symbols_complete_to_selectors() {
    assert_eq!(first(1, "x perform: #rol$0"), "roll");
}

#[test]
fn a_header_offers_what_can_be_overridden_abstract_methods_first() {
    assert_eq!(first(2, "Shape << #Disc\nDisc >> $0\n"), "area label:");
    assert_eq!(snippet("Box >> si$0\n"), "sides\n\n\t^ super sides$0");
    assert!(!first(150, "Square >> si$0\n").contains("sides"));

    let tonel =
        "\n//- Disc.class.st\nClass { #name : 'Disc', #superclass : 'Shape' }\n\nDisc >> lab$0\n";
    assert_eq!(snippet(tonel), "label: aString [\n\n\tsuper label: aString.\n\t$0\n]");
}

#[test]
fn a_long_list_is_cut_and_says_so() {
    let fixture = with_shapes("'a' $0");
    let list = completions(&fixture.model, fixture.position()).unwrap();
    assert_eq!(
        (list.items.len(), list.is_incomplete),
        (super::super::completion::MAX_COMPLETIONS, true)
    );
}

#[test]
fn signature_help_follows_the_keywords() {
    assert_eq!(
        signatures("Box >> x\n\tself moveBy: $0"),
        "Shape >> «moveBy: distance» / Shape >> «moveBy: distance» turning: angle"
    );
    assert_eq!(
        signatures("Box new moveBy: 1 turning: 2 + $0"),
        "Shape >> moveBy: distance «turning: angle»"
    );
    assert_eq!(
        signatures("Box new moveBy: (Box labelled: 'a$0') turning: 2"),
        "Shape class >> «labelled: aString»"
    );
    assert_eq!(signatures("Box new moveBy: [ 1$0 ]"), "");
    assert_eq!(signatures("Box new moveBy: 1. $0"), "");
}
