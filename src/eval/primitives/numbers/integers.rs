//! What only integers do: division with a remainder, bits, digits and hashes.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::{MAX_INTEGER_BITS, answer_integer, answer_wide, integer, stepwise};
use crate::eval::{
    Vm,
    classes::ClassIndex,
    primitives::{Answer, Args, Failure, OrReject, Table, require},
    value::Value,
};

pub const PRIMITIVES: Table = &[
    ("integerMaxBits", 0, |_, _| Ok(Value::count(MAX_INTEGER_BITS as usize))),
    ("integerQuotient", 1, |vm, args| divide(vm, args, Rounding::TowardZero, Part::Quotient)),
    ("integerRemainder", 1, |vm, args| divide(vm, args, Rounding::TowardZero, Part::Remainder)),
    ("integerFloorDivide", 1, |vm, args| divide(vm, args, Rounding::Down, Part::Quotient)),
    ("integerModulo", 1, |vm, args| divide(vm, args, Rounding::Down, Part::Remainder)),
    ("integerGcd", 1, gcd),
    ("integerBitAnd", 1, |vm, args| combine_bits(vm, args, |left, right| left & right)),
    ("integerBitOr", 1, |vm, args| combine_bits(vm, args, |left, right| left | right)),
    ("integerBitXor", 1, |vm, args| combine_bits(vm, args, |left, right| left ^ right)),
    ("integerBitShift", 1, shift),
    ("integerBitLength", 0, bit_length),
    ("integerAsFloat", 0, as_float),
    ("integerPrintString", 1, print_string),
    ("integerFromDigits", 2, from_digits),
    ("integerHash", 0, hash),
    ("integerHashMultiply", 0, hash_multiply),
];

/// The quotient and the remainder. Rejects a zero divisor.
pub(super) fn divide_toward_zero(
    vm: &Vm,
    dividend: &BigInt,
    divisor: &BigInt,
) -> Result<(BigInt, BigInt), Failure> {
    require(!divisor.is_zero())?;
    let (quotient, remainder) = stepwise(vm).divide(dividend.magnitude(), divisor.magnitude())?;
    let quotient = BigInt::from_biguint(dividend.sign() * divisor.sign(), quotient);
    Ok((quotient, BigInt::from_biguint(dividend.sign(), remainder)))
}

#[derive(PartialEq)]
enum Rounding {
    TowardZero,
    Down,
}

#[derive(PartialEq)]
enum Part {
    Quotient,
    Remainder,
}

fn divide(vm: &mut Vm, args: Args, rounding: Rounding, part: Part) -> Answer {
    if let Some((dividend, divisor)) = both_small(args) {
        require(divisor != 0)?;
        let (quotient, remainder) = match rounding {
            Rounding::TowardZero => dividend.div_rem(&divisor),
            Rounding::Down => dividend.div_mod_floor(&divisor),
        };
        return answer_wide(vm, if part == Part::Quotient { quotient } else { remainder }.into());
    }
    let (dividend, divisor) = both(vm, args)?;
    let (mut quotient, mut remainder) = divide_toward_zero(vm, &dividend, &divisor)?;
    if rounding == Rounding::Down && remainder.sign() == -divisor.sign() {
        quotient -= 1;
        remainder += divisor;
    }
    answer_integer(vm, if part == Part::Quotient { &quotient } else { &remainder })
}

fn gcd(vm: &mut Vm, args: Args) -> Answer {
    if let Some((left, right)) = both_small(args) {
        return answer_wide(vm, left.gcd(&right).into());
    }
    let (left, right) = both(vm, args)?;
    let divisor = stepwise(vm).gcd(left.into_parts().1, right.into_parts().1)?;
    answer_integer(vm, &divisor.into())
}

fn combine_bits(vm: &mut Vm, args: Args, operation: fn(BigInt, BigInt) -> BigInt) -> Answer {
    let (left, right) = both(vm, args)?;
    answer_integer(vm, &operation(left, right))
}

fn shift(vm: &mut Vm, args: Args) -> Answer {
    match both_small(args) {
        Some((number, distance @ ..=0)) => {
            return answer_wide(vm, (number >> (-distance).min(63)).into());
        }
        Some((number, distance @ ..=64)) => return answer_wide(vm, i128::from(number) << distance),
        _ => {}
    }
    let (number, distance) = both(vm, args)?;
    let bits = distance.magnitude().to_u64().unwrap_or(u64::MAX).min(MAX_INTEGER_BITS);
    if distance.is_negative() {
        return answer_integer(vm, &(number >> bits));
    }
    require(number.bits() + bits <= MAX_INTEGER_BITS)?;
    answer_integer(vm, &(number << bits))
}

fn bit_length(vm: &mut Vm, args: Args) -> Answer {
    let bits = match args.receiver().as_int() {
        Some(small) => u64::from(u64::BITS - small.unsigned_abs().leading_zeros()),
        None => integer(vm, args.receiver()).or_reject()?.bits(),
    };
    Ok(Value::count(bits as usize))
}

fn as_float(vm: &mut Vm, args: Args) -> Answer {
    let float = match args.receiver().as_int() {
        Some(small) => small as f64,
        None => integer(vm, args.receiver()).and_then(|it| it.to_f64()).or_reject()?,
    };
    Ok(vm.new_float(float)?)
}

fn print_string(vm: &mut Vm, args: Args) -> Answer {
    const DIGITS: &[u8; 36] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    let radix = radix(args, 0)?;
    if let Some(small) = args.receiver().as_int().filter(|_| radix == 10) {
        return Ok(vm.new_string(&small.to_string())?);
    }
    let number = integer(vm, args.receiver()).or_reject()?;
    let digits = stepwise(vm).digits(number.magnitude(), radix)?;
    // A large integer's class is its sign, even while its bytes are all zero.
    let is_negative =
        number.is_negative() || args.receiver().class() == ClassIndex::LARGE_NEGATIVE_INTEGER;
    let sign = is_negative.then_some(b'-');
    let text = sign.into_iter().chain(digits.iter().map(|digit| DIGITS[usize::from(*digit)]));
    Ok(vm.new_string_of(&text.map(u32::from).collect::<Vec<u32>>())?)
}

fn from_digits(vm: &mut Vm, args: Args) -> Answer {
    let radix = radix(args, 1)?;
    let text = vm.characters(args[0]).filter(|it| !it.is_empty()).or_reject()?;
    require(text.len() as f64 * f64::from(radix).log2() <= MAX_INTEGER_BITS as f64)?;
    let value = |code: &u32| Some(char::from_u32(*code)?.to_digit(radix)? as u8);
    let digits = text.iter().map(value).collect::<Option<Vec<u8>>>().or_reject()?;
    let number = stepwise(vm).number(&digits, radix)?;
    answer_integer(vm, &number.into())
}

fn hash(vm: &mut Vm, args: Args) -> Answer {
    if let Some(small) = args.receiver().as_int() {
        return Ok(Value::count(scramble(small as u32) as usize));
    }
    let bytes = vm.bytes(args.receiver()).or_reject()?;
    let within_limit = bytes.iter().take(MAX_INTEGER_BITS as usize / 8);
    let hash = within_limit.fold(0, |hash, byte| scramble(hash + u32::from(*byte)));
    Ok(Value::count(hash as usize))
}

fn hash_multiply(vm: &mut Vm, args: Args) -> Answer {
    let low_bits = match args.receiver().as_int() {
        Some(small) => small as u32,
        None => u32::from_le_bytes(
            *vm.bytes(args.receiver()).and_then(<[u8]>::first_chunk).or_reject()?,
        ),
    };
    Ok(Value::count(scramble(low_bits) as usize))
}

/// The multiplier and the width are Pharo's, so that sets of integers enumerate in the same order.
pub fn scramble(bits: u32) -> u32 {
    bits.wrapping_mul(1_664_525) & 0x0FFF_FFFF
}

fn radix(args: Args, index: usize) -> Result<u32, Failure> {
    let radix = args.count(index)?;
    (2..=36).contains(&radix).then_some(radix as u32).or_reject()
}

fn both_small(args: Args) -> Option<(i64, i64)> {
    args.receiver().as_int().zip(args[0].as_int())
}

fn both(vm: &Vm, args: Args) -> Result<(BigInt, BigInt), Failure> {
    integer(vm, args.receiver()).zip(integer(vm, args[0])).or_reject()
}
