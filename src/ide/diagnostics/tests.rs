use expect_test::{Expect, expect};

use crate::{
    ide::{BodyCache, FileRange, Rule, diagnostics, fixture::Fixture},
    model::{Origin, SourceFile},
};

fn report(text: &str) -> String {
    let fixture = Fixture::new(text);
    let mut lines = String::new();
    for &file in &fixture.files {
        for it in diagnostics(&fixture.model, file, &mut BodyCache::default(), &[]) {
            let place = fixture.show(FileRange { file, range: it.range });
            lines += &format!("{place}\n    {:?} {}: {}\n", it.severity, it.rule, it.message);
        }
    }
    lines
}

fn check(text: &str, expected: Expect) {
    expected.assert_eq(&report(text));
}

#[track_caller]
fn check_quiet(text: &str) {
    assert_eq!(report(text), "");
}

#[test]
fn undeclared_variables() {
    check(
        "
        Object << #Jar slots: { #level }
        Jar >> fill [ levl := 1. ^ lid ]
        Jar class >> count [ ^ level ]
        ReadStream << #Tap
        Tap >> drip [ ^ pressure ]
        Trait << #TLid
        TLid >> open [ ^ hinge ]
        made := 1. made + unmade",
        expect![[r#"
            Jar >> fill [ «levl» := 1. ^ lid ]
                Error undeclared-variable: `levl` is not declared; did you mean `level`?
            Jar >> fill [ levl := 1. ^ «lid» ]
                Error undeclared-variable: `lid` is not declared
            Jar class >> count [ ^ «level» ]
                Error undeclared-variable: `level` is not declared
            Tap >> drip [ ^ «pressure» ]
                Hint undeclared-variable: `pressure` is not declared
            TLid >> open [ ^ «hinge» ]
                Warning undeclared-variable: `hinge` is not declared
            made := 1. made + «unmade»
                Error undeclared-variable: `unmade` is not declared
        "#]],
    );
}

#[test]
fn names_that_unloaded_code_may_declare_are_left_alone() {
    check_quiet(
        "
        Morph << #Dial
        Dial >> turn [ ^ bounds ]
        Elsewhere >> turn [ ^ bounds ]
        Object << #Knob traits: TUnloaded
        Knob >> turn [ ^ angle ]
        Object << #Jar slots: { #hinge }; traits: TLid
        Jar class >> label [ ^ name , ZnClient new , Timer new , Float16Array new ]
        Trait << #TLid
        TLid >> open [ ^ hinge ]",
    );
}

#[test]
fn a_slip_in_a_class_name() {
    check(
        "OrderedColection new.\nTestCaes << #JarTest",
        expect![[r#"
        «OrderedColection» new.
            Warning unknown-class: no loaded class is named `OrderedColection`; did you mean `OrderedCollection`?
        «TestCaes» << #JarTest
            Warning unknown-class: no loaded class is named `TestCaes`; did you mean `TestCase`?
    "#]],
    );
}

#[test]
fn temporaries_and_arguments() {
    check(
        "
        Object << #Jar slots: { #level }
        Jar >> idle [ | idle spare kept empty | kept := 1. ^ empty ]
        Jar >> pour: amount [ amount := 0. ^ [ :drop | drop := 1 ] ]
        Jar >> hide: level [ ^ [ :each | [ :each | each ] ] ]
        Jar >> twice: a and: a [ ^ [ :_ :_ | a ] ]
        Jar << #Pot slots: { #level }",
        expect![[r#"
            Jar >> idle [ | «idle spare» kept empty | kept := 1. ^ empty ]
                Warning unused-variable: `idle`, `spare` are never used
            Jar >> idle [ | idle spare «kept» empty | kept := 1. ^ empty ]
                Hint unused-variable: `kept` is assigned but never read
            Jar >> idle [ | idle spare kept empty | kept := 1. ^ «empty» ]
                Warning unassigned-variable: `empty` is never assigned, so it is always nil
            Jar >> pour: amount [ «amount» := 0. ^ [ :drop | drop := 1 ] ]
                Error argument-assignment: `amount` is an argument, which cannot be assigned
            Jar >> pour: amount [ amount := 0. ^ [ :drop | «drop» := 1 ] ]
                Error argument-assignment: `drop` is an argument, which cannot be assigned
            Jar >> hide: «level» [ ^ [ :each | [ :each | each ] ] ]
                Warning shadowed-variable: `level` shadows an instance variable of Jar
            Jar >> hide: level [ ^ [ :each | [ :«each» | each ] ] ]
                Warning shadowed-variable: `each` shadows an argument
            Jar >> twice: a and: «a» [ ^ [ :_ :_ | a ] ]
                Warning shadowed-variable: `a` shadows an argument
            Jar << #Pot slots: { #«level» }
                Warning shadowed-variable: `level` shadows an instance variable of Jar
        "#]],
    );
}

#[test]
fn ordinary_uses_of_locals_are_left_alone() {
    check_quiet(
        "
        Object << #Jar
        Jar >> siblings: unused [ ^ { [ :each | each ]. [ :each | 1 ] } ]
        Jar >> bare [ <primitive: 1 error: code> ^ code ]
        Jar >> quoted [ <primitive: 1 error: #code> ^ code ]
        Jar >> both [ <primitive: 1 error: code> | code | ^ code ]
        Jar >> reflective [ | seen | ^ thisContext tempNamed: 'seen' ]
        Jar class >> named: name handle: handle [ ^ name , handle ]",
    );
}

#[test]
fn instance_variables_that_no_method_touches() {
    check(
        "
        //- Jar.class.st
        Class { #name : 'Jar', #superclass : 'Object',
          #instVars : [ 'idle', 'empty', 'below', 'named', '#lazy => LazySlot' ] }
        Jar >> peek [ ^ { empty. below. lazy. self readSlotNamed: #named } ]
        //- Pot.class.st
        Class { #name : 'Pot', #superclass : 'Jar' }
        Pot >> fill [ below := 1 ]
        //- Filled.class.st
        Class { #name : 'Filled', #superclass : 'Object', #instVars : [ 'first' ] }
        Filled >> fill [ self instVarAt: 1 put: 2. ^ first ]",
        expect![[r#"
            Jar.class.st: #instVars : [ '«idle»', 'empty', 'below', 'named', '#lazy => LazySlot' ] }
                Hint unused-variable: no loaded method uses `idle`
            Jar.class.st: #instVars : [ 'idle', '«empty»', 'below', 'named', '#lazy => LazySlot' ] }
                Hint unassigned-variable: no loaded method assigns `empty`
        "#]],
    );
}

#[test]
fn code_after_a_return() {
    check(
        "
        Object << #Jar
        Jar >> plain [ ^ 1. self plain. self plain ]
        Jar >> both: it [ it ifTrue: [ ^ 1 ] ifFalse: [ ^ 2 ]. ^ 3 ]
        Jar >> one: it [ it ifTrue: [ ^ 1 ] ifFalse: [ 2 ]. ^ 3 ]",
        expect![[r#"
            Jar >> plain [ ^ 1. «self plain. self plain» ]
                Warning unreachable-code: this is never reached, since the statement before it returns
            Jar >> both: it [ it ifTrue: [ ^ 1 ] ifFalse: [ ^ 2 ]. «^ 3» ]
                Warning unreachable-code: this is never reached, since the statement before it returns
        "#]],
    );
}

#[test]
fn messages_that_nothing_answers() {
    check(
        "
        Object << #Jar
        Jar >> contents [ ^ self contnets + self weigh: 2 ]
        Jar >> shake [ super shake. Jar filled. Jar shake ]
        Jar >> rinse [ self shake; drain ]
        Array wiht: 1",
        expect![[r#"
            Jar >> contents [ ^ self «contnets» + self weigh: 2 ]
                Warning unknown-message: Jar has no method `contnets`; did you mean `contents`?
            Jar >> shake [ super «shake». Jar filled. Jar shake ]
                Warning unknown-message: Object has no method `shake`
            Jar >> shake [ super shake. Jar «filled». Jar shake ]
                Warning unknown-message: Jar class has no method `filled`
            Jar >> shake [ super shake. Jar filled. Jar «shake» ]
                Warning unknown-message: Jar class has no method `shake`
            Jar >> rinse [ self shake; «drain» ]
                Warning unknown-message: Jar has no method `drain`
            Array «wiht:» 1
                Warning unknown-message: Array class has no method `wiht:`; did you mean `with:`?
        "#]],
    );
}

#[test]
fn messages_that_something_may_answer_are_left_alone() {
    check_quiet(
        "
        Object << #Jar
        Jar >> template [ ^ self step + self fromTrait ]
        Jar >> guarded [ (self respondsTo: #maybe) ifTrue: [ self maybe ] ]
        Jar >> failing [ [ self nope ] on: MessageNotUnderstood do: [ 1 ] ]
        Jar >> pharo [ ^ { self iconNamed: #jar. self everywhere. String loremIpsumLike } ]
        Jar >> guessed [ ^ Jar new whatever ]
        Jar << #Pot traits: TLid
        Pot >> step [ ^ 1 ]
        Trait << #TLid
        TLid >> fromTrait [ ^ self required ]
        Object << #Proxy
        Proxy >> doesNotUnderstand: message [ ^ self forward ]
        Object << #Cup
        Cup >> pharo [ ^ self everywhere ]
        Morph << #Dial
        Dial >> turn [ ^ self bounds + super turn + Dial unloaded ]",
    );
}

#[test]
fn missing_periods() {
    check(
        "
        Object << #Jar slots: { #level }
        Jar >> level [ ^ level ]
        Jar >> reset [
            level := 0
            self level.
            level printString
            Transcript cr.
            self level
            level printString
        ]
        Jar >> wrapped [
            self yourself
                level printString.
            self yourself
            level
                printString.
            ^ (self
            level + 1)
        ]",
        expect![[r#"
            «self» level.
                Warning missing-period: a period is probably missing before `self`, which is sent as a message here
            «Transcript» cr.
                Warning missing-period: a period is probably missing before `Transcript`, which is sent as a message here
            «level» printString
                Warning missing-period: a period is probably missing before `level`, which is sent as a message here
        "#]],
    );
}

#[test]
fn blocks_with_the_wrong_number_of_arguments() {
    check(
        "
        [ :a | a ] value.
        add := [ :a :b | a + b ]. add value: 1.
        add cull: 1.
        add valueWithArguments: #(1 2 3).
        true ifTrue: [ :it | it ].
        #(1) do: [ 2 ].
        add inject: 0 into: [ :sum | sum ]",
        expect![[r#"
            [ :a | a ] «value».
                Warning block-arity: the block takes 1 argument, but `value` passes 0
            add := [ :a :b | a + b ]. add «value:» 1.
                Warning block-arity: the block takes 2 arguments, but `value:` passes 1
            add «cull:» 1.
                Warning block-arity: the block takes 2 arguments, but `cull:` passes at most 1
            add «valueWithArguments:» #(1 2 3).
                Warning block-arity: the block takes 2 arguments, but `valueWithArguments:` passes 3
            true «ifTrue:» [ :it | it ].
                Warning block-arity: the block takes 1 argument, but `ifTrue:` passes 0
            #(1) «do:» [ 2 ].
                Warning block-arity: the block takes 0 arguments, but `do:` passes 1
            add «inject:» 0 into: [ :sum | sum ]
                Warning block-arity: the block takes 1 argument, but `inject:into:` passes 2
        "#]],
    );
    check_quiet(
        "
        [ :a | a ] cull: 1 cull: 2. 1 ifNotNil: [ 2 ]. Mutex new do: [ 3 ].
        either := [ 1 ]. either := [ :a | a ]. either value: 1.
        [ [ 1 ] value: 2 ] on: Error do: [ 3 ]",
    );
}

#[test]
fn definitions_that_contradict_each_other() {
    check(
        "
        Hen << #Egg
        Egg << #Hen
        Trait << #TLoop traits: TLoop
        Trait << #TTall
        Trait << #TWide
        TTall >> size [ ^ 1 ]
        TWide >> size [ ^ 2 ]
        TTall >> area [ ^ 1 ]
        TWide >> area [ ^ 2 ]
        Object << #Box traits: TTall + TWide
        Object << #Settled traits: TTall + (TWide - { #size })
        Settled >> area [ ^ 3 ]
        Settled >> area [ ^ 4 ]
        Settled class >> area [ ^ 5 ]",
        expect![[r#"
            «Hen» << #Egg
                Error inheritance-cycle: Egg inherits from itself through Hen
            «Egg» << #Hen
                Error inheritance-cycle: Hen inherits from itself through Egg
            Trait << #TLoop traits: «TLoop»
                Error inheritance-cycle: the trait TLoop uses itself
            Object << #Box traits: TTall + «TWide»
                Warning trait-conflict: Box gets `area` and 1 more from TTall and TWide: exclude one, or define the method here
            Settled >> «area» [ ^ 3 ]
                Warning duplicate-method: another definition replaces this Settled>>area
        "#]],
    );
}

#[test]
fn tonel_files_that_contradict_each_other() {
    check(
        "
        //- Kitchen/Jar.class.st
        Class { #name : 'Jar', #superclass : 'Object' }
        Jar >> open [ ^ 1 ]
        Jar >> shut [ ^ 1 ]
        Pot >> fill [ ^ 1 ]
        //- Kitchen/Jar.extension.st
        Extension { #name : 'Jar' }
        Jar >> open [ ^ 2 ]
        //- Patches/Jar.extension.st
        Extension { #name : 'Jar' }
        Jar >> shut [ ^ 2 ]
        //- Linux/Tap.class.st
        Class { #name : 'Tap', #superclass : 'Object' }
        //- Windows/Tap.class.st
        Class { #name : 'Tap', #superclass : 'Object' }",
        expect![[r#"
            Kitchen/Jar.class.st: Jar >> «open» [ ^ 1 ]
                Warning duplicate-method: another definition replaces this Jar>>open
            Kitchen/Jar.class.st: «Pot» >> fill [ ^ 1 ]
                Warning wrong-class-name: this method names Pot, but its file is about Jar
            Linux/Tap.class.st: Class { #name : '«Tap»', #superclass : 'Object' }
                Hint duplicate-class: Tap is also defined in another file
            Windows/Tap.class.st: Class { #name : '«Tap»', #superclass : 'Object' }
                Hint duplicate-class: Tap is also defined in another file
        "#]],
    );
}

#[test]
fn a_half_typed_method_has_only_its_syntax_error_and_spoils_no_other() {
    check(
        "
        Object << #Jar
        Jar >> typing [ | level | ^ (levl + ]
        Jar >> pasted [ ^ ‘text’ ]
        Jar >> whole [ ^ lid ]",
        expect![[r#"
            Jar >> typing [ | level | ^ (levl «+» ]
                Error syntax-error: expected an expression after `+`, found `]`
            Jar >> pasted [ ^ «‘text’» ]
                Error pasted-character: the curly quote `‘` (U+2018) stands where `'` is meant
            Jar >> whole [ ^ «lid» ]
                Error undeclared-variable: `lid` is not declared
        "#]],
    );
}

#[test]
fn a_file_out_is_checked_like_any_other_form() {
    check(
        "
        Object subclass: #Jar instanceVariableNames: '' classVariableNames: '' package: 'P'!
        !Jar methodsFor: 'x'!
        cheer ^ 'yes!!' , lid! !",
        expect![[r#"
            cheer ^ 'yes!!' , «lid»! !
                Error undeclared-variable: `lid` is not declared
        "#]],
    );
}

#[test]
fn a_long_chain_of_mistakes_is_reported_whole_and_advised_in_part() {
    let count = 2_000;
    let text = format!("total := 0.\ntotl{}", "\n+ totl\nabs".repeat(count - 1));
    let Fixture { model, files, .. } = Fixture::new(&text);
    let found = diagnostics(&model, files[0], &mut BodyCache::default(), &[]);
    let advised = found.iter().filter(|it| it.message.contains("did you mean `total`")).count();
    assert_eq!((found.len(), advised), (count, super::undeclared::MAX_ADVISED));
}

#[test]
fn a_disabled_rule_is_left_out() {
    let Fixture { model, files, .. } = Fixture::new("| idle | missing");
    let found = diagnostics(&model, files[0], &mut BodyCache::default(), &[Rule::UnusedVariable]);
    assert_eq!(Vec::from_iter(found.iter().map(|it| it.rule)), [Rule::UndeclaredVariable]);
}

#[test]
fn kept_bodies_give_what_a_fresh_parse_gives_after_every_keystroke() {
    let head = "Object << #Jar\nJar >> first [ ^ lid ]\n";
    let typed = "Jar >> typed [ | a | ^ 'é' , self last ]\nObject << #Jar slots: { #lid }\n";
    let tail = "Jar >> last [ <tag: #x> | idle | ^ (lid). [ :b | | c | b := #(d) ] ]\n";
    let (mut model, mut cache) = (Fixture::new("").model, BodyCache::default());
    let growing = typed.char_indices().map(|(end, _)| end);
    for end in growing.clone().chain([typed.len()]).chain(growing.rev()) {
        let text = [head, &typed[..end], tail].concat();
        let file =
            model.set_file(SourceFile::parse("jar.st".into(), text.into(), Origin::Workspace));
        let fresh = diagnostics(&model, file, &mut BodyCache::default(), &[]);
        assert!(!fresh.is_empty());
        assert_eq!(diagnostics(&model, file, &mut cache, &[]), fresh, "after {end} bytes");
    }
}

#[test]
fn every_rule_is_documented() {
    let manual = include_str!("../../../docs/diagnostics.md");
    for rule in Rule::ALL {
        assert!(manual.contains(&format!("| `{rule}` |")), "{rule}");
    }
}
