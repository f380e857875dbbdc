use super::*;

fn check(code: &str, expected: Expect) {
    let fixture = with_shapes(code);
    expected.assert_eq(&hover(&fixture.model, fixture.position()).unwrap().markup.markdown());
}

fn scope(code: &str) -> String {
    let fixture = with_shapes(code);
    let text = hover(&fixture.model, fixture.position()).unwrap().markup.plain();
    text.split("\n\n").nth(1).unwrap().to_owned()
}

#[test]
fn a_super_send_shows_the_lookup_path_and_the_comment() {
    check(
        "Square >> x\n\t^ super si$0des",
        expect![[r#"
        ```smalltalk
        Shape >> sides
        ```

        `super` from Square: Box (no) -> Shape>>sides

        ---

        How many \*straight\* edges there are."#]],
    );
}

#[test]
fn a_self_send_names_the_overrides() {
    check(
        "Shape >> x\n\t^ self ar$0ea",
        expect![[r#"
        ```smalltalk
        Shape >> area
        ```

        `self` in Shape: Shape>>area

        In subclasses: Box>>area."#]],
    );
}

#[test]
fn a_guessed_receiver_is_called_a_guess_and_a_comment_is_inherited() {
    check(
        "Dice >> x: aSquare\n\t^ aSquare si$0des",
        expect![[r#"
        ```smalltalk
        Square >> sides
        ```

        Probably sent to a Square: Square>>sides

        May also reach: Dice>>sides, Shape>>sides.

        ---

        How many \*straight\* edges there are.

        (Comment of Shape>>sides.)"#]],
    );
}

#[test]
fn a_failed_lookup_shows_where_it_ended() {
    check(
        "Morph << #Clock\nClock >> x\n\t^ self ti$0ck",
        expect![[r#"
        ```smalltalk
        #tick
        ```

        `self` in Clock: Clock (no) -> Morph (not loaded)"#]],
    );
}

#[test]
fn a_trait_s_method_shows_its_holder() {
    check(
        "Trait << #T\nT >> t\n\t\"Two.\"\n\t\"1 + 1 >>> 2\"\nObject << #U traits: { T }\nU new t$0",
        expect![[r#"
        ```smalltalk
        T >> t
        ```

        Sent to an U: U>>t (from T>>t)

        ---

        Two.

        ```smalltalk
        1 + 1 >>> 2
        ```"#]],
    );
}

#[test]
fn a_class_shows_its_definition() {
    check(
        "Sha$0pe new",
        expect![[r#"
        ```smalltalk
        Object << #Shape
        	slots: { #label };
        	sharedVariables: { #Made };
        	package: 'Shapes'
        ```

        Inherits from Object, ProtoObject."#]],
    );
}

#[test]
fn a_method_header_shows_its_relatives() {
    check(
        "Box >> si$0des\n\t^ 4",
        expect![[r#"
        ```smalltalk
        Box >> sides
        ```

        Overrides Shape>>sides.

        Overridden by Square>>sides.

        ---

        How many \*straight\* edges there are.

        (Comment of Shape>>sides.)"#]],
    );
}

#[test]
fn a_variable_names_its_scope() {
    assert_eq!(scope("Box >> x: a\n\t^ a$0"), "Argument of Box>>x:.");
    assert_eq!(scope("Box >> x\n\t^ [ | a | a$0 ]"), "Temporary of a block in Box>>x.");
    assert_eq!(scope("Box >> x\n\t^ lab$0el"), "Instance variable of Shape, inherited by Box.");
    assert_eq!(scope("Box class >> x\n\t^ Ma$0de"), "Class variable of Shape.");
    let pooled = "Object << #P sharedPools: { Shape }\nP >> x\n\t^ Ma$0de";
    assert_eq!(scope(pooled), "Variable of the pool Shape.");
    assert_eq!(scope("Tran$0script cr"), "Built-in global variable.");
}

#[test]
fn fenced_code_in_a_comment_shows_as_code() {
    let fixture = with_shapes("Dice >> us$0e\n\t\"So:\n```st\nDice new\n\troll\n```\n<b>\"");
    let markdown = hover(&fixture.model, fixture.position()).unwrap().markup.markdown();
    assert!(
        markdown.ends_with("So:\n\n```smalltalk\nDice new\n\troll\n```\n\n\\<b>"),
        "{markdown}"
    );
}

#[test]
fn a_long_comment_is_cut() {
    let comment = "line\n\t".repeat(describe::MAX_COMMENT_LINES + 5);
    let fixture = with_shapes(&format!("Dice >> lo$0ng\n\t\"{comment}\""));
    let text = hover(&fixture.model, fixture.position()).unwrap().markup.plain();
    assert_eq!(text.matches("line").count(), describe::MAX_COMMENT_LINES);
}
