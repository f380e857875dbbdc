//! The shortcuts for numbers. `None` leaves the case to the real method.

use crate::eval::value::Value;

/// Beyond this, converting an integer to a float would round it.
const EXACT_IN_FLOAT: i64 = 1 << 53;

#[inline(always)]
pub fn add(left: Value, right: Value) -> Option<Value> {
    match left.tagged_ints(right) {
        Some((left, right)) => left.checked_add(right).map(tagged),
        None => floats(left, right).and_then(|(left, right)| Value::small_float(left + right)),
    }
}

#[inline(always)]
pub fn subtract(left: Value, right: Value) -> Option<Value> {
    match left.tagged_ints(right) {
        Some((left, right)) => left.checked_sub(right).map(tagged),
        None => floats(left, right).and_then(|(left, right)| Value::small_float(left - right)),
    }
}

#[inline(always)]
pub fn multiply(left: Value, right: Value) -> Option<Value> {
    match left.tagged_ints(right) {
        Some((left, right)) => left.checked_mul(right >> 3).map(tagged),
        None => floats(left, right).and_then(|(left, right)| Value::small_float(left * right)),
    }
}

#[inline(always)]
pub fn divide(left: Value, right: Value) -> Option<Value> {
    match left.tagged_ints(right) {
        Some((left, right)) if left.checked_rem(right)? == 0 => Value::int(left / right),
        Some(_) => None,
        None => {
            let (left, right) = floats(left, right).filter(|(_, right)| *right != 0.0)?;
            Value::small_float(left / right)
        }
    }
}

#[inline(always)]
pub fn floor_divide(left: Value, right: Value) -> Option<Value> {
    let (left, right) = left.tagged_ints(right).filter(|(_, right)| *right > 0)?;
    Some(tagged(left.div_euclid(right) << 3))
}

#[inline(always)]
pub fn modulo(left: Value, right: Value) -> Option<Value> {
    let (left, right) = left.tagged_ints(right).filter(|(_, right)| *right > 0)?;
    Some(tagged(left.rem_euclid(right)))
}

#[inline(always)]
pub fn bit_and(left: Value, right: Value) -> Option<Value> {
    left.tagged_ints(right).map(|(left, right)| tagged(left & right))
}

#[inline(always)]
pub fn bit_or(left: Value, right: Value) -> Option<Value> {
    left.tagged_ints(right).map(|(left, right)| tagged(left | right))
}

#[inline(always)]
pub fn bit_xor(left: Value, right: Value) -> Option<Value> {
    left.tagged_ints(right).map(|(left, right)| tagged(left ^ right))
}

#[inline(always)]
pub fn shift_left(left: Value, right: Value) -> Option<Value> {
    let (left, distance) = shift_operands(left, right)?;
    ((left << distance) >> distance == left).then(|| tagged(left << distance))
}

#[inline(always)]
pub fn shift_right(left: Value, right: Value) -> Option<Value> {
    shift_operands(left, right).map(|(left, distance)| tagged((left >> distance) & !7))
}

#[inline(always)]
pub fn less(left: Value, right: Value) -> Option<bool> {
    match left.tagged_ints(right) {
        Some((left, right)) => Some(left < right),
        None => floats(left, right).map(|(left, right)| left < right),
    }
}

#[inline(always)]
pub fn less_or_equal(left: Value, right: Value) -> Option<bool> {
    match left.tagged_ints(right) {
        Some((left, right)) => Some(left <= right),
        None => floats(left, right).map(|(left, right)| left <= right),
    }
}

#[inline(always)]
pub fn equal(left: Value, right: Value) -> Option<bool> {
    match left.tagged_ints(right) {
        Some((left, right)) => Some(left == right),
        None if left.as_object().is_some() => None,
        None if left.as_character().is_some() => right.as_character().map(|_| left == right),
        None => floats(left, right).map(|(left, right)| left == right),
    }
}

#[inline(always)]
pub fn tagged(bits: i64) -> Value {
    Value::from_bits(bits as u64)
}

#[inline(always)]
fn shift_operands(left: Value, right: Value) -> Option<(i64, i64)> {
    let (left, right) = left.tagged_ints(right)?;
    (0..61 * 8).contains(&right).then_some((left, right >> 3))
}

#[inline(always)]
fn floats(left: Value, right: Value) -> Option<(f64, f64)> {
    if let Some(floats) = left.small_floats(right) {
        return Some(floats);
    }
    std::hint::cold_path();
    let exact =
        |value: Value| value.as_int().filter(|it| it.abs() <= EXACT_IN_FLOAT).map(|it| it as f64);
    match left.as_small_float() {
        Some(left) => Some((left, exact(right)?)),
        None => Some((exact(left)?, right.as_small_float()?)),
    }
}
