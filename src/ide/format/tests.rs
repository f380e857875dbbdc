use expect_test::{Expect, expect};

use super::{DEFAULT_WIDTH, format};
use crate::syntax::{TextRange, TextSize};

/// Also holds that a second pass changes nothing. Tabs are shown as four spaces.
fn check(text: &str, expected: Expect) {
    let formatted = format(text, None, DEFAULT_WIDTH).apply(text);
    expected.assert_eq(&formatted.replace('\t', "    "));
    assert_eq!(format(&formatted, None, DEFAULT_WIDTH).edits, []);
}

#[test]
fn spaces_tokens() {
    check(
        "A class>>at:i put:v[|a b|<foo:#+ >a:=i -1.b:=( a,v )size.^[:x:y|{x@y . -1}]value:#(1  $a)]\n",
        expect![[r#"
        A class >> at: i put: v [
            | a b |
            <foo: #+ >
            a := i - 1.
            b := (a , v) size.
            ^ [ :x :y | { x @ y. -1 } ] value: #(1  $a)
        ]
    "#]],
    );
}

#[test]
fn sets_the_method_comment_apart_and_keeps_one_blank_line() {
    check(
        "A >> m [ \"Why.\" self one.\n\n\n\nself two. \"trailing\"\n\"leading\"\nself three\n\n]\n",
        expect![[r#"
        A >> m [
            "Why."

            self one.

            self two. "trailing"
            "leading"
            self three
        ]
    "#]],
    );
}

#[test]
fn splits_cascades_branches_and_blocks_of_several_statements() {
    check(
        "A >> m [ x do: [:e | | t | t := e. t go]. ^ x ifTrue: [B new a: 1 b: 2; c] ifFalse: [2] ]\n",
        expect![[r#"
        A >> m [
            x do: [ :e |
                | t |
                t := e.
                t go ].
            ^ x
                ifTrue: [
                    B new
                        a: 1 b: 2;
                        c ]
                ifFalse: [ 2 ]
        ]
    "#]],
    );
}

#[test]
fn breaks_long_messages() {
    check(
        "self assert: (aRatherLongReceiverName aRatherLongSelector: 100) equals: anotherRatherLongName size.
        greeting := 'a rather long piece of text' , anotherRatherLongName printString , ' and yet more text'.
        aRatherLongReceiverName aRatherLongSelector ifTrue: [ ^ anotherRatherLongName printString size ].
        (aRatherLongReceiverName between: anotherRatherLongName first and: anotherRatherLongName last) ifTrue: [ 1 ].
        self add: (Point new x: 1; y: 2).
        { aRatherLongReceiverName -> 1. anotherRatherLongName -> 2. aRatherLongSelector -> 3. 4 -> 5 }\n",
        expect![[r#"
            self
                assert: (aRatherLongReceiverName aRatherLongSelector: 100)
                equals: anotherRatherLongName size.
            greeting := 'a rather long piece of text' , anotherRatherLongName printString
                , ' and yet more text'.
            aRatherLongReceiverName aRatherLongSelector ifTrue: [
                ^ anotherRatherLongName printString size ].
            (aRatherLongReceiverName
                    between: anotherRatherLongName first
                    and: anotherRatherLongName last)
                ifTrue: [ 1 ].
            self add: (Point new
                x: 1;
                y: 2).
            {
                aRatherLongReceiverName -> 1.
                anotherRatherLongName -> 2.
                aRatherLongSelector -> 3.
                4 -> 5 }
        "#]],
    );
}

#[test]
fn closes_a_receiving_block_on_its_own_line() {
    check(
        "[ a one. a two ] on: Error do: [ :e | e return ].\n",
        expect![[r#"
        [
            a one.
            a two
        ] on: Error do: [ :e | e return ].
    "#]],
    );
}

#[test]
fn keeps_the_rows_of_literal_arrays_and_the_inside_of_texts() {
    check(
        "A >> m [\n^ #(\n   (1    2)\n (30   4)) , 'one\n  two' \"three\n four\"\n]\n",
        expect![[r#"
        A >> m [
            ^ #(
                (1    2)
                (30   4)) , 'one
          two' "three
         four"
        ]
    "#]],
    );
}

#[test]
fn leaves_tonel_metadata_alone() {
    check(
        "\"Doc\"\nClass {  #name:'A' }\n\n\n{#category:#x}\nA>>m[^1]\n",
        expect![[r#"
        "Doc"
        Class {  #name:'A' }


        {#category:#x}
        A >> m [
            ^ 1
        ]
    "#]],
    );
}

#[test]
fn formats_listings() {
    check(
        "Object<<#A slots:{#x};package:'P'\n\nA subclass: #B instanceVariableNames: 'y' package: 'P'\n\nA>>m\n|t|\n^t\n\nA new m.A new\n",
        expect![[r#"
            Object << #A
                slots: { #x };
                package: 'P'

            A subclass: #B
                instanceVariableNames: 'y'
                package: 'P'

            A >> m
                | t |
                ^ t

            A new m.
            A new
        "#]],
    );
}

#[test]
fn formats_the_methods_of_a_file_out() {
    check(
        "A  subclass: #B!\n!B methodsFor: 'x'!\nat:i ^'a!!',i! !\n",
        expect![[r#"
        A  subclass: #B!
        !B methodsFor: 'x'!
        at: i
            ^ 'a!!' , i! !
    "#]],
    );
}

#[test]
fn keeps_each_line_end() {
    let text = "A >> m [\r\n  a.\n  b. c\r]";
    assert_eq!(format(text, None, DEFAULT_WIDTH).apply(text), "A >> m [\r\n\ta.\n\tb.\r\n\tc\r]");
}

#[test]
fn leaves_broken_code_alone() {
    check(
        "A>>one[^(1+2]\nA>>two[^2]\nx:=3+.\n",
        expect![[r#"
        A>>one[^(1+2]
        A >> two [
            ^ 2
        ]
        x:=3+.
    "#]],
    );
}

#[test]
fn refuses_a_layout_that_would_be_read_differently() {
    let formatting = format("s:=#x. Point >> s", None, DEFAULT_WIDTH);
    assert_eq!(formatting.edits, []);
    assert!(formatting.errors[0].message.contains("left alone"));
}

#[test]
fn a_selection_limits_edits_to_its_lines() {
    let text = "A>>m[\na:=1.\nb:=2.\nc:=3]\n";
    let second_statement = TextRange::at(TextSize::of("A>>m[\na:=1.\n"), TextSize::of("b:=2.\n"));
    assert_eq!(
        format(text, Some(second_statement), DEFAULT_WIDTH).apply(text),
        "A>>m[\na:=1.\n\tb := 2.\nc:=3]\n"
    );
}

#[test]
fn wraps_a_very_long_chain() {
    let text = format!("1{}", "+2 abs".repeat(20_000));
    let formatted = format(&text, None, DEFAULT_WIDTH).apply(&text);
    assert!(formatted.lines().all(|line| (8..=88).contains(&line.len())));
}
