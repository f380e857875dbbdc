//! Integers of any length, and floats.

pub mod arithmetic;
pub mod floats;
pub mod integers;
mod stepwise;

use num_bigint::BigInt;

use super::{Answer, require};
use crate::eval::{Halt, Vm, value::Value};
use stepwise::Stepwise;

/// The longest magnitude: about ten million decimal digits, enough for the factorial of a million.
pub const MAX_INTEGER_BITS: u64 = 1 << 25;

/// Rejects a number past the limit, which its method then reports.
fn answer_integer(vm: &mut Vm, number: &BigInt) -> Answer {
    require(number.bits() <= MAX_INTEGER_BITS)?;
    Ok(vm.new_integer(number)?)
}

fn answer_wide(vm: &mut Vm, number: i128) -> Answer {
    match i64::try_from(number).ok().and_then(Value::int) {
        Some(small) => Ok(small),
        None => answer_integer(vm, &number.into()),
    }
}

/// Running code can fill a large integer's bytes itself, so operands are held to the limit too.
fn integer(vm: &Vm, value: Value) -> Option<BigInt> {
    let bytes = vm.bytes(value).map_or(0, <[u8]>::len);
    (bytes as u64 <= MAX_INTEGER_BITS / 8).then(|| vm.integer(value))?
}

fn stepwise(vm: &Vm) -> Stepwise<impl Fn() -> Result<(), Halt>> {
    Stepwise::new(|| vm.check_interrupts())
}
