use super::*;

fn shown(fixture: &Fixture, found: Vec<Reference>) -> String {
    let place = |it: &Reference| fixture.show(FileRange { file: it.file, range: it.range });
    lines(found.iter().map(|it| format!("{:?} {}", it.role, place(it))))
}

fn check(code: &str, expected: Expect) {
    let fixture = with_shapes(code);
    expected.assert_eq(&shown(&fixture, references(&fixture.model, fixture.position(), true)));
}

#[test]
fn senders_include_symbols_pragmas_examples_and_any_receiver() {
    let code = "Box >> x\n\t<uses: #roll>\n\t\"Dice new roll >>> 1\"\n\t\"roll\"\n\t| roll |\n\
        \t3 ro$0ll; perform: #roll.\n\t^ #(1 (roll)), 'roll'\n\
        Trait << #T\nObject << #U traits: { T - { #roll } }";
    check(
        code,
        expect![[r#"
        Declaration Dice >> «roll»
        Symbol <uses: #«roll»>
        Send "Dice new «roll» >>> 1"
        Send 3 «roll»; perform: #roll.
        Symbol 3 roll; perform: #«roll».
        Symbol ^ #(1 («roll»)), 'roll'
        Symbol Object << #U traits: { T - { #«roll» } }
    "#]],
    );
}

#[test]
fn an_instance_variable_has_readers_and_writers_below_its_class_only() {
    let code = "Square >> x\n\twid$0th := [ :width | width ]\nDice >> x\n\t^ width\n\
        Trait << #T\nT >> t\n\t^ width\nBox << #U traits: { T }";
    check(
        code,
        expect![[r#"
        Declaration slots: { #«width» }
        Read ^ «width» * width
        Read ^ width * «width»
        Write «width» := [ :width | width ]
        Read ^ «width»
    "#]],
    );
}

#[test]
fn a_local_is_not_confused_with_one_that_it_hides() {
    check(
        "Box >> x\n\t| a |\n\ta := 1.\n\t[ :a | a ].\n\t^ a$0",
        expect![[r#"
        Declaration | «a» |
        Write «a» := 1.
        Read ^ «a»
    "#]],
    );
}

#[test]
fn a_class_is_used_in_code_and_in_definitions() {
    check(
        "Di$0ce << #Loaded\n{ Dice new. Smalltalk at: #Dice. [ :Dice | Dice ] }",
        expect![[r#"
        Declaration Object << #«Dice»
        Declaration «Dice» >> sides
        Declaration «Dice» >> roll
        Read «Dice» << #Loaded
        Read { «Dice» new. Smalltalk at: #Dice. [ :Dice | Dice ] }
        Symbol { Dice new. Smalltalk at: #«Dice». [ :Dice | Dice ] }
    "#]],
    );
}

#[test]
fn the_answer_is_the_same_before_and_after_indexing() {
    let mut fixture =
        Fixture::new("//- b.st\n3 zork.\n//- a.st\n4 zo$0rk.\n//- library/c.st\n5 zork.");
    let find = |it: &Fixture| shown(it, references(&it.model, it.position(), false));
    let before = find(&fixture);
    fixture.model.mention_indexer()();
    assert_eq!(before, find(&fixture));
    expect![[r#"
        Send a.st: 4 «zork».
        Send b.st: 3 «zork».
        Send library/c.st: 5 «zork».
    "#]]
    .assert_eq(&before);
}

#[test]
fn highlights_cover_every_keyword() {
    let fixture = with_shapes("Box new moveBy: 1 tur$0ning: 2");
    expect![[r#"
        Declaration Shape >> «moveBy:» distance turning: angle
        Declaration Shape >> moveBy: distance «turning:» angle
        Send Box new «moveBy:» 1 turning: 2
        Send Box new moveBy: 1 «turning:» 2
    "#]]
    .assert_eq(&shown(&fixture, highlights(&fixture.model, fixture.position())));
}
