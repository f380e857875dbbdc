use expect_test::{Expect, expect};

use super::{apply, check, check_not_offered};

/// Each body goes in a method `Jar >> it: n`.
fn check_each(title: &str, bodies: &[&str], expected: Expect) {
    let after = bodies.iter().map(|body| apply(title, &format!("Jar >> it: n [ {body} ]\n")));
    expected.assert_eq(&after.collect::<Vec<_>>().join("----\n"));
}

#[test]
fn a_variable_goes_before_its_statement_in_the_innermost_block() {
    check(
        "Extract variable",
        "Jar >> it: all [\n\t| size |\n\tall do: [ :each |\n\t\tsize := 2 * $0(each size)$0 ]\n]",
        expect![[r#"
            Jar >> it: all [
            	| size |
            	all do: [ :each |
            		| size2 |
            		size2 := each size.
            		size := 2 * size2 ]
            ]"#]],
    );
    check(
        "Extract variable",
        "Transcript cr.\nTranscript show: $0Date today$0",
        expect![[r#"
        Transcript cr.
        date := Date today.
        Transcript show: date"#]],
    );
    check_each(
        "Extract variable",
        &[
            "$0n sqrt$0",
            "n foo:$0(n bar)$0baz: 1",
            "^ n size + $0n first$0",
            "n next; put: $0'a'$0",
        ],
        expect![[r#"
            Jar >> it: n [ | sqrt | sqrt := n sqrt ]
            ----
            Jar >> it: n [ | bar | bar := n bar. n foo: bar baz: 1 ]
            ----
            Jar >> it: n [ | first | first := n first. ^ n size + first ]
            ----
            Jar >> it: n [ | string | string := 'a'. n next; put: string ]
        "#]],
    );
}

#[test]
fn a_variable_is_assigned_in_place_where_moving_it_would_reorder_effects() {
    check_each(
        "Extract variable (assigned in place",
        &[
            "^ n next - $0n next$0",
            "n clear; add: $0n size$0",
            "| a | a := 1. ^ a + $0((a := 2) + 1)$0",
        ],
        expect![[r#"
            Jar >> it: n [ | next | ^ n next - (next := n next) ]
            ----
            Jar >> it: n [ | size | n clear; add: (size := n size) ]
            ----
            Jar >> it: n [ | a value | a := 1. ^ a + (value := (a := 2) + 1) ]
        "#]],
    );
    let field = "Object << #Jar slots: { #level }\nJar >> it [ ^ level + $0self refill$0 ]";
    check(
        "Extract variable (assigned in place",
        field,
        expect![[r#"
        Object << #Jar slots: { #level }
        Jar >> it [ | refill | ^ level + (refill := self refill) ]"#]],
    );
}

#[test]
fn what_has_no_value_of_its_own_is_not_extracted() {
    for body in
        ["$0super$0 it", "n cr; $0tab$0", "| a | $0a$0 := 1", "1 + $02 * 3$0", "$0n size$0 + ("]
    {
        check_not_offered("Extract", &format!("Jar >> it: n [ {body} ]"));
    }
}

#[test]
fn a_method_takes_the_place_and_protocol_of_its_origin() {
    check(
        "Extract method",
        "Class { #name : 'Jar', #superclass : 'Object' }\n\n{ #category : 'it\\'s' }\nJar class >> it: all [\n\
         \t| sum unit |\n\tall ifNotNil: [\n\t\t$0\"Add up.\"\n\t\tunit := 'a\n\t\tb'.\n\t\tsum := 0.\n\n\
         \t\tall do: [ :each |\n\t\t\tsum := sum + each + unit size ].$0\n\t\t^ sum ]\n]\n",
        expect![[r#"
            Class { #name : 'Jar', #superclass : 'Object' }

            { #category : 'it\'s' }
            Jar class >> it: all [
            	| sum |
            	all ifNotNil: [
            		sum := self extracted: all.
            		^ sum ]
            ]

            { #category : 'it\'s' }
            Jar class >> extracted: all [

            	| sum unit |
            	"Add up."
            	unit := 'a
            		b'.
            	sum := 0.

            	all do: [ :each |
            		sum := sum + each + unit size ].
            	^ sum
            ]
        "#]],
    );
}

#[test]
fn methods_from_expressions() {
    check_each(
        "Extract method",
        &[
            "^ 1 + $0(2 * 3)$0",
            "| a | a := 2. ^ ($0n max: a$0) negated",
            "| a | $0a := n + 1.$0 ^ a",
            "^ n collect: [ :each | $0each printNl. each + 1$0 ]",
            "^ $0[ :each | each + n ]$0",
            "$0\"What it does.\" n cr$0",
        ],
        expect![[r#"
            Jar >> it: n [ ^ 1 + self extracted ]

            Jar >> extracted [
            	^ 2 * 3
            ]
            ----
            Jar >> it: n [ | a | a := 2. ^ (self extracted: n a: a) negated ]

            Jar >> extracted: n a: a [
            	^ n max: a
            ]
            ----
            Jar >> it: n [ | a | a := self extracted: n. ^ a ]

            Jar >> extracted: n [
            	^ n + 1
            ]
            ----
            Jar >> it: n [ ^ n collect: [ :each | self extracted: each ] ]

            Jar >> extracted: each [
            	each printNl. ^ each + 1
            ]
            ----
            Jar >> it: n [ ^ self extracted: n ]

            Jar >> extracted: n [
            	^ [ :each | each + n ]
            ]
            ----
            Jar >> it: n [ "What it does." self extracted: n ]

            Jar >> extracted: n [
            	n cr
            ]
        "#]],
    );
}

#[test]
fn a_variable_that_is_read_and_assigned_travels_both_ways() {
    check_each(
        "Extract method",
        &[
            "| a | a := 0. n do: [ :each | $0each cr. a := a + each$0 ]. ^ a",
            "| a | a := 0. $0n ifTrue: [ a := 1 ]$0. ^ a",
            "| a | a := 0. [ a < n ] whileTrue: [ $0n cr. a := n next$0 ]",
        ],
        expect![[r#"
            Jar >> it: n [ | a | a := 0. n do: [ :each | a := self extracted: a each: each ]. ^ a ]

            Jar >> extracted: initialA each: each [
            	| a |
            	a := initialA.
            	each cr. a := a + each.
            	^ a
            ]
            ----
            Jar >> it: n [ | a | a := 0. a := self extracted: n a: a. ^ a ]

            Jar >> extracted: n a: initialA [
            	| a |
            	a := initialA.
            	n ifTrue: [ a := 1 ].
            	^ a
            ]
            ----
            Jar >> it: n [ | a | a := 0. [ a < n ] whileTrue: [ a := self extracted: n ] ]

            Jar >> extracted: n [
            	| a |
            	n cr. a := n next.
            	^ a
            ]
        "#]],
    );
}

#[test]
fn a_return_moves_only_if_the_method_always_ends_there() {
    check_each(
        "Extract method",
        &["n cr. $0n ifTrue: [ ^ 1 ]. n tab$0", "n ifTrue: [ $0n cr. ^ 1$0 ]. ^ 2"],
        expect![[r#"
            Jar >> it: n [ n cr. ^ self extracted: n ]

            Jar >> extracted: n [
            	n ifTrue: [ ^ 1 ]. n tab
            ]
            ----
            Jar >> it: n [ n ifTrue: [ ^ self extracted: n ]. ^ 2 ]

            Jar >> extracted: n [
            	n cr. ^ 1
            ]
        "#]],
    );
}

#[test]
fn a_method_is_not_extracted_where_behaviour_could_change() {
    for body in [
        "$0n ifTrue: [ ^ 1 ]$0. ^ 2",
        "$0thisContext sender$0 printNl",
        "| a b | $0a := 1. b := 2$0. ^ a + b",
        "| a b | a := 1. b := $0[ a ]$0. a := 2. ^ b value",
        "| b | b := $0[ :k | b value: k - 1 ]$0. ^ b",
        "| a b | a := 1. b := [ a := a + 1 ]. ^ $0b value + a$0",
        "| a b | b := [ a ]. $0a := 1. b value$0. ^ 0",
        "| a | $0n onClick: [ a := 1 ]$0. ^ a",
        "| a | [ $0a := 1. n fail$0. n cr ] on: Error do: [ ^ a ]",
        "| a | ^ $0(a := n) size$0 + a",
        "| a | n collect: [ :each | $0a := each. 1$0 ]. ^ a",
    ] {
        check_not_offered("Extract method", &format!("Jar >> it: n [ {body} ]"));
    }
    check_not_offered("Extract method", "$01 + 2$0");
}

#[test]
fn the_new_selector_overrides_nothing() {
    check(
        "Extract method",
        "Pot >> extracted [ ]\nJar >> it\n\t^ $01 + 2$0\n",
        expect![[r#"
        Pot >> extracted [ ]
        Jar >> it
        	^ self extracted2

        Jar >> extracted2
        	^ 1 + 2
    "#]],
    );
}
