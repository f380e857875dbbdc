use expect_test::{Expect, expect};

use super::render;
use crate::syntax::{
    SyntaxErrorKind,
    limits::{
        MAX_ERRORS_PER_FILE, MAX_EXPONENT, MAX_FILE_BYTES, MAX_NESTING, MAX_NUMBER_LENGTH,
        MAX_TRAITS,
    },
    outline, script_body,
};

/// Each of `bodies` goes in a method of its own, in Tonel and in a listing.
fn check_bodies(bodies: &[&str], expected: Expect) {
    let mut shown = String::new();
    for body in bodies {
        let tonel = format!(
            "Extension {{ #name : 'A' }}\nA >> m [\n\t{body}\n]\n\n{{ #category : 'x' }}\nA >> next [\n\t\"ok\" ^ 'ok'\n]\n"
        );
        let listing = format!("A >> m\n\t{body}\n\nA >> next\n\t\"ok\" ^ 'ok'\n");
        assert!(render::file(&listing).contains("A>>next = ^\"ok\"\nerror"), "{listing}");
        let rendered = render::file(&tonel);
        let (before, after) = rendered.split_once("A>>next (x) = ^\"ok\"\n").unwrap();
        shown += before.split_once("A>>m = ").unwrap().1;
        shown.extend(after.lines().map(|error| format!("  {error}\n")));
    }
    expected.assert_eq(&shown);
}

fn kinds(text: &str) -> Vec<SyntaxErrorKind> {
    outline(text).errors.iter().map(|error| error.kind).collect()
}

#[test]
fn half_typed_code_keeps_its_shape() {
    check_bodies(
        &[
            "x at: 1 put: ",
            "^",
            "x := ",
            "x + . y",
            "x foo; ",
            "at: 1",
            "[ :a : | a ]",
            "x foo: #",
            "<primitive: >",
        ],
        expect![[r##"
        (x at:put: 1 ?)
          error at "put:": expected an expression after `put:`, found `]`
        ^?
          error at "^": expected an expression after `^`, found `]`
        x := ?
          error at ":=": expected an expression after `:=`, found `]`
        (x + ?). y
          error at "+": expected an expression after `+`, found `.`
        (x; (_ foo) _)
          error at ";": expected a message after `;`, found `]`
        (? at: 1)
          error at "at:": expected a receiver before `at:`
        [a : a]
          error at ":": expected an argument's name after `:`, found `|`
        (x foo: #)
          error at "#": expected a name, an operator, `'`, `(` or `[` after `#`
        <primitive: Nil> 
          error at "primitive:": expected a literal after `primitive:`, found `>`
    "##]],
    );
}

#[test]
fn unclosed_and_stray_delimiters() {
    check_bodies(
        &[
            "x do: [ :e | e foo",
            "^ (x foo: { 1",
            "(x do: [ 1 ) size",
            "#(1 2",
            "| a b\n\ta := 1",
            "x foo ]. y",
            "x ) foo",
            "x := 'abc.\n\ty foo",
            "\"abc\n\ty foo",
        ],
        expect![[r##"
            (x do: [e: (e foo)])
              error at "[": expected `]` to close this `[` before the end of the method
            ^(x foo: {1})
              error at "{": expected `}` to close this `{`, found `]`
            ((x do: [: 1]) size)
              error at "[": expected `]` to close this `[`, found `)`
            #(1 2 #])
              error at "#(": expected `)` to close this `#(`, found the next method
            |a b| a := 1
              error at "|": expected `|` to close this `|`, found `a`
            (x foo). y
              error at "]": unexpected `]`: no block is open
            (x foo)
              error at ")": unexpected `)`: no `(` is open
            x := (("" y) foo)
              error at "'abc.": expected `'` to close this string
            (y foo)
              error at "\"abc": expected `"` to close this comment
        "##]],
    );
}

#[test]
fn misplaced_tokens() {
    check_bodies(
        &[
            "self foo\n\tx := 3",
            "x foo 3",
            "x; foo",
            "self := 1",
            "[ :a a ]",
            "x ` y",
            "#[ 1 256 ]",
            "37r1",
            "2r2",
        ],
        expect![[r#"
        (SelfRef foo). x := 3
          error at "x": expected `.` or a message before `x`
        (x foo). 3
          error at "3": expected `.` or a message before `3`
        (x foo)
          error at ";": expected a message before `;`
        SelfRef. 1
          error at ":=": expected a variable's name before `:=`, at the start of an expression
        [a: a]
          error at "a": expected `|` after `a`, found `a`
        (x y)
          error at "`": unexpected backquote
        [1]
          error at "256": expected an integer from 0 to 255
        ?
          error at "37r1": expected a base from 2 to 36 before `r`
        ?
          error at "2r2": expected a digit of base 2 after `r`
    "#]],
    );
}

#[test]
fn broken_headers_and_metadata() {
    let text = "Class { #name : 'A' #package : 'P'\n\nA >>\nA >> at: [ ]\nA > typo [ ^ 1 ]\n{ #category : 'x }\nA >> one\n\t^ 1\n]\nA >> two [\n\t^ 2\nA >> three [ ]";
    expect![[r##"
        Class A, Fixed, in P
        A>>at: = 
        A>>one = ^1
        A>>two = ^2
        A>>three = 
        error at "#package": expected `,` before `#package`
        error at ">>": expected a selector after `>>`, found the next method
        error at "at:": expected an argument's name after `at:`, found `[`
        error at "A": expected a header such as `Point >> x [` before `A`
        error at "{ #category : 'x }": expected metadata such as `{ #category : 'accessing' }`
        error at "one": expected `[` after `one`, found `^`
        error at "[": expected `]` to close this method
    "##]]
    .assert_eq(&render::file(text));
}

#[test]
fn a_chunk_ends_whatever_is_open() {
    expect![[r#"
        A>>one (x) = ^[: ""]
        A>>two (x) = ^2
        error at "'a": expected `'` to close this string
    "#]]
    .assert_eq(&render::file("!A methodsFor: 'x'!\none ^ [ 'a!\ntwo ^ 2! !"));
}

#[test]
fn pasted_characters_come_with_their_replacement() {
    let mut text = "A >> m\n\u{A0}\u{A0}“Why.” x ← ‘a’ size − 1.\n\t↑ x".to_owned();
    let errors = outline(&text).errors;
    let messages: String = errors.iter().map(|error| format!("{}\n", error.message)).collect();
    expect![[r#"
        a non-breaking space (U+00A0) is not white space in Smalltalk
        a non-breaking space (U+00A0) is not white space in Smalltalk
        the curly quote `“` (U+201C) stands where `"` is meant
        the arrow `←` (U+2190) stands where `:=` is meant
        the curly quote `‘` (U+2018) stands where `'` is meant
        the minus sign `−` (U+2212) stands where `-` is meant
        the arrow `↑` (U+2191) stands where `^` is meant
    "#]]
    .assert_eq(&messages);
    for error in errors.iter().rev() {
        assert_eq!(error.kind, SyntaxErrorKind::PastedCharacter);
        text.replace_range(
            std::ops::Range::<usize>::from(error.range),
            error.replacement.as_ref().unwrap(),
        );
    }
    assert_eq!(render::file(&text), "A>>m = x := ((\"a\" size) - 1). ^x\n");
}

#[test]
fn another_dialect_gets_one_message() {
    let texts = [
        "Object subclass: Bell [\n  | size |\n  ring [ ^1 ]\n]\nBell class >> new [ ^2 ]",
        "accessing\nsize: anInteger\n\tsize := anInteger",
        "*Tower\nring\n\tself notify",
        "category: 'ringing'\nmethod: Bell\nring\n\t^ 1\n%\n",
        "'From Cuis 6.0'!\n!provides: 'Tower' 1 0!\n",
        "PROGRAM Main\nVAR\n  x : INT;\nEND_VAR\n",
        "greeting(name) ::= <<\nHello <name>\n>>\n",
        "\x7FELF\x02\0\0\0",
        &"let x = f(1);\n".repeat(30),
    ];
    for text in texts {
        assert_eq!(kinds(text), [SyntaxErrorKind::OtherDialect], "{text}");
    }
    expect![[r#"
        error at "Object subclass: Bell [": this file is not read: it is in GNU Smalltalk's bracket syntax, not Tonel, a listing or a file-out
        error at "accessing": this file is not read: it is a FileTree method; convert the repository to Tonel
        error at "*Tower": this file is not read: it is a FileTree method; convert the repository to Tonel
        error at "method: Bell": this file is not read: it is a GemStone Topaz script; export the package as Tonel
        error at "'From Cuis 6.0'!": this file is not read: it is a file-out of Cuis Smalltalk, with syntax that Pharo lacks
        error at "PROGRAM Main": this file is not read: it is IEC 61131-3 Structured Text, not Smalltalk
        error at "greeting(name) ::= <<": this file is not read: it is a StringTemplate template, not Smalltalk
        error at "\u{7f}ELF\u{2}\0\0\0": this file is not read: it holds binary data
        error at "let x = f(1);": this file is not read: it does not look like Smalltalk
    "#]].assert_eq(&texts.map(render::file).concat());
}

#[test]
fn nesting_is_limited() {
    for (open, close) in [("(", ")"), ("[", "]"), ("{", "}"), ("#(", ")")] {
        let nested = |depth| format!("A >> m [ {} 1 {} ]", open.repeat(depth), close.repeat(depth));
        assert_eq!(kinds(&nested(MAX_NESTING)), []);
        assert_eq!(kinds(&nested(MAX_NESTING + 1)), [SyntaxErrorKind::OverLimit]);
    }
    assert!(!kinds(&"[(".repeat(50_000)).is_empty());
    assert!(!kinds(&format!("Class {{ #name : {}", "[".repeat(50_000))).is_empty());
}

#[test]
fn numbers_are_limited() {
    let in_method = |number: &str| kinds(&format!("A >> m [ ^ {number} ]"));
    assert_eq!(in_method(&format!("1e{MAX_EXPONENT} + {}", "9".repeat(MAX_NUMBER_LENGTH))), []);
    for number in
        ["1e999999999", "1.0e-99999999999999", "1s10001", &"9".repeat(MAX_NUMBER_LENGTH + 1)]
    {
        assert_eq!(in_method(number), [SyntaxErrorKind::OverLimit]);
    }
}

#[test]
fn compositions_are_limited() {
    let using = |count| kinds(&format!("A << #B traits: {}", vec!["T - {#a}"; count].join(" + ")));
    assert_eq!(
        (using(MAX_TRAITS), using(MAX_TRAITS + 1)),
        (vec![], vec![SyntaxErrorKind::OverLimit])
    );
}

#[test]
fn file_size_and_error_count_are_limited() {
    assert_eq!(kinds(&" ".repeat(MAX_FILE_BYTES + 1)), [SyntaxErrorKind::OverLimit]);
    assert_eq!(kinds(&"A >> m [ ^ ]\n".repeat(MAX_ERRORS_PER_FILE * 2)).len(), MAX_ERRORS_PER_FILE);
}

#[test]
fn chains_have_no_limit() {
    for (link, count) in [("1 + ", 100_000), ("x := ", 20_000)] {
        let text = format!("{}1", link.repeat(count));
        let body = script_body(&text, &outline(&text));
        assert_eq!((body.errors.len(), body.exprs.len()), (0, 2 * count + 1));
    }
}
