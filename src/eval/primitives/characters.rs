//! Code points and their Unicode properties.

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use super::{Answer, Args, Failure, OrReject, Table, require};
use crate::eval::{Vm, value::Value};

pub const PRIMITIVES: Table = &[
    ("characterWithValue", 1, with_value),
    ("characterCodePoint", 0, |_, args| Ok(Value::count(code_point(args)? as usize))),
    ("characterCategory", 0, category),
    ("characterUppercase", 0, |_, args| map_case(args, uppercase)),
    ("characterLowercase", 0, |_, args| map_case(args, |it| it.to_lowercase().take(1))),
];

/// As in Pharo, characters have 30 bits, and so go past the end of Unicode.
const MAX_CODE_POINT: usize = (1 << 30) - 1;

fn with_value(_: &mut Vm, args: Args) -> Answer {
    let code = args.count(0)?;
    require(code <= MAX_CODE_POINT)?;
    Ok(Value::character(code as u32))
}

/// The one-based position of the category in the order of the Unicode standard.
fn category(_: &mut Vm, args: Args) -> Answer {
    let category = match code_point(args)? {
        0xD800..=0xDFFF => GeneralCategory::Surrogate,
        code => char::from_u32(code).map_or(GeneralCategory::Unassigned, char::general_category),
    };
    Ok(Value::count(category as usize + 1))
}

/// Pharo has the capital ẞ where Unicode would write SS.
fn uppercase(character: char) -> std::char::ToUppercase {
    if character == 'ß' { 'ẞ' } else { character }.to_uppercase()
}

/// Keeps a character whose other case takes several, as that of ŉ does.
fn map_case<Mapped>(args: Args, map: impl Fn(char) -> Mapped) -> Answer
where
    Mapped: ExactSizeIterator<Item = char>,
{
    let mapped = char::from_u32(code_point(args)?).map(map).filter(|it| it.len() == 1);
    Ok(mapped
        .and_then(|mut it| it.next())
        .map_or(args.receiver(), |it| Value::character(it.into())))
}

fn code_point(args: Args) -> Result<u32, Failure> {
    args.receiver().as_character().or_reject()
}
