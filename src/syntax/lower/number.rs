//! The value of a number literal.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use crate::syntax::{
    SyntaxErrorKind,
    ast::Literal,
    limits::{MAX_EXPONENT, MAX_NUMBER_LENGTH},
};

type Refusal = (SyntaxErrorKind, String);

/// `token` is what the scanner takes for a number.
pub(super) fn number(token: &str) -> Result<Literal, Refusal> {
    if let Ok(small) = token.parse::<i64>() {
        return Ok(Literal::Integer(small.into()));
    }
    if token.len() > MAX_NUMBER_LENGTH {
        return Err((
            SyntaxErrorKind::OverLimit,
            format!("a number is longer than {MAX_NUMBER_LENGTH} characters"),
        ));
    }
    let token = token.replace('_', "");
    let Written { is_negative, radix, whole, fraction, suffix } = Written::split(&token)?;
    let digits = BigInt::parse_bytes([whole, fraction].concat().as_bytes(), radix)
        .filter(|_| !whole.is_empty())
        .ok_or_else(|| {
            (SyntaxErrorKind::Malformed, format!("expected a digit of base {radix} after `r`"))
        })?;
    if !suffix.is_empty() && !suffix.starts_with(['e', 'd', 'q', 's']) {
        return Err((SyntaxErrorKind::Malformed, format!("expected a digit of base {radix}")));
    }
    let scale = suffix.strip_prefix('s');
    let exponent = if scale.is_some() { 0 } else { bounded(suffix.get(1..).unwrap_or_default())? };
    let shift = exponent - fraction.len() as i32;
    let power = BigInt::from(radix).pow(shift.unsigned_abs());
    let (magnitude, denominator) =
        if shift < 0 { (digits, power) } else { (digits * power, BigInt::one()) };

    let is_integer = fraction.is_empty() && magnitude.is_multiple_of(&denominator);
    if scale.is_none() && !is_integer {
        let magnitude = match format!("{whole}.{fraction}e{exponent}").parse() {
            Ok(decimal) if radix == 10 => decimal,
            _ => nearest_float(magnitude, denominator),
        };
        return Ok(Literal::Float(if is_negative { -magnitude } else { magnitude }));
    }
    let common = magnitude.gcd(&denominator);
    let (magnitude, denominator) = (magnitude / &common, denominator / common);
    let numerator = if is_negative { -magnitude } else { magnitude };
    Ok(match scale {
        Some("") => Literal::ScaledDecimal { numerator, denominator, scale: fraction.len() as u32 },
        Some(scale) => {
            Literal::ScaledDecimal { numerator, denominator, scale: bounded(scale)?.unsigned_abs() }
        }
        None => Literal::Integer(numerator),
    })
}

struct Written<'a> {
    is_negative: bool,
    radix: u32,
    whole: &'a str,
    fraction: &'a str,
    /// An exponent or a scale with its letter, or nothing.
    suffix: &'a str,
}

impl<'a> Written<'a> {
    fn split(token: &'a str) -> Result<Self, Refusal> {
        let (mut is_negative, mut rest) = take_sign(token);
        let mut radix = 10;
        if let Some((prefix, digits)) = rest.split_once('r') {
            radix =
                prefix.parse().ok().filter(|radix| (2..=36).contains(radix)).ok_or_else(|| {
                    (
                        SyntaxErrorKind::Malformed,
                        "expected a base from 2 to 36 before `r`".to_owned(),
                    )
                })?;
            let (is_negated, digits) = take_sign(digits);
            (is_negative, rest) = (is_negative != is_negated, digits);
        }
        let take_digits = |text: &'a str| {
            text.split_at(text.find(|c: char| !c.is_digit(radix)).unwrap_or(text.len()))
        };
        let (whole, rest) = take_digits(rest);
        let (fraction, suffix) = rest.strip_prefix('.').map_or(("", rest), take_digits);
        Ok(Written { is_negative, radix, whole, fraction, suffix })
    }
}

fn take_sign(text: &str) -> (bool, &str) {
    text.strip_prefix('-').map_or((false, text), |rest| (true, rest))
}

fn bounded(exponent: &str) -> Result<i32, Refusal> {
    match exponent.parse::<i32>() {
        Ok(exponent) if exponent.unsigned_abs() <= MAX_EXPONENT => Ok(exponent),
        _ if exponent.is_empty() => Ok(0),
        _ => Err((
            SyntaxErrorKind::OverLimit,
            format!("an exponent or scale is beyond {MAX_EXPONENT}"),
        )),
    }
}

fn nearest_float(numerator: BigInt, denominator: BigInt) -> f64 {
    // A quotient of 64 bits whose last one stands for any remainder rounds as the fraction does.
    let shift = 64 + denominator.bits() as i64 - numerator.bits() as i64;
    let (quotient, remainder) =
        (numerator << shift.max(0)).div_rem(&(denominator << (-shift).max(0)));
    let rounded =
        (quotient.to_u128().unwrap_or_default() | u128::from(!remainder.is_zero())) as f64;
    // Either half of the power of two is a finite float.
    let exponent = -shift.clamp(-2000, 2000) as i32;
    rounded * 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2)
}
