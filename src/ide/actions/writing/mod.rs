//! Writes new definitions and declarations in the form that a file already has.

mod classes;
mod methods;
mod temporaries;
mod variables;

pub use self::{
    classes::create_class,
    methods::{NewMethod, add_methods, message},
    temporaries::{declare_temporary, remove_temporaries},
    variables::{VariableKind, declare_variable},
};
use crate::{ide::layout::before, model::SourceFile, syntax::is_identifier};

/// A name as this Tonel file would write it: early versions use symbols, later ones strings.
fn tonel_value(file: &SourceFile, value: &str) -> String {
    let name =
        file.outline.classes.first().map(|class| before(&file.text, class.name.range.start()));
    let escaped = value.replace('\\', "\\\\").replace('\'', "\\'");
    match name.is_some_and(|head| head.trim_end_matches('\'').ends_with('#')) {
        true if is_identifier(value) => format!("#{value}"),
        true => format!("#'{escaped}'"),
        false => format!("'{escaped}'"),
    }
}

/// A string literal, also where it stands in a file-out's chunk.
fn quoted(value: &str, is_chunk: bool) -> String {
    let literal = format!("'{}'", value.replace('\'', "''"));
    if is_chunk { literal.replace('!', "!!") } else { literal }
}
