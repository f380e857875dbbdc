//! Each test is a little source with a `$0` cursor. Most start from the classes in `SHAPES`.

mod completion;
mod damaged;
mod definition;
mod hierarchies;
mod hover;
mod inference;
mod references;
mod symbols;

use expect_test::{Expect, expect};

use super::{fixture::Fixture, *};

const SHAPES: &str = r#"
Object << #Shape
	slots: { #label };
	sharedVariables: { #Made };
	package: 'Shapes'

Shape class >> labelled: aString
	^ self new label: aString

Shape >> label: aString
	label := aString

Shape >> sides
	"How many *straight* edges there are."
	^ 0

Shape >> area
	^ self subclassResponsibility

Shape >> moveBy: distance turning: angle
	"Moves, then turns."

Shape >> moveBy: distance

Shape << #Box
	slots: { #width }

Box >> area
	^ width * width

Box << #Square

Square >> sides
	^ 4

Object << #Dice

Dice >> sides
	^ 6

Dice >> roll
	^ Square new

"#;

fn with_shapes(code: &str) -> Fixture {
    Fixture::new(&format!("{SHAPES}{code}"))
}

fn label(target: &NavigationTarget) -> String {
    match (target.kind, &target.container) {
        (SymbolKind::Method, Some(class)) => format!("{class}>>{}", target.name),
        _ => target.name.clone(),
    }
}

fn labels(targets: &[NavigationTarget]) -> String {
    targets.iter().map(label).collect::<Vec<_>>().join(", ")
}

fn lines(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().map(|line| line + "\n").collect()
}

/// Where go-to-definition leads from the cursor.
fn targets(code: &str) -> String {
    let fixture = with_shapes(code);
    definition(&fixture.model, fixture.position()).map(|it| labels(&it.targets)).unwrap_or_default()
}
