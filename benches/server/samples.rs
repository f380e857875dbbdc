//! Repeated timings, and their percentiles.

use std::{
    fmt,
    time::{Duration, Instant},
};

pub struct Samples(Vec<Duration>);

pub fn timed<T>(work: impl FnOnce() -> T) -> (Duration, T) {
    let began = Instant::now();
    let result = work();
    (began.elapsed(), result)
}

impl Samples {
    pub fn milliseconds(&self, percentile: usize) -> f64 {
        self.0[(self.0.len() - 1) * percentile / 100].as_secs_f64() * 1000.0
    }

    pub fn median(&self) -> f64 {
        self.milliseconds(50)
    }
}

impl FromIterator<Duration> for Samples {
    fn from_iter<I: IntoIterator<Item = Duration>>(times: I) -> Samples {
        let mut times: Vec<Duration> = times.into_iter().collect();
        times.sort();
        Samples(times)
    }
}

impl fmt::Display for Samples {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [median, high, worst] = [50, 99, 100].map(|percentile| self.milliseconds(percentile));
        write!(
            f,
            "p50 {median:6.1} ms   p99 {high:6.1} ms   worst of {} {worst:6.1} ms",
            self.0.len()
        )
    }
}
