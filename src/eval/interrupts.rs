//! How other threads, and the heap, get the interpreter's attention.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, AtomicUsize, Ordering},
    },
    thread,
    time::Duration,
};

/// How often running code looks at the clock and the stop flag.
pub const TICK: Duration = Duration::from_millis(2);

/// Ends a run from any thread.
#[derive(Debug, Clone, Default)]
pub struct Stop(Arc<AtomicBool>);

impl Stop {
    pub fn request(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub fn is_requested(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// The address at which the running stack ends. Every call compares against it anyway, so setting
/// it to zero interrupts the interpreter at no further cost.
#[derive(Debug, Default)]
pub struct Attention(AtomicUsize);

impl Attention {
    pub fn request(&self) {
        self.set_stack_limit(0);
    }

    pub fn set_stack_limit(&self, address: usize) {
        self.0.store(address, Ordering::Relaxed);
    }

    #[inline(always)]
    pub fn stack_limit(&self) -> usize {
        self.0.load(Ordering::Relaxed)
    }
}

/// Requests attention at every tick until it is dropped.
pub struct Ticker {
    ended: Stop,
}

impl Ticker {
    pub fn start(attention: Arc<Attention>) -> std::io::Result<Ticker> {
        let ticker = Ticker { ended: Stop::default() };
        let ended = ticker.ended.clone();
        thread::Builder::new().name("ticker".into()).stack_size(64 << 10).spawn(move || {
            while !ended.is_requested() {
                attention.request();
                thread::sleep(TICK);
            }
        })?;
        Ok(ticker)
    }
}

impl Drop for Ticker {
    fn drop(&mut self) {
        self.ended.request();
    }
}
