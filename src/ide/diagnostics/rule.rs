//! The stable codes, by which users switch diagnostics off. `docs/diagnostics.md` explains each.

use std::{fmt, str::FromStr};

macro_rules! rules {
    ($($rule:ident = $code:literal,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Rule {
            $($rule,)*
        }

        impl Rule {
            pub const ALL: &[Rule] = &[$(Rule::$rule,)*];

            pub fn code(self) -> &'static str {
                match self {
                    $(Rule::$rule => $code,)*
                }
            }
        }
    };
}

rules! {
    SyntaxError = "syntax-error",
    PastedCharacter = "pasted-character",
    Encoding = "encoding",
    OverLimit = "over-limit",
    OtherDialect = "other-dialect",
    UndeclaredVariable = "undeclared-variable",
    UnknownClass = "unknown-class",
    UnusedVariable = "unused-variable",
    UnassignedVariable = "unassigned-variable",
    ShadowedVariable = "shadowed-variable",
    ArgumentAssignment = "argument-assignment",
    UnreachableCode = "unreachable-code",
    UnknownMessage = "unknown-message",
    MissingPeriod = "missing-period",
    BlockArity = "block-arity",
    DuplicateMethod = "duplicate-method",
    DuplicateClass = "duplicate-class",
    InheritanceCycle = "inheritance-cycle",
    TraitConflict = "trait-conflict",
    WrongClassName = "wrong-class-name",
}

impl Rule {
    pub fn from_code(code: &str) -> Option<Rule> {
        Rule::ALL.iter().copied().find(|rule| rule.code() == code)
    }

    /// Whether the marked text could go, which editors show by fading it.
    pub fn is_unnecessary(self) -> bool {
        matches!(self, Rule::UnusedVariable | Rule::UnreachableCode)
    }
}

impl FromStr for Rule {
    type Err = String;

    fn from_str(code: &str) -> Result<Rule, String> {
        Rule::from_code(code).ok_or_else(|| {
            let codes: Vec<&str> = Rule::ALL.iter().map(|rule| rule.code()).collect();
            format!("the codes are {}", codes.join(", "))
        })
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code())
    }
}
