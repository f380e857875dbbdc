//! Arithmetic on long integers, cut into steps of a few milliseconds so that a run can be stopped.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use crate::eval::Halt;

/// num-bigint multiplies or divides two numbers of this length in well under 100 ms.
const STEP_BITS: u64 = 1 << 17;

/// Splits its operands until num-bigint can take the pieces, and calls `checkpoint` between them.
pub struct Stepwise<F> {
    checkpoint: F,
    step_bits: u64,
}

impl<F: Fn() -> Result<(), Halt>> Stepwise<F> {
    pub fn new(checkpoint: F) -> Stepwise<F> {
        Stepwise { checkpoint, step_bits: STEP_BITS }
    }

    pub fn multiply(&self, left: &BigUint, right: &BigUint) -> Result<BigUint, Halt> {
        if self.is_one_step(left.bits(), right.bits()) {
            return Ok(left * right);
        }
        (self.checkpoint)()?;
        let (long, short) = if left.bits() < right.bits() { (right, left) } else { (left, right) };
        let half = long.bits() / 2;
        let (long_high, long_low) = split(long, half);
        if short.bits() <= half {
            return Ok(
                (self.multiply(&long_high, short)? << half) + self.multiply(&long_low, short)?
            );
        }
        // Karatsuba: three half-length products instead of four.
        let (short_high, short_low) = split(short, half);
        let high = self.multiply(&long_high, &short_high)?;
        let low = self.multiply(&long_low, &short_low)?;
        let middle =
            self.multiply(&(long_high + long_low), &(short_high + short_low))? - &high - &low;
        Ok((((high << half) + middle) << half) + low)
    }

    /// The quotient and the remainder. `divisor` is not zero.
    pub fn divide(
        &self,
        dividend: &BigUint,
        divisor: &BigUint,
    ) -> Result<(BigUint, BigUint), Halt> {
        const GUARD_BITS: u64 = 8;
        let quotient_bits = dividend.bits().saturating_sub(divisor.bits());
        if self.is_one_step(quotient_bits, divisor.bits()) {
            return Ok(dividend.div_rem(divisor));
        }
        (self.checkpoint)()?;
        if divisor.bits() > quotient_bits + GUARD_BITS {
            // The leading bits settle a short quotient, but for being one too high.
            let dropped = divisor.bits() - quotient_bits - GUARD_BITS;
            let (mut quotient, _) = self.divide(&(dividend >> dropped), &(divisor >> dropped))?;
            let mut product = self.multiply(&quotient, divisor)?;
            while product > *dividend {
                quotient -= 1u8;
                product -= divisor;
            }
            return Ok((quotient, dividend - product));
        }
        let half = quotient_bits / 2;
        let (high, low) = split(dividend, half);
        let (quotient_high, carried) = self.divide(&high, divisor)?;
        let (quotient_low, remainder) = self.divide(&((carried << half) + low), divisor)?;
        Ok(((quotient_high << half) + quotient_low, remainder))
    }

    /// Lehmer's method: one pass over the long numbers does many of Euclid's steps.
    pub fn gcd(&self, left: BigUint, right: BigUint) -> Result<BigUint, Halt> {
        let (mut larger, mut smaller) = if left < right { (right, left) } else { (left, right) };
        while !smaller.is_zero() {
            if let (Some(larger), Some(smaller)) = (larger.to_u128(), smaller.to_u128()) {
                return Ok(larger.gcd(&smaller).into());
            }
            (self.checkpoint)()?;
            (larger, smaller) = match leading_cofactors(&larger, &smaller) {
                Some([first, second]) => {
                    let (larger, smaller) = (BigInt::from(larger), BigInt::from(smaller));
                    let combine =
                        |(a, b): (i128, i128)| (&larger * a + &smaller * b).into_parts().1;
                    (combine(first), combine(second))
                }
                None => {
                    let (_, remainder) = self.divide(&larger, &smaller)?;
                    (smaller, remainder)
                }
            };
        }
        Ok(larger)
    }

    /// Digit values, highest first. `radix` is from 2 to 36.
    pub fn digits(&self, number: &BigUint, radix: u32) -> Result<Vec<u8>, Halt> {
        if number.bits() <= self.step_bits / 4 {
            return Ok(number.to_radix_be(radix));
        }
        let most_digits = (number.bits() as f64 / f64::from(radix).log2()) as usize + 2;
        let mut digits = vec![0; most_digits];
        self.write_digits(number, radix, &self.powers(radix, most_digits)?, &mut digits)?;
        digits.drain(..digits.iter().take_while(|digit| **digit == 0).count());
        Ok(digits)
    }

    /// The inverse of [`Self::digits`]. Every digit is below `radix`.
    pub fn number(&self, digits: &[u8], radix: u32) -> Result<BigUint, Halt> {
        self.read_digits(digits, radix, &self.powers(radix, digits.len())?)
    }

    fn write_digits(
        &self,
        number: &BigUint,
        radix: u32,
        powers: &[Power],
        zeroed: &mut [u8],
    ) -> Result<(), Halt> {
        let Some(power) = powers.iter().rfind(|power| power.exponent < zeroed.len()) else {
            let digits = number.to_radix_le(radix);
            zeroed.iter_mut().rev().zip(digits).for_each(|(place, digit)| *place = digit);
            return (self.checkpoint)();
        };
        let (high, low) = self.divide(number, &power.value)?;
        let (high_digits, low_digits) = zeroed.split_at_mut(zeroed.len() - power.exponent);
        self.write_digits(&high, radix, powers, high_digits)?;
        self.write_digits(&low, radix, powers, low_digits)
    }

    fn read_digits(&self, digits: &[u8], radix: u32, powers: &[Power]) -> Result<BigUint, Halt> {
        let Some(power) = powers.iter().rfind(|power| power.exponent < digits.len()) else {
            return Ok(BigUint::from_radix_be(digits, radix).unwrap_or_default());
        };
        (self.checkpoint)()?;
        let (high, low) = digits.split_at(digits.len() - power.exponent);
        let high = self.multiply(&self.read_digits(high, radix, powers)?, &power.value)?;
        Ok(high + self.read_digits(low, radix, powers)?)
    }

    /// The powers at which `digit_count` digits are halved again and again, each the square of the last.
    fn powers(&self, radix: u32, digit_count: usize) -> Result<Vec<Power>, Halt> {
        let mut powers: Vec<Power> = Vec::new();
        let mut exponent = (self.step_bits / 64) as usize;
        while exponent < digit_count {
            let value = match powers.last() {
                Some(last) => self.multiply(&last.value, &last.value)?,
                None => BigUint::from(radix).pow(exponent as u32),
            };
            powers.push(Power { exponent, value });
            exponent *= 2;
        }
        Ok(powers)
    }

    fn is_one_step(&self, left_bits: u64, right_bits: u64) -> bool {
        left_bits.saturating_mul(right_bits) <= self.step_bits * self.step_bits
    }
}

struct Power {
    exponent: usize,
    value: BigUint,
}

/// The bits above and below `position`.
fn split(number: &BigUint, position: u64) -> (BigUint, BigUint) {
    (number >> position, number & ((BigUint::one() << position) - 1u8))
}

/// Runs Euclid on the leading bits for as long as the rest cannot change a quotient, and answers the
/// two later remainders as multiples of `larger` and `smaller`. `None` if no step was certain.
fn leading_cofactors(larger: &BigUint, smaller: &BigUint) -> Option<[(i128, i128); 2]> {
    let dropped = larger.bits().saturating_sub(62);
    let (mut x, mut y) = ((larger >> dropped).to_i64()?, (smaller >> dropped).to_i64()?);
    let (mut first, mut second) = ((1i64, 0i64), (0i64, 1i64));
    while y + second.0 != 0 && y + second.1 != 0 {
        let quotient = (x + first.0) / (y + second.0);
        if quotient != (x + first.1) / (y + second.1) {
            break;
        }
        (first, second) = (second, (first.0 - quotient * second.0, first.1 - quotient * second.1));
        (x, y) = (y, x - quotient * y);
    }
    (first.1 != 0).then(|| [first, second].map(|(a, b)| (a.into(), b.into())))
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};

    use super::*;

    fn in_tiny_steps() -> Stepwise<impl Fn() -> Result<(), Halt>> {
        Stepwise { checkpoint: || Ok(()), step_bits: 128 }
    }

    /// Runs of zeros and ones are where carries and quotient estimates go wrong.
    fn number() -> impl Strategy<Value = BigUint> {
        let word = prop_oneof![Just(0), Just(u32::MAX), any::<u32>()];
        prop::collection::vec(word, 0..70).prop_map(BigUint::new)
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn steps_agree_with_whole_operations(left in number(), right in number(), radix in 2u32..=36) {
            let steps = in_tiny_steps();
            prop_assert_eq!(steps.multiply(&left, &right), Ok(&left * &right));
            let divisor = &right + 1u8;
            prop_assert_eq!(steps.divide(&left, &divisor), Ok(left.div_rem(&divisor)));
            let digits = left.to_radix_be(radix);
            prop_assert_eq!(steps.number(&digits, radix), Ok(left.clone()));
            prop_assert_eq!(steps.digits(&left, radix), Ok(digits));
        }

        #[test]
        fn gcd_finds_a_shared_factor(left in number(), right in number(), shared in number()) {
            let (left, right) = (left * &shared, right * &shared);
            prop_assert_eq!(in_tiny_steps().gcd(left.clone(), right.clone()), Ok(left.gcd(&right)));
        }
    }

    #[test]
    fn every_long_operation_heeds_its_checkpoint() {
        let steps = Stepwise::new(|| Err(Halt::Stopped));
        let long = (BigUint::one() << (4 * STEP_BITS)) - 1u8;
        let half = &long >> (2 * STEP_BITS);
        assert_eq!(steps.multiply(&long, &half), Err(Halt::Stopped));
        assert_eq!(steps.divide(&long, &half), Err(Halt::Stopped));
        assert_eq!(steps.digits(&long, 10), Err(Halt::Stopped));
        assert_eq!(steps.number(&[7; STEP_BITS as usize], 10), Err(Halt::Stopped));
        assert_eq!(steps.gcd(long, half), Err(Halt::Stopped));
    }
}
