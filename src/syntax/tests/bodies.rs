use super::render;
use crate::syntax::{
    Name, TextRange, TextSize, ast::LocalKind, examples, method_body, outline, outline::Side,
    outline_method_source, statements_body,
};

#[track_caller]
fn check(code: &str, expected: &str) {
    let body = statements_body(code, TextRange::up_to(TextSize::of(code)));
    assert_eq!(body.errors, []);
    assert_eq!(render::code(&body), expected);
}

#[test]
fn unary_binds_before_binary_before_keyword() {
    check("a at: b + c d * 2 put: (e f: 1)", "(a at:put: ((b + (c d)) * 2) (e f: 1))");
    check("^x:=y:=self new", "^x := y := (SelfRef new)");
}

#[test]
fn a_cascade_shares_the_last_receiver() {
    check("a b c: 1; d; + 2 e", "((a b); (_ c: 1) (_ d) (_ + (2 e)))");
}

#[test]
fn blocks_in_every_spacing() {
    check(
        "[]. [:a]. [ : a :b|a]. [:a:b||t|t]. [||1..2.]",
        "[: ]. [a: ]. [a b: a]. [a b: |t| t]. [: || 1. 2]",
    );
}

#[test]
fn a_minus_belongs_to_a_number_only_where_an_operand_starts() {
    check("3 -2. 3 - -2. 3@-2. #(3 -2 - 2)", "(3 - 2). (3 - -2). (3 @- 2). #(3 -2 #- 2)");
}

#[test]
fn reserved_names_are_plain_selectors() {
    check(
        "thisContext self nil. selfish. thisProcess",
        "((ThisContext self) nil). selfish. ThisProcess",
    );
}

#[test]
fn integers() {
    check(
        "#(16rFF 16rff -2r101 2r-101 36rZ 1_000 1e3 2r1e4 16r1e4)",
        "#(255 255 -5 -5 35 1000 1000 16 484)",
    );
    check("123456789012345678901234567890", "123456789012345678901234567890");
}

#[test]
fn floats_fractions_and_scaled_decimals() {
    check(
        "#(1.5 -0.0 1.5e2 1.0d-2 2r1.1 16rF.8 3r0.1 2r1.0e-1074)",
        "#(1.5 -0.0 150.0 0.01 1.5 15.5 0.3333333333333333 5e-324)",
    );
    check("#(25e-2 10e-1 1.25s2 1.50s 3s -2s3)", "#(0.25 1 5/4s2 3/2s2 3/1s0 -2/1s3)");
}

#[test]
fn letters_after_a_number_may_be_a_message() {
    check("1e. 4sqrt. 2exp. 3.x. 1e-x", "(1 e). (4 sqrt). (2 exp). 3. x. ((1 e) - x)");
}

#[test]
fn strings_characters_and_symbols() {
    check("{'it''s'. 'a\r\nb\nc'. $'. $ . $é}", r#"{"it's" "a\rb\rc" '\'' ' ' 'é'}"#);
    check("{#a:b:. ##a. #+. #'x y'''. #яблоко. #'#'}", "{#a:b: #a #+ #x y' #яблоко ##}");
}

#[test]
fn literal_arrays_hold_bare_words_and_punctuation() {
    check(
        "#(a b:c: nil true self (1) #(2) #[3 16r4] [ . ; ^ := + )",
        "#(#a #b:c: Nil True #self #(1) #(2) [3, 4] #[ #. #; #^ #:= #+)",
    );
}

#[test]
fn a_lone_method_may_hold_anything_in_column_zero() {
    let text =
        "\"Before\" at: i\n<primitive: 'at' error: code>\n| t |\n<pure>\nFlags >> i.\n^ i ! t";
    let outline = outline_method_source(text, Name::new("A"), Side::Class);
    assert_eq!((outline.errors.len(), outline.methods[0].selector.as_str()), (0, "at:"));
    let body = method_body(text, outline.form, &outline.methods[0]);
    assert_eq!(
        render::code(&body),
        r#"<primitive:error: "at" #code> <pure > |t| (Flags >> i). ^(i ! t)"#
    );
    assert!(body.locals.values().any(|local| local.kind == LocalKind::PrimitiveError));
}

#[test]
fn ranges_lie_in_the_file() {
    let text = "A >> one [ ]\nA >> two [ \"é\" ^ ((x + 1)) ]";
    let outline = outline(text);
    let body = method_body(text, outline.form, &outline.methods[1]);
    let sum = body.exprs.values().find(|expr| expr.parenthesized.is_some()).unwrap();
    assert_eq!((&text[sum.range], &text[sum.parenthesized.unwrap()]), ("x + 1", "((x + 1))"));
    assert_eq!(&text[body.comments[0]], "\"é\"");
}

#[test]
fn examples_are_comments_that_send_three_arrows() {
    let text = r#"A >> m [
        "3 max: 4 >>> 4"
        "| x | x := 1. x @ 2 >>> (1 @ 2)"
        "'a""b' size >>> 3"
        "Write (code >>> value) or '>>>' here."
        "Broken >>> )" ]"#;
    let outline = outline(text);
    let found = examples(text, &method_body(text, outline.form, &outline.methods[0]));
    let sides: Vec<_> =
        found.iter().map(|example| (&text[example.expression], &text[example.expected])).collect();
    assert_eq!(
        sides,
        [("3 max: 4", "4"), ("| x | x := 1. x @ 2", "(1 @ 2)"), ("'a\"\"b' size", "3")]
    );
    assert_eq!(render::code(&statements_body(text, found[2].code)), r#"(("a\"b" size) >>> 3)"#);
}
