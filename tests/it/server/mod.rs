//! The language server, as an editor sees it.

mod clients;
mod damaged;
mod editing;
mod navigating;
mod protocol;
mod refactoring;
mod running;
mod stopping;
mod testing;
mod watching;
mod workspaces;

use crate::support::{Editor, Folder};

const SHAPE: &str = "Shape.class.st";
const SQUARE: &str = "Square.class.st";

const SHAPES: &[(&str, &str)] = &[
    (
        SHAPE,
        "Class {
	#name : 'Shape',
	#superclass : 'Object'
}

Shape >> sides [
	\"Counts the *straight* edges.\"
	^ 0
]
",
    ),
    (
        SQUARE,
        "Class {
	#name : 'Square',
	#superclass : 'Shape',
	#instVars : [ 'length' ]
}

Square >> sides [
	\"😀é\" ^ super sides + 4
]

Square >> grow: amount by: factor [
	length := amount * factor.
	^ length + self sides
]

Square >> broken [
	^ self sides + (nil wobble)
]

Square >> spin [
	Transcript show: 'spinning'; cr.
	[ true ] whileTrue
]
",
    ),
];

/// Two classes, with Square open.
fn shapes() -> Editor {
    shapes_with(serde_json::json!({}))
}

fn shapes_with(initialize: serde_json::Value) -> Editor {
    let mut editor = Editor::start_with(Folder::new(SHAPES), initialize);
    editor.open(SQUARE);
    editor
}

fn still_answers(editor: &mut Editor) {
    assert_eq!(editor.places("definition", SQUARE, "sides + 4"), ["Shape.class.st:6"]);
}
