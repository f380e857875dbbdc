use std::{fs, path::Path};

use expect_test::{Expect, expect};

use super::render;
use crate::syntax::{outline, outline_kernel};

fn check(text: &str, expected: Expect) {
    expected.assert_eq(&render::file(text));
}

#[test]
fn tonel() {
    check(
        r#""
Says ""hi"".
Bell >> ring [
"
Class {
	#name : #Bell,
	#superclass : 'Object',
	#type : 'variable',
	#traits : 'TLoud + (TSoft - {#hush. #at:put:}) + TTuned @ {#pitch->#note}',
	#classTraits : 'TLoud classTrait',
	#instVars : [ 'size', '#owner => WeakSlot' ],
	#classInstVars : [ 'cast' ],
	#classVars : [ 'All' ],
	#pools : [ 'Notes' ],
	#category : #'Tower-Core'
}

{ #category : 'ring\'n\'run' }
Bell >> ring: times "[" at: hour [
^ 'Bell >> inString [
]'
]

{
	#category : #making,
	#timestamp : 12
}
Bell classSide >> >> other [ ^ $] ]
"#,
        expect![[r#"
            Class Bell, Variable, under Object, slots size owner, class slots cast, shared All, pools Notes, uses TLoud TSoft-hush-at:put: TTuned@pitch=note, class uses TLoud, in Tower-Core, comment Says "hi".
            Bell >> ring [
            Bell>>ring:at: (ring'n'run) = ^"Bell >> inString [\r]"
            Bell class>>>> (making) = ^']'
        "#]],
    );
}

#[test]
fn fluid_definitions() {
    check(
        "Trait << #TLoud slots: { #volume }; package: 'P'
Trait << TLoud classTrait slots: { #count }

\"A bell.\"
Object << #Bell
	layout: WeakLayout;
	traits: { TLoud - { #hush } };
	slots: { #size . #owner => WeakSlot };
	sharedVariables: { #All };
	sharedPools: { Notes };
	tag: 'Core';
	package: 'Tower'
Object class << Bell class slots: { #cast }.
nil << #Root
Object class << Elsewhere class slots: { #extra }
Transcript << #Bell
",
        expect![[r#"
            Trait TLoud, Fixed, slots volume, class slots count, in P
            Class Bell, Weak, under Object, slots size owner, class slots cast, shared All, pools Notes, uses TLoud-hush, in Tower, comment A bell.
            Class Root, Fixed
            Extension Elsewhere, Fixed, class slots extra
            script = (Transcript << #Bell)
        "#]],
    );
}

#[test]
fn classic_definitions() {
    check(
        "Trait named: #TLoud uses: TBase @ { #a -> #b } category: 'P'
Object
	variableByteSubclass: #Bell
	uses: TLoud
	instanceVariableNames: 'size owner'
	classVariableNames: 'All'
	poolDictionaries: 'Notes'
package: 'Tower'
Bell class
	instanceVariableNames: 'cast'
Object subclass: name
",
        expect![[r#"
            Trait TLoud, Fixed, uses TBase@a=b, in P
            Class Bell, Bytes, under Object, slots size owner, class slots cast, shared All, pools Notes, uses TLoud, in Tower
            script = (Object subclass: name)
        "#]],
    );
}

#[test]
fn a_method_without_brackets_ends_in_column_zero() {
    check(
        "| bell |
Bell >> ring: times
	at: hour
	[ times ] value.

	^ self in: [
hour ]
Bell >> silent
Bell new ring.
Bell>>+ other [ ^ 1 ]
bell := Bell >> #silent.
Transcript
show: 'a'
",
        expect![[r#"
            Bell>>ring:at: = ([: times] value). ^(SelfRef in: [: hour])
            Bell>>silent = 
            Bell>>+ = ^1
            script = |bell| ((Bell new) ring). bell := (Bell >> #silent). (Transcript show: "a")
        "#]],
    );
}

#[test]
fn a_body_in_column_zero_ends_at_a_blank_line() {
    check(
        "Bell>>ring\n| t |\nt := 1.\n\n^ t\n\nBell>>hush\nself stop.\nTower notify\n\nx := Bell new\n",
        expect![[r#"
        Bell>>ring = |t| t := 1. ^t
        Bell>>hush = (SelfRef stop). (Tower notify)
        script = x := (Bell new)
    "#]],
    );
}

#[test]
fn file_out() {
    check(
        "Object subclass: #Bell\r\tinstanceVariableNames: 'size'!\r\
         !Bell commentStamp: '' prior: 0!\rIt's loud!!!\r\
         !Bell methodsFor: 'ringing' stamp: 'x'!\rring\r^ {'ding!!'. $!!. #,!!}!\r\
         at: i\rt:=i !! 2.^#,! !\r\
         !Bell reorganize!\r('ringing' ring)\r!\r\
         !Bell class methodsFor: 'making'!\rnew ^ 1! !\r\
         Bell class instanceVariableNames: 'cast'!\rBell new!",
        expect![[r#"
            Class Bell, Fixed, under Object, slots size, class slots cast, comment It's loud!
            Bell>>ring (ringing) = ^{"ding!" '!' #,!}
            Bell>>at: (ringing) = t := (i ! 2). ^#,
            Bell class>>new (making) = ^1
            script = (Bell new)
        "#]],
    );
}

#[test]
fn the_kernel_reader_agrees_with_the_parser() {
    let kernel = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/kernel");
    let paths = ignore::Walk::new(kernel).map(|entry| entry.unwrap().into_path());
    let files: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|it| it == "st")).collect();
    assert!(!files.is_empty());
    for path in files {
        let text = fs::read_to_string(&path).unwrap();
        assert_eq!(outline_kernel(&text), outline(&text), "in {}", path.display());
    }
}
