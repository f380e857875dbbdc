//! Converting between strings and bytes. Whatever is not valid is left to the kernel to report.

use encoding_rs::Encoding;

use super::{
    Answer, Args, OrReject, Table, require,
    strings::{bytes, characters},
};
use crate::eval::{Vm, value::Value};

pub const PRIMITIVES: Table = &[
    ("utf8Decode", 1, decode_utf8),
    ("utf8Encode", 1, encode_utf8),
    ("bytesAsString", 0, bytes_as_string),
    ("codePageUpperHalf", 1, code_page_upper_half),
];

fn decode_utf8(vm: &mut Vm, args: Args<'_>) -> Answer {
    let text = str::from_utf8(bytes(vm, args[0])?).ok().or_reject()?;
    require(!text.contains('\u{FEFF}'))?;
    let code_points: Vec<u32> = text.chars().map(u32::from).collect();
    Ok(vm.new_string_of(&code_points)?)
}

fn encode_utf8(vm: &mut Vm, args: Args<'_>) -> Answer {
    let text = characters(vm, args[0])?.iter().copied().map(char::from_u32);
    let text: String = text.collect::<Option<_>>().or_reject()?;
    Ok(vm.new_byte_array(text.as_bytes())?)
}

fn bytes_as_string(vm: &mut Vm, args: Args<'_>) -> Answer {
    let code_points: Vec<u32> = bytes(vm, args.receiver())?.iter().map(|&it| it.into()).collect();
    Ok(vm.new_string_of(&code_points)?)
}

/// The code points of the bytes from 128 on, with nil for a byte that stands for no letter or sign.
fn code_page_upper_half(vm: &mut Vm, args: Args<'_>) -> Answer {
    let label = vm.text(args[0]).or_reject()?;
    let page =
        Encoding::for_label(label.as_bytes()).filter(|it| it.is_single_byte()).or_reject()?;
    let code_point = |byte| {
        let bytes = [byte];
        let text = page.decode_without_bom_handling_and_without_replacement(&bytes)?;
        text.chars().find(|it| !it.is_control()).map(|it| Value::count(it as usize))
    };
    let table: Vec<Value> = (128..=255).map(|byte| code_point(byte).into()).collect();
    Ok(vm.new_array(&table)?)
}
