//! Tagged words: everything a Smalltalk variable can hold.

use super::{classes::ClassIndex, heap::Object};

/// The low three bits are a tag. An immediate's tag is also the index of its class.
///
/// A value that points into the heap is good until the next collection, which happens only between
/// instructions. What must live longer goes in a [`Root`](super::heap::Root).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Value(u64);

pub(super) mod tag {
    pub const MASK: u64 = 7;
    /// Zero, so that integers add and compare as they are, and so that an aligned address or
    /// zeroed memory on a stack looks harmless to the collector.
    pub const INTEGER: u64 = 0;
    pub const OBJECT: u64 = 1;
    pub const CHARACTER: u64 = 2;
    pub const NIL: u64 = 3;
    pub const FLOAT: u64 = 4;
    pub const FALSE: u64 = 5;
    pub const UNBOUND: u64 = 6;
    pub const TRUE: u64 = 7;
}

/// Floats tag themselves. After this addition, three exponent bits read `tag::FLOAT` for zero, the
/// infinities and magnitudes from 2^-63 to 2^65, and a rotation brings those bits to the bottom.
const FLOAT_BIAS: u64 = (1 + 2 * tag::FLOAT) << 58;
const FLOAT_ROTATION: u32 = 5;

impl Value {
    pub const NIL: Value = Value(tag::NIL);
    pub const TRUE: Value = Value(tag::TRUE);
    pub const FALSE: Value = Value(tag::FALSE);
    pub const ZERO: Value = Value(0);
    /// Fills a global that nothing has defined. Running code never sees it.
    pub(super) const UNBOUND: Value = Value(tag::UNBOUND);

    /// `None` outside the range of a SmallInteger.
    #[inline(always)]
    pub fn int(number: i64) -> Option<Value> {
        number.checked_mul(8).map(|tagged| Value(tagged as u64))
    }

    /// A size or an index, which always fits.
    #[inline(always)]
    pub fn count(number: usize) -> Value {
        Value((number as u64) << 3)
    }

    #[inline(always)]
    pub fn character(code: u32) -> Value {
        Value(u64::from(code) << 3 | tag::CHARACTER)
    }

    /// `None` for a float that needs a box.
    #[inline(always)]
    pub fn small_float(number: f64) -> Option<Value> {
        let bits = number.to_bits().wrapping_add(FLOAT_BIAS).rotate_left(FLOAT_ROTATION);
        (bits & tag::MASK == tag::FLOAT).then_some(Value(bits))
    }

    #[inline(always)]
    pub fn as_int(self) -> Option<i64> {
        self.has_tag(tag::INTEGER).then_some(self.0 as i64 >> 3)
    }

    /// A SmallInteger that is not negative.
    #[inline(always)]
    pub fn as_count(self) -> Option<usize> {
        usize::try_from(self.as_int()?).ok()
    }

    #[inline(always)]
    pub fn as_character(self) -> Option<u32> {
        self.has_tag(tag::CHARACTER).then_some((self.0 >> 3) as u32)
    }

    #[inline(always)]
    pub fn as_small_float(self) -> Option<f64> {
        self.has_tag(tag::FLOAT).then_some(self.untagged_float())
    }

    pub fn as_bool(self) -> Option<bool> {
        (self == Value::TRUE || self == Value::FALSE).then_some(self == Value::TRUE)
    }

    #[inline(always)]
    pub fn class(self) -> ClassIndex {
        match self.as_object() {
            Some(object) => object.class(),
            None => ClassIndex((self.0 & tag::MASK) as u32),
        }
    }

    /// Two SmallIntegers, each still multiplied by eight.
    #[inline(always)]
    pub(super) fn tagged_ints(self, other: Value) -> Option<(i64, i64)> {
        Value(self.0 | other.0).has_tag(tag::INTEGER).then_some((self.0 as i64, other.0 as i64))
    }

    /// Checks both tags with one branch.
    #[inline(always)]
    pub(super) fn small_floats(self, other: Value) -> Option<(f64, f64)> {
        let stray_bits = (self.0 ^ tag::FLOAT | other.0 ^ tag::FLOAT) & tag::MASK;
        (stray_bits == 0).then(|| (self.untagged_float(), other.untagged_float()))
    }

    #[inline(always)]
    fn untagged_float(self) -> f64 {
        f64::from_bits(self.0.rotate_right(FLOAT_ROTATION).wrapping_sub(FLOAT_BIAS))
    }

    #[inline(always)]
    pub(super) fn has_tag(self, wanted: u64) -> bool {
        self.0.wrapping_sub(wanted) & tag::MASK == 0
    }

    #[inline(always)]
    pub(super) const fn bits(self) -> u64 {
        self.0
    }

    #[inline(always)]
    pub(super) const fn from_bits(bits: u64) -> Value {
        Value(bits)
    }
}

impl From<bool> for Value {
    #[inline(always)]
    fn from(truth: bool) -> Value {
        if truth { Value::TRUE } else { Value::FALSE }
    }
}

impl From<Option<Value>> for Value {
    fn from(value: Option<Value>) -> Value {
        value.unwrap_or(Value::NIL)
    }
}

impl From<Object> for Value {
    #[inline(always)]
    fn from(object: Object) -> Value {
        Value(object.address() as u64 + tag::OBJECT)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn everyday_floats_are_immediate_and_keep_their_bits() {
        for number in [0.0, -0.0, 1.5, -1e-18, 1e19, f64::INFINITY, f64::MIN_POSITIVE] {
            let back = Value::small_float(number).and_then(Value::as_small_float);
            assert_eq!(back.map(f64::to_bits), Some(number.to_bits()));
        }
        assert_eq!(Value::small_float(1e100), None);
    }

    #[test]
    fn small_integers_have_61_bits() {
        for number in [-(1 << 60), -1, (1 << 60) - 1] {
            assert_eq!(Value::int(number).and_then(Value::as_int), Some(number));
        }
        assert_eq!(Value::int(1 << 60), None);
        assert_eq!(Value::int(-(1 << 60) - 1), None);
    }
}
