use expect_test::{Expect, expect};

use crate::ide::{fixture::Fixture, prepare_rename, rename};

fn check(new_name: &str, text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let change = rename(&fixture.model, fixture.position(), new_name).unwrap();
    expected.assert_eq(&fixture.after(&change));
}

/// The reason for refusing each of the names.
fn check_refused(new_names: &[&str], text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let reason = |name| rename(&fixture.model, fixture.position(), name).unwrap_err();
    expected.assert_eq(&new_names.iter().map(|it| format!("{}\n", reason(it))).collect::<String>());
}

#[test]
fn a_block_argument_may_take_the_name_of_a_sibling() {
    check(
        "item",
        "Jar >> fill [ ^ { [ :$0each | each + [ :each | each ] ]. [ :item | item ]. #each } ]",
        expect![
            "Jar >> fill [ ^ { [ :item | item + [ :each | each ] ]. [ :item | item ]. #each } ]"
        ],
    );
}

#[test]
fn an_argument_is_renamed_in_a_foreign_call() {
    check(
        "value",
        "Lib >> abs: $0n [ ^ self ffiCall: #(int abs(int n)) ]",
        expect!["Lib >> abs: value [ ^ self ffiCall: #(int abs(int value)) ]"],
    );
}

#[test]
fn a_script_variable() {
    check(
        "sum",
        "total := 1.\nJar >> total [ ^ total ]\n[ $0total + 1 ]",
        expect![[r#"
        sum := 1.
        Jar >> total [ ^ total ]
        [ sum + 1 ]"#]],
    );
}

#[test]
fn a_local_must_not_collide_or_capture() {
    check_refused(
        &["outer", "twin", "inner", "level", "Count", "Array", "free", "self", "2x", "a b", ""],
        "
        Object << #Jar slots: { #level }; sharedVariables: { #Count }
        Jar >> fill: outer [
            ^ [ :$0each :twin | [ :inner | each + free ] ]
        ]",
        expect![[r#"
            `outer` is already declared at main.st:2, and one would hide the other
            `twin` is already declared at main.st:3, and one would hide the other
            `inner` is already declared at main.st:3, and one would hide the other
            `level` is already an instance variable of Jar
            `Count` is already a class variable of Jar
            `Array` is already a built-in class
            another `free` is used at main.st:3, and would become this one
            `self` is built into the language
            `2x` is not a name: use a letter, then letters, digits or `_`
            `a b` is not a name: use a letter, then letters, digits or `_`
            `` is not a name: use a letter, then letters, digits or `_`
        "#]],
    );
}

#[test]
fn an_instance_variable_in_subclasses_extensions_and_reflection() {
    check(
        "depth",
        "
        //- Jar.class.st
        Class { #name : 'Jar', #superclass : 'Object', #instVars : [ '#level => LazySlot' ] }
        Jar >> level [ ^ $0level ]
        Jar >> hidden: level [ ^ level ]
        Jar >> peek [ ^ { self instVarNamed: 'level'. self perform: #level } ]
        //- Jar.extension.st
        Extension { #name : 'Jar' }
        Jar >> drain [ level := 0 ]
        //- more.st
        Jar << #Pot
        Pot >> double [ ^ level * 2 ]
        Object << #Dam slots: { #level }
        Dam >> double [ ^ level * 2 ]",
        expect![[r#"
            //- Jar.class.st
            Class { #name : 'Jar', #superclass : 'Object', #instVars : [ '#depth => LazySlot' ] }
            Jar >> level [ ^ depth ]
            Jar >> hidden: level [ ^ level ]
            Jar >> peek [ ^ { self instVarNamed: 'depth'. self perform: #level } ]
            //- Jar.extension.st
            Extension { #name : 'Jar' }
            Jar >> drain [ depth := 0 ]
            //- more.st
            Jar << #Pot
            Pot >> double [ ^ depth * 2 ]
            Object << #Dam slots: { #level }
            Dam >> double [ ^ level * 2 ]"#]],
    );
}

#[test]
fn a_variable_of_a_trait_and_one_of_a_pool() {
    check(
        "joint",
        "
        Trait << #TLid slots: { #$0hinge }
        TLid >> open [ ^ hinge ]
        Object << #Jar traits: TLid
        Jar >> shut [ hinge := nil ]",
        expect![[r#"
            Trait << #TLid slots: { #joint }
            TLid >> open [ ^ joint ]
            Object << #Jar traits: TLid
            Jar >> shut [ joint := nil ]"#]],
    );
    check(
        "Pint",
        "
        SharedPool subclass: #Units instanceVariableNames: '' classVariableNames: 'Cup Litre' package: 'P'
        Units class >> initialize [ Litre := 1 ]
        Object << #Jar sharedPools: { Units }
        Jar >> volume [ ^ $0Litre ]",
        expect![[r#"
            SharedPool subclass: #Units instanceVariableNames: '' classVariableNames: 'Cup Pint' package: 'P'
            Units class >> initialize [ Pint := 1 ]
            Object << #Jar sharedPools: { Units }
            Jar >> volume [ ^ Pint ]"#]],
    );
}

#[test]
fn an_instance_variable_must_not_collide_or_capture() {
    check_refused(
        &["lid", "base", "handle", "amount", "stray"],
        "
        Object << #Vessel slots: { #base }
        Vessel << #Jar slots: { #$0level . #lid }
        Jar << #Pot slots: { #handle }
        Pot >> pour: amount [ ^ stray ]",
        expect![[r#"
            `lid` is already an instance variable of Jar
            `base` is already an instance variable of Vessel
            `handle` is already an instance variable of Pot
            `amount` is already declared at main.st:4, and would hide this variable
            another `stray` is used at main.st:4, and would become this one
        "#]],
    );
}

#[test]
fn a_class_in_headers_extensions_examples_and_file_names() {
    check(
        "Flask",
        r#"
        //- Jar/Jar.class.st
        "A Jar class comment."
        Class { #name : #$0Jar, #superclass : #Object, #category : #Jar }
        Jar class >> empty [ "Jar empty class >>> Jar" ^ (Smalltalk at: #Jar) new: 'Jar' ]
        //- More/Jar.extension.st
        Extension { #name : #Jar }
        Jar >> twin [ ^ Jar new ]
        //- More/JarPot.class.st
        Class { #name : #JarPot, #superclass : #Jar }"#,
        expect![[r#"
            //- Jar/Flask.class.st
            "A Jar class comment."
            Class { #name : #Flask, #superclass : #Object, #category : #Jar }
            Flask class >> empty [ "Flask empty class >>> Flask" ^ (Smalltalk at: #Flask) new: 'Jar' ]
            //- More/Flask.extension.st
            Extension { #name : #Flask }
            Flask >> twin [ ^ Flask new ]
            //- More/JarPot.class.st
            Class { #name : #JarPot, #superclass : #Flask }"#]],
    );
}

#[test]
fn a_trait_on_both_sides() {
    check(
        "TCap",
        "
        //- TLid.trait.st
        Trait { #name : 'TLid' }
        //- Jar.class.st
        Class { #name : 'Jar', #superclass : 'Object', #traits : '$0TLid', #classTraits : 'TLid classTrait' }",
        expect![[r#"
            //- TCap.trait.st
            Trait { #name : 'TCap' }
            //- Jar.class.st
            Class { #name : 'Jar', #superclass : 'Object', #traits : 'TCap', #classTraits : 'TCap classTrait' }"#]],
    );
}

#[test]
fn a_class_in_a_file_out_and_in_a_listing() {
    check(
        "Flask",
        "
        Object subclass: #$0Jar instanceVariableNames: '' classVariableNames: '' package: 'Jar'!
        !Jar commentStamp: '' prior: 0!
        The Jar class holds things!
        !Jar methodsFor: 'a'!
        one ^ Jar!
        two ^ 2! !
        Jar class instanceVariableNames: 'count'!
        Jar initialize!",
        expect![[r#"
            Object subclass: #Flask instanceVariableNames: '' classVariableNames: '' package: 'Jar'!
            !Flask commentStamp: '' prior: 0!
            The Jar class holds things!
            !Flask methodsFor: 'a'!
            one ^ Flask!
            two ^ 2! !
            Flask class instanceVariableNames: 'count'!
            Flask initialize!"#]],
    );
    check(
        "Flask",
        "
        Object << #Jar
        Object class << Jar class slots: { #count }
        $0Jar class >> count
            ^ count",
        expect![[r#"
            Object << #Flask
            Object class << Flask class slots: { #count }
            Flask class >> count
                ^ count"#]],
    );
}

#[test]
fn a_class_must_not_collide_or_be_hidden() {
    check_refused(
        &["Pot", "Array", "Morph", "ZnClient", "Count", "Local", "flask", "Notes"],
        "
        //- Jar.class.st
        Class { #name : '$0Jar', #superclass : 'Object' }
        //- Notes.class.st
        //- pot.st
        Morph << #Dial
        Object << #Pot sharedVariables: { #Count }
        Pot >> fill [ | Local | ^ Jar new , ZnClient new ]",
        expect![[r#"
            `Pot` is already a class
            `Array` is already a built-in class
            `Morph` already names something else, at pot.st:1
            `ZnClient` already names something else, at pot.st:3
            `Count` is already a class variable of Pot
            a variable `Local` would hide the class at pot.st:3
            a class's name starts with a capital, and `flask` does not
            the file for `Notes` exists already: Notes.class.st
        "#]],
    );
}

#[test]
fn every_keyword_of_a_selector() {
    check(
        "tip: over:",
        r#"
        Trait << #TSpout
        TSpout >> pour: amount "into: x" into: cup [ "(Jar new pour: 1 into: 2) >>> 1" ^ amount ]
        Object << #Jar traits: TSpout @ { #spill:on: -> #pour:into: }
        Jar >> serve [
            self pour: (self pour: 1 into: 2) $0into: 3; pour: 4 into: 5; pour: 6.
            ^ #(pour:into: #'pour:into:' 'pour:into:')
        ]"#,
        expect![[r#"
            Trait << #TSpout
            TSpout >> tip: amount "into: x" over: cup [ "(Jar new tip: 1 over: 2) >>> 1" ^ amount ]
            Object << #Jar traits: TSpout @ { #spill:on: -> #tip:over: }
            Jar >> serve [
                self tip: (self tip: 1 over: 2) over: 3; tip: 4 over: 5; pour: 6.
                ^ #(tip:over: #'tip:over:' 'pour:into:')
            ]"#]],
    );
}

#[test]
fn a_getter_without_its_variable() {
    check(
        "fullness",
        "
        Object << #Jar slots: { #brim }
        Jar >> $0brim [ ^ brim ]
        Jar >> peek [ ^ { self brim. self perform: #brim. self instVarNamed: #brim } ]",
        expect![[r#"
            Object << #Jar slots: { #brim }
            Jar >> fullness [ ^ brim ]
            Jar >> peek [ ^ { self fullness. self perform: #fullness. self instVarNamed: #brim } ]"#]],
    );
}

#[test]
fn an_example_outside_the_workspace_is_no_obstacle() {
    let library = "//- library/lid.st\nLid >> it [ \"#twirl >>> 1 twirl\" ]";
    check(
        "spin",
        &format!("//- main.st\nJar >> $0twirl [ ^ #twirl ]\n{library}"),
        expect![[r#"
        Jar >> spin [ ^ #spin ]
    "#]],
    );
}

#[test]
fn a_binary_selector() {
    check(
        "<+>",
        "Jar >> $0+++ other [ ^ self +++ #+++ ]",
        expect!["Jar >> <+> other [ ^ self <+> #<+> ]"],
    );
}

#[test]
fn between_binary_and_keyword_the_order_of_sends_is_kept() {
    check(
        "mix:",
        "Jar >> $0+++other [ self+++1; +++ 2. ^ self +++ 1 +++ 2 +++ 3 max: 4 +++ 5 * 6 ]",
        expect![
            "Jar >> mix: other [ self mix: 1; mix: 2. ^ (((self mix: 1) mix: 2) mix: 3) max: (4 mix: 5) * 6 ]"
        ],
    );
    check(
        "+++",
        "Jar >> $0mix: other [ self mix:-1. self mix: 1 abs. ^ 1 * 2 mix: 3 * 4 ]",
        expect!["Jar >> +++ other [ self +++ -1. self +++ 1 abs. ^ 1 * 2 +++ (3 * 4) ]"],
    );
}

#[test]
fn a_selector_must_keep_its_shape_and_override_nothing() {
    check_refused(
        &["pour", "pour:into:", "po ur", "printOn:", "drain:", "heat:"],
        "
        Object << #Jar
        Jar >> $0pour: amount [ ]
        Jar >> drain: amount [ ]
        Jar << #Pot
        Pot >> heat: degrees [ ]",
        expect![[r#"
            `pour:` takes 1 argument, and `pour` takes 0
            `pour:` takes 1 argument, and `pour:into:` takes 2
            `po ur` is not a selector
            `printOn:` would collide with Object>>printOn:, in the same hierarchy
            `drain:` would collide with Jar>>drain:, in the same hierarchy
            `heat:` would collide with Pot>>heat:, in the same hierarchy
        "#]],
    );
}

#[test]
fn what_the_workspace_does_not_own_is_refused_before_a_name_is_asked_for() {
    let library = "\n//- library/lid.st\nObject << #Lid\nLid >> twist [ ]";
    let reasons = [
        "$0Array new",
        "Jar >> $0printOn: stream [ ]",
        "TestCase << #JarTest\nJarTest >> peek [ ^ $0testSelector ]",
        "Jar >> it [ ^ $0self ]",
        "$0Lid new",
        "Lid new $0twist",
        "$0Morph new",
        "1 $0unheardOf",
        "1 + $02",
    ]
    .map(|text| {
        let fixture = Fixture::new(&format!("//- main.st\n{text}{library}"));
        format!("{}\n", prepare_rename(&fixture.model, fixture.position()).unwrap_err())
    });
    expect![[r#"
        `Array` is built in
        Object>>printOn: is built in, and any send of `printOn:` may be meant for it
        `testSelector` is built in
        `self` is built into the language
        `Lid` is part of a library
        Lid>>twist is part of a library, and any send of `twist` may be meant for it
        no loaded code declares `Morph`
        no loaded method is named `unheardOf`
        there is no name here to rename
    "#]]
    .assert_eq(&reasons.concat());
}

#[test]
fn what_a_library_uses_is_refused() {
    check_refused(
        &["Flask"],
        "//- jar.st\nObject << #$0Jar\n//- library/lid.st\nLid >> jar [ ^ Jar new ]",
        expect![[r#"
            `Jar` is also used outside the workspace, at lid.st:1
        "#]],
    );
}

#[test]
fn half_typed_code_is_renamed_unless_the_error_hides_the_name() {
    let jar = "Object << #Jar slots: { #$0level }\n";
    check(
        "depth",
        &format!("{jar}Jar >> typing [ ^ (level + ]"),
        expect![[r#"
        Object << #Jar slots: { #depth }
        Jar >> typing [ ^ (depth + ]"#]],
    );
    check_refused(
        &["depth"],
        &format!("{jar}Jar >> typing [\n\t^ 'full , level\n]"),
        expect![[r#"
        a syntax error hides what `level` means at main.st:3; fix that first
    "#]],
    );
}
