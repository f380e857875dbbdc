//! What only floats do: elementary functions, their parts, their encodings and their digits.

use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive, float::FloatCore};

use super::{answer_integer, answer_wide, integer};
use crate::eval::{
    Vm,
    primitives::{Answer, Args, Failure, OrReject, Table, require},
};

pub const PRIMITIVES: Table = &[
    ("floatSqrt", 0, sqrt),
    ("floatExp", 0, |vm, args| apply(vm, args, f64::exp)),
    ("floatLn", 0, |vm, args| apply(vm, args, f64::ln)),
    ("floatSin", 0, |vm, args| apply(vm, args, f64::sin)),
    ("floatArcTan", 0, |vm, args| apply(vm, args, f64::atan)),
    ("floatFractionPart", 0, |vm, args| apply(vm, args, fraction_part)),
    ("floatTruncated", 0, truncated),
    ("floatExponent", 0, |vm, args| answer_wide(vm, exponent(receiver(vm, args)?).into())),
    ("floatTimesTwoPower", 1, times_two_power),
    ("floatBits", 0, |vm, args| answer_wide(vm, receiver(vm, args)?.to_bits().into())),
    ("floatSingleBits", 0, |vm, args| {
        answer_wide(vm, (receiver(vm, args)? as f32).to_bits().into())
    }),
    ("floatFromBits", 1, from_bits),
    ("floatFromSingleBits", 1, from_single_bits),
    ("floatShortestDigits", 0, shortest_digits),
];

fn receiver(vm: &Vm, args: Args) -> Result<f64, Failure> {
    vm.float(args.receiver()).or_reject()
}

fn apply(vm: &mut Vm, args: Args, function: impl Fn(f64) -> f64) -> Answer {
    Ok(vm.new_float(function(receiver(vm, args)?))?)
}

fn sqrt(vm: &mut Vm, args: Args) -> Answer {
    let number = receiver(vm, args)?;
    require(number >= 0.0 || number.is_nan())?;
    Ok(vm.new_float(number.sqrt())?)
}

fn fraction_part(number: f64) -> f64 {
    if number.is_infinite() { 0.0 } else { number.fract() }
}

fn truncated(vm: &mut Vm, args: Args) -> Answer {
    let number = receiver(vm, args)?;
    match number.to_i64() {
        Some(whole) => answer_wide(vm, whole.into()),
        None => answer_integer(vm, &BigInt::from_f64(number).or_reject()?),
    }
}

/// The power of two at the highest bit, and -1 for zero as in Pharo.
fn exponent(number: f64) -> i64 {
    let (significand, last_place, _) = number.integer_decode();
    significand.checked_ilog2().map_or(-1, |highest| i64::from(highest) + i64::from(last_place))
}

fn times_two_power(vm: &mut Vm, args: Args) -> Answer {
    Ok(vm.new_float(scale(receiver(vm, args)?, args.int(0)?))?)
}

/// Moves the number to between 1 and 2 first, which is exact, so that only the last product rounds.
fn scale(number: f64, power: i64) -> f64 {
    let in_two_halves = |number: f64, power: i64| {
        let two_to = |power: i64| f64::from_bits(((power + 1023) as u64) << 52);
        number * two_to(power / 2) * two_to(power - power / 2)
    };
    let present = exponent(number);
    in_two_halves(in_two_halves(number, -present), (present + power).clamp(-1100, 1100))
}

fn from_bits(vm: &mut Vm, args: Args) -> Answer {
    let bits = integer(vm, args[0]).and_then(|it| it.to_u64()).or_reject()?;
    Ok(vm.new_float(f64::from_bits(bits))?)
}

fn from_single_bits(vm: &mut Vm, args: Args) -> Answer {
    let bits = args.int(0)?.to_u32().or_reject()?;
    Ok(vm.new_float(f32::from_bits(bits).into())?)
}

/// The fewest decimal digits that read back as the magnitude, and the power of ten at the first.
fn shortest_digits(vm: &mut Vm, args: Args) -> Answer {
    let text = format!("{:e}", receiver(vm, args)?.abs());
    let (digits, exponent) = text.split_once('e').or_reject()?;
    let exponent = answer_wide(vm, exponent.parse().ok().or_reject()?)?;
    let digits = vm.new_string(&digits.replace('.', ""))?;
    Ok(vm.new_array(&[digits, exponent])?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scaling_crosses_the_whole_range_and_rounds_once() {
        let least = f64::from_bits(1);
        assert_eq!(scale(least, 2097), 2f64.powi(1023));
        assert_eq!(scale(f64::MAX, -2098), least);
        assert_eq!(scale(1.0, -1075), 0.0);
        assert_eq!(scale(1f64.next_up(), -1075), least);
        assert_eq!(scale(-1.0, 1 << 59), f64::NEG_INFINITY);
        assert_eq!(scale(0.0, 5000), 0.0);
    }
}
