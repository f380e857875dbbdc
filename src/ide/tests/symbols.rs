use super::*;

fn check_outline(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let symbols = document_symbols(&fixture.model, fixture.files[0]);
    assert!(symbols.is_sorted_by(|a, b| a.full_range.end() <= b.full_range.start()));
    expected.assert_eq(&lines(symbols.iter().map(|symbol| {
        assert!(symbol.children.iter().all(|it| symbol.full_range.contains_range(it.full_range)));
        let children: Vec<&str> = symbol.children.iter().map(|it| it.name.as_str()).collect();
        format!("{:?} {} {children:?}", symbol.kind, symbol.name)
    })));
}

fn search(query: &str) -> Vec<NavigationTarget> {
    workspace_symbols(&with_shapes("").model, query)
}

#[test]
fn a_tonel_class_holds_its_variables_and_methods() {
    let text = "Class { #name : 'A', #superclass : 'Object', #instVars : [ 'x' ], #classVars : [ 'Y' ] }\n\
        { #category : 'making' }\nA class >> new [ ]\nA >> at: i put: v [ ]";
    check_outline(
        text,
        expect![[r#"
        Class A ["x", "Y", "class >> new", "at:put:"]
    "#]],
    );
}

#[test]
fn a_method_apart_from_its_class_stands_alone() {
    check_outline(
        "Object << #A\nA >> a\n\t^ 1\nTrait << #T\nA class >> b\n\t^ 1\n3 + 4",
        expect![[r#"
        Class A ["a"]
        Trait T []
        Method A class >> b []
    "#]],
    );
}

#[test]
fn search_is_fuzzy_and_puts_the_best_first() {
    assert_eq!(label(&search("Sqre")[0]), "Square");
    assert_eq!(label(&search("mvByTurn")[0]), "Shape>>moveBy:turning:");
    assert_eq!(labels(&search("sides")[..3]), "Shape>>sides, Square>>sides, Dice>>sides");
}

#[test]
fn search_within_a_class() {
    assert_eq!(search("Dice>>si")[0].name, "Dice>>sides");
    assert_eq!(search("Shape >> #label")[0].name, "Shape>>label:");
    assert_eq!(search("Shape class>>lab")[0].name, "Shape class>>labelled:");
}

#[test]
fn a_search_is_cut_at_the_limit() {
    assert_eq!(search("e").len(), super::super::symbols::MAX_WORKSPACE_SYMBOLS);
}
