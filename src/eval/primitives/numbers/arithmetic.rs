//! The four operations and the comparisons, on any mix of integers and floats.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive, Zero};

use super::{MAX_INTEGER_BITS, answer_integer, answer_wide, integer, integers, stepwise};
use crate::eval::{
    Vm,
    primitives::{Answer, Args, Failure, OrReject, Table, require},
    value::Value,
};

pub const PRIMITIVES: Table = &[
    ("numberAdd", 1, add),
    ("numberSubtract", 1, subtract),
    ("numberMultiply", 1, multiply),
    ("numberDivide", 1, divide),
    ("numberLess", 1, |vm, args| compare(vm, args, Ordering::is_lt)),
    ("numberLessOrEqual", 1, |vm, args| compare(vm, args, Ordering::is_le)),
    ("numberGreater", 1, |vm, args| compare(vm, args, Ordering::is_gt)),
    ("numberGreaterOrEqual", 1, |vm, args| compare(vm, args, Ordering::is_ge)),
    ("numberEqual", 1, |vm, args| compare(vm, args, Ordering::is_eq)),
];

/// The receiver and the argument, as the more general of their two kinds.
enum Operands {
    /// Widened, so that no sum or product overflows.
    Small(i128, i128),
    Large(BigInt, BigInt),
    Floats(f64, f64),
}

fn operands(vm: &Vm, args: Args) -> Result<Operands, Failure> {
    let (left, right) = (args.receiver(), args[0]);
    if let (Some(left), Some(right)) = (left.as_int(), right.as_int()) {
        return Ok(Operands::Small(left.into(), right.into()));
    }
    if vm.float(left).or(vm.float(right)).is_some() {
        let rounded = |value| vm.float(value).or_else(|| integer(vm, value)?.to_f64()).or_reject();
        return Ok(Operands::Floats(rounded(left)?, rounded(right)?));
    }
    Ok(Operands::Large(integer(vm, left).or_reject()?, integer(vm, right).or_reject()?))
}

fn add(vm: &mut Vm, args: Args) -> Answer {
    match operands(vm, args)? {
        Operands::Small(left, right) => answer_wide(vm, left + right),
        Operands::Large(left, right) => answer_integer(vm, &(left + right)),
        Operands::Floats(left, right) => Ok(vm.new_float(left + right)?),
    }
}

fn subtract(vm: &mut Vm, args: Args) -> Answer {
    match operands(vm, args)? {
        Operands::Small(left, right) => answer_wide(vm, left - right),
        Operands::Large(left, right) => answer_integer(vm, &(left - right)),
        Operands::Floats(left, right) => Ok(vm.new_float(left - right)?),
    }
}

fn multiply(vm: &mut Vm, args: Args) -> Answer {
    match operands(vm, args)? {
        Operands::Small(left, right) => answer_wide(vm, left * right),
        Operands::Large(left, right) => {
            require(left.bits() + right.bits() <= MAX_INTEGER_BITS + 1)?;
            let magnitude = stepwise(vm).multiply(left.magnitude(), right.magnitude())?;
            answer_integer(vm, &BigInt::from_biguint(left.sign() * right.sign(), magnitude))
        }
        Operands::Floats(left, right) => Ok(vm.new_float(left * right)?),
    }
}

/// Rejects a zero divisor, and integers whose quotient is a fraction.
fn divide(vm: &mut Vm, args: Args) -> Answer {
    match operands(vm, args)? {
        Operands::Small(left, right) => {
            require(left.checked_rem(right) == Some(0))?;
            answer_wide(vm, left / right)
        }
        Operands::Large(left, right) => {
            let (quotient, remainder) = integers::divide_toward_zero(vm, &left, &right)?;
            require(remainder.is_zero())?;
            answer_integer(vm, &quotient)
        }
        Operands::Floats(left, right) => {
            require(right != 0.0)?;
            Ok(vm.new_float(left / right)?)
        }
    }
}

/// Exact: an integer is never rounded to meet a float. Nothing holds of NaN.
fn compare(vm: &mut Vm, args: Args, holds: fn(Ordering) -> bool) -> Answer {
    let (left, right) = (args.receiver(), args[0]);
    let exact = |value: Value| integer(vm, value).or_reject();
    let ordering = match (vm.float(left), vm.float(right)) {
        (Some(left), Some(right)) => left.partial_cmp(&right),
        (None, Some(right)) => compare_with_float(&exact(left)?, right),
        (Some(left), None) => compare_with_float(&exact(right)?, left).map(Ordering::reverse),
        (None, None) => Some(exact(left)?.cmp(&exact(right)?)),
    };
    Ok(ordering.is_some_and(holds).into())
}

fn compare_with_float(integer: &BigInt, float: f64) -> Option<Ordering> {
    match BigInt::from_f64(float) {
        Some(whole) => Some(integer.cmp(&whole).then(0.0.partial_cmp(&float.fract())?)),
        None => 0.0.partial_cmp(&float),
    }
}
