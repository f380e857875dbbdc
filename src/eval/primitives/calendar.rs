//! The wall clock and the machine's time zone.

use chrono::{Local, Utc};

use super::{OrReject, Table};
use crate::eval::value::Value;

pub const PRIMITIVES: Table = &[
    ("clockUnixMicroseconds", 0, |_, _| Value::int(Utc::now().timestamp_micros()).or_reject()),
    ("clockLocalOffset", 0, |_, _| {
        Value::int(Local::now().offset().local_minus_utc().into()).or_reject()
    }),
];
