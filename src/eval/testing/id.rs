//! Names for tests that stay the same while the text around them is edited.

use std::{fmt, str::FromStr};

use crate::syntax::{Name, outline::Side};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum TestId {
    Class(Name),
    Test {
        class: Name,
        selector: Name,
    },
    /// All the examples in the methods of one class.
    Examples(Name),
    /// `number` counts a method's examples from 1.
    Example {
        class: Name,
        side: Side,
        selector: Name,
        number: usize,
    },
}

#[derive(Debug, PartialEq, Eq)]
pub struct UnknownTestId;

impl TestId {
    pub fn class(self) -> Name {
        match self {
            TestId::Class(class)
            | TestId::Examples(class)
            | TestId::Test { class, .. }
            | TestId::Example { class, .. } => class,
        }
    }
}

/// Words with spaces between, which no class name or selector contains.
impl fmt::Display for TestId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            TestId::Class(class) => write!(f, "class {class}"),
            TestId::Test { class, selector } => write!(f, "test {class} {selector}"),
            TestId::Examples(class) => write!(f, "examples {class}"),
            TestId::Example { class, side, selector, number } => {
                let side = if *side == Side::Class { "class" } else { "instance" };
                write!(f, "example {class} {side} {selector} {number}")
            }
        }
    }
}

impl FromStr for TestId {
    type Err = UnknownTestId;

    fn from_str(text: &str) -> Result<TestId, UnknownTestId> {
        let name = |word: &str| Name::existing(word).ok_or(UnknownTestId);
        Ok(match *text.split(' ').collect::<Vec<&str>>() {
            ["class", class] => TestId::Class(name(class)?),
            ["test", class, selector] => {
                TestId::Test { class: name(class)?, selector: name(selector)? }
            }
            ["examples", class] => TestId::Examples(name(class)?),
            ["example", class, side @ ("class" | "instance"), selector, number] => {
                TestId::Example {
                    class: name(class)?,
                    side: if side == "class" { Side::Class } else { Side::Instance },
                    selector: name(selector)?,
                    number: number.parse().map_err(|_| UnknownTestId)?,
                }
            }
            _ => return Err(UnknownTestId),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_reads_back_from_its_text() {
        let (class, selector) = (Name::new("Point"), Name::new(">>"));
        for id in [
            TestId::Class(class),
            TestId::Examples(class),
            TestId::Test { class, selector },
            TestId::Example { class, side: Side::Class, selector, number: 2 },
        ] {
            assert_eq!(id.to_string().parse(), Ok(id));
        }
        assert_eq!("example Point class >> two".parse::<TestId>(), Err(UnknownTestId));
    }
}
