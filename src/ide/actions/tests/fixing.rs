use expect_test::expect;

use super::{apply, check, check_not_offered, titles};

#[test]
fn an_undeclared_name_offers_its_spelling_first() {
    let jar = "Object << #Jar slots: { #level }\n";
    expect![[r#"
        [
            "Change to `level`",
            "Declare temporary `levl`",
            "Declare instance variable `levl` in Jar",
        ]
    "#]]
    .assert_debug_eq(&titles(&format!("{jar}Jar >> fill [ $0levl := 1 ]")));
    expect![[r#"
        [
            "Change to `Array`",
            "Create class `Aray`",
            "Declare class variable `Aray` in Jar",
        ]
    "#]]
    .assert_debug_eq(&titles(&format!("{jar}Jar >> fill [ ^ $0Aray new ]")));
}

#[test]
fn declaring_a_temporary() {
    let declare = |method| apply("Declare temporary", &format!("Jar >> fill [{method}]\n"));
    let methods = [
        " $0a := 1 ",
        " | b | $0a := b ",
        " || $0a := 1 ",
        "\n\t\"Note.\"\n\t<tag>\n\t[ $0a := 1 ]\n",
    ];
    expect![[r#"
        Jar >> fill [ | a | a := 1 ]
        Jar >> fill [ | b a | a := b ]
        Jar >> fill [ | a | a := 1 ]
        Jar >> fill [
        	"Note."
        	<tag>
        	| a |
        	[ a := 1 ]
        ]
    "#]]
    .assert_eq(&methods.map(declare).concat());
}

#[test]
fn declaring_a_variable_in_tonel() {
    let class = |entries: &str, method: &str| {
        format!("Class {{\n\t#name : 'Jar',\n\t#superclass : 'Object'{entries}\n}}\n{method}\n")
    };
    let (slots, package) = (",\n\t#instVars : [\n\t\t'#a => Slot'\n\t]", ",\n\t#package : 'P'");
    check(
        "Declare instance",
        &class(slots, "Jar >> it [ ^ $0lid ]"),
        expect![[r#"
        Class {
        	#name : 'Jar',
        	#superclass : 'Object',
        	#instVars : [
        		'#a => Slot',
        		'lid'
        	]
        }
        Jar >> it [ ^ lid ]
    "#]],
    );
    check(
        "Declare instance",
        &class(package, "Jar >> it [ ^ $0lid ]"),
        expect![[r#"
        Class {
        	#name : 'Jar',
        	#superclass : 'Object',
        	#instVars : [
        		'lid'
        	],
        	#package : 'P'
        }
        Jar >> it [ ^ lid ]
    "#]],
    );
    check(
        "Declare class-side",
        &class(slots, "Jar class >> it [ ^ $0lid ]"),
        expect![[r#"
        Class {
        	#name : 'Jar',
        	#superclass : 'Object',
        	#instVars : [
        		'#a => Slot'
        	],
        	#classInstVars : [
        		'lid'
        	]
        }
        Jar class >> it [ ^ lid ]
    "#]],
    );
    check(
        "Declare class variable",
        &class(",\n\t#classVars : [ ]", "Jar >> it [ ^ $0Lid ]"),
        expect![[r#"
        Class {
        	#name : 'Jar',
        	#superclass : 'Object',
        	#classVars : [ 'Lid' ]
        }
        Jar >> it [ ^ Lid ]
    "#]],
    );
}

#[test]
fn declaring_a_variable_in_a_listing() {
    let declare = |method: &'static str| {
        move |class| {
            let after = apply("Declare", &format!("{class}\nJar {method}"));
            format!("{}\n", after.rsplit_once('\n').unwrap().0)
        }
    };
    let classes = [
        "Object << #Jar",
        "Object << #Jar\n\tpackage: 'P'",
        "Object << #Jar slots: {}; package: 'P'",
        "Object << #Jar slots: { #a => Slot }",
        "Object subclass: #Jar",
        "Object subclass: #Jar instanceVariableNames: 'a' classVariableNames: '' package: 'P'",
    ];
    expect![[r#"
        Object << #Jar slots: { #lid }
        Object << #Jar
        	slots: { #lid };
        	package: 'P'
        Object << #Jar slots: { #lid }; package: 'P'
        Object << #Jar slots: { #a => Slot . #lid }
        Object subclass: #Jar instanceVariableNames: 'lid'
        Object subclass: #Jar instanceVariableNames: 'a lid' classVariableNames: '' package: 'P'
    "#]]
    .assert_eq(&classes.map(declare(">> it [ ^ $0lid ]")).concat());
    let classes = ["Object << #Jar", "Object << #Jar\nObject class << Jar class slots: { #a }"];
    expect![[r#"
        Object << #Jar

        Jar class
        	instanceVariableNames: 'lid'
        Object << #Jar
        Object class << Jar class slots: { #a . #lid }
    "#]]
    .assert_eq(&classes.map(declare("class >> it [ ^ $0lid ]")).concat());
}

const FILE_OUT: &str =
    "Object subclass: #Jar instanceVariableNames: 'lid' classVariableNames: '' package: 'P'!\n";

#[test]
fn declaring_and_creating_in_a_file_out() {
    let text = |side, body| format!("{FILE_OUT}!Jar {side}methodsFor: 'a'!\nit\n\t^ {body}! !\n");
    check(
        "Declare class-side",
        &text("class ", "$0count"),
        expect![[r#"
        Object subclass: #Jar instanceVariableNames: 'lid' classVariableNames: '' package: 'P'!

        Jar class
        	instanceVariableNames: 'count'!
        !Jar class methodsFor: 'a'!
        it
        	^ count! !
    "#]],
    );
    check(
        "Create method",
        &text("", "self $0weigh"),
        expect![[r#"
        Object subclass: #Jar instanceVariableNames: 'lid' classVariableNames: '' package: 'P'!
        !Jar methodsFor: 'a'!
        it
        	^ self weigh! !

        !Jar methodsFor: 'as yet unclassified'!
        weigh
        	self shouldBeImplemented! !
    "#]],
    );
    check(
        "Create class",
        &text("", "$0Pot new"),
        expect![[r#"
        Object subclass: #Pot
        	instanceVariableNames: ''
        	classVariableNames: ''
        	package: 'P'!

        Object subclass: #Jar instanceVariableNames: 'lid' classVariableNames: '' package: 'P'!
        !Jar methodsFor: 'a'!
        it
        	^ Pot new! !
    "#]],
    );
    check(
        "Extract method",
        &text("", "$0'yes!!' size$0 + 1"),
        expect![[r#"
        Object subclass: #Jar instanceVariableNames: 'lid' classVariableNames: '' package: 'P'!
        !Jar methodsFor: 'a'!
        it
        	^ self extracted + 1!

        extracted
        	^ 'yes!!' size! !
    "#]],
    );
}

#[test]
fn creating_a_method() {
    check(
        "Create method",
        "
        Class { #name : #Jar, #superclass : #Object }

        { #category : #pouring }
        Jar >> pour: amount [ self $0mix: amount with: 'salt' and: 'sand' in: Array new ]
        ",
        expect![[r#"
            Class { #name : #Jar, #superclass : #Object }

            { #category : #pouring }
            Jar >> pour: amount [ self mix: amount with: 'salt' and: 'sand' in: Array new ]

            { #category : #'as yet unclassified' }
            Jar >> mix: amount with: aString and: aString2 in: anArray [

            	self shouldBeImplemented
            ]
        "#]],
    );
    check(
        "Create method Jar class",
        "Object << #Jar\n\nJar $0full\n",
        expect![[r#"
        Object << #Jar

        Jar class >> full [
        	self shouldBeImplemented
        ]

        Jar full
    "#]],
    );
    check(
        "Create method",
        "Object << #Jar\nJar >> it\n\t^ 1\n\nJar new $0shake: 2 + 3\n",
        expect![[r#"
        Object << #Jar
        Jar >> it
        	^ 1

        Jar >> shake: anObject
        	self shouldBeImplemented

        Jar new shake: 2 + 3
    "#]],
    );
    check_not_offered("Create method", "Array $0unheardOf");
    check_not_offered("Create method", "Object << #Jar\nJar $0new");
}

#[test]
fn creating_a_class() {
    check(
        "Create class",
        "
        //- Kitchen/Jar.class.st
        Class { #name : 'Jar', #superclass : '$0Vessel', #package : 'Kitchen' }
        ",
        expect![[r#"
            //- Kitchen/Vessel.class.st
            Class {
            	#name : 'Vessel',
            	#superclass : 'Object',
            	#category : 'Kitchen',
            	#package : 'Kitchen'
            }
        "#]],
    );
    check(
        "Create class",
        "\"A tour.\"\nTranscript cr.\n$0Jar new\n",
        expect![[r#"
        "A tour."
        Object << #Jar
        	slots: {};
        	package: 'Unpackaged'

        Transcript cr.
        Jar new
    "#]],
    );
}

#[test]
fn correcting_every_keyword() {
    check(
        "Change to",
        "Object << #Jar\nJar >> it [ self at: 1 $0ptu: 2 ]",
        expect![[r#"
        Object << #Jar
        Jar >> it [ self at: 1 put: 2 ]"#]],
    );
}

#[test]
fn accessors_that_the_class_lacks() {
    let jar = "Object << #Jar slots: { #$0lid . #level }\nJar >> lid [ ^ lid ]\n";
    check(
        "Generate accessors for `lid`",
        jar,
        expect![[r#"
        Object << #Jar slots: { #lid . #level }
        Jar >> lid [ ^ lid ]

        Jar >> lid: anObject [
        	lid := anObject
        ]
    "#]],
    );
    check(
        "Generate accessors for all",
        jar,
        expect![[r#"
        Object << #Jar slots: { #lid . #level }
        Jar >> lid [ ^ lid ]

        Jar >> lid: anObject [
        	lid := anObject
        ]

        Jar >> level [
        	^ level
        ]

        Jar >> level: anObject [
        	level := anObject
        ]
    "#]],
    );
    check(
        "Generate accessors for `lid`",
        &FILE_OUT.replace("lid", "$0lid"),
        expect![[r#"
        Object subclass: #Jar instanceVariableNames: 'lid' classVariableNames: '' package: 'P'!

        !Jar methodsFor: 'accessing'!
        lid
        	^ lid!

        lid: anObject
        	lid := anObject! !
    "#]],
    );
    check_not_offered("Generate accessors for `lid`", &format!("{jar}Jar >> lid: it [ ]"));
}

#[test]
fn removing_a_temporary_keeps_what_was_assigned_to_it() {
    let remove = |method| apply("Remove unused", &format!("Jar >> it [{method}]\n"));
    let methods = [
        "\n\t| $0a |\n\t^ 1\n",
        " | b $0a d c | ^ b := c := 1 ",
        "\n\t| $0a |\n\ta := nil.\n\ta := self size.\n\t^ [ a := 2 ]\n",
    ];
    expect![[r#"
        Jar >> it [
        	^ 1
        ]
        Jar >> it [ | b c | ^ b := c := 1 ]
        Jar >> it [
        	self size.
        	^ [ 2 ]
        ]
    "#]]
    .assert_eq(&methods.map(remove).concat());
}

#[test]
fn repairs() {
    check(
        "Insert the missing period",
        "Jar >> it [\n\tself cr \"why\"\n\t$0self cr\n]",
        expect![[r#"
        Jar >> it [
        	self cr. "why"
        	self cr
        ]"#]],
    );
    check(
        "Remove the unreachable",
        "Jar >> it [\n\t^ 1.\n\t$0self cr.\n\tself cr.\n]",
        expect![[r#"
        Jar >> it [
        	^ 1.
        ]"#]],
    );
    check(
        "Change to `Jar`",
        "Extension { #name : #Jar }\n$0Pot >> it [ ]",
        expect![[r#"
        Extension { #name : #Jar }
        Jar >> it [ ]"#]],
    );
}

#[test]
fn pasted_characters() {
    let pasted = "Jar >> it [\n\u{a0}\u{a0}“Note” x ← $0‘it’ , '“kept”'.\n\t↑ 3 − 1\n]";
    check(
        "Replace with straight quotes",
        pasted,
        expect![[r#"
        Jar >> it [
          “Note” x ← 'it' , '“kept”'.
        	↑ 3 − 1
        ]"#]],
    );
    check(
        "Replace all pasted",
        pasted,
        expect![[r#"
        Jar >> it [
          "Note" x := 'it' , '“kept”'.
        	^ 3 - 1
        ]"#]],
    );
}

#[test]
fn one_fix_replaces_more_pasted_characters_than_are_reported() {
    let lines = "\u{a0}self cr.\n".repeat(2 * crate::syntax::limits::MAX_ERRORS_PER_FILE);
    let after = apply("Replace all pasted", &format!("Jar >> it [\n$0{lines}]"));
    assert_eq!(after, format!("Jar >> it [\n{}]", lines.replace('\u{a0}', " ")));
}

#[test]
fn a_half_typed_method_still_has_fixes() {
    check(
        "Declare temporary",
        "Jar >> it [ $0sum := (1 + ]",
        expect!["Jar >> it [ | sum | sum := (1 + ]"],
    );
}
