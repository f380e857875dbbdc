//! The wall clock and the machine's time zone.

use chrono::{Local, Utc};

use super::{Answer, Args, OrReject, Table};
use crate::eval::{Vm, value::Value};

pub const PRIMITIVES: Table =
    &[("clockUtcMicroseconds", 0, utc_microseconds), ("clockLocalOffset", 0, local_offset)];

/// Smalltalk's clocks count from the start of 1901.
const MICROSECONDS_BEFORE_1970: i64 = 2_177_452_800_000_000;

fn utc_microseconds(_: &mut Vm, _: Args) -> Answer {
    Value::int(Utc::now().timestamp_micros() + MICROSECONDS_BEFORE_1970).or_reject()
}

/// In seconds ahead of UTC.
fn local_offset(_: &mut Vm, _: Args) -> Answer {
    Value::int(Local::now().offset().local_minus_utc().into()).or_reject()
}
