//! Keeps freed memory from piling up in the C library over a long session.
//!
//! glibc gives threads arenas of their own, and each holds on to the most that it ever needed.
//! Runs and requests move from thread to thread, so in time every arena would be that large.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[expect(unsafe_code, reason = "the allocator is tuned through C functions")]
pub fn keep_returning_free_memory() {
    use std::{hint, thread, time::Duration};

    const LARGE_BYTES: libc::c_int = 256 << 10;
    const TRIM_INTERVAL: Duration = Duration::from_secs(5);

    // Left unset, the size from which a block is mapped by itself rises with each one freed.
    // SAFETY: It takes two integers, and the server has not started any thread yet.
    unsafe { libc::mallopt(libc::M_MMAP_THRESHOLD, LARGE_BYTES) };
    // The default is eight for each core. Fewer than one each would slow parallel indexing.
    let cores = thread::available_parallelism().map_or(1, usize::from);
    // SAFETY: As above.
    unsafe { libc::mallopt(libc::M_ARENA_MAX, cores as libc::c_int) };
    // Threads get arenas in turn. Two parsing threads that share one take twice as long to index.
    rayon::broadcast(|_| drop(hint::black_box(Box::new(0))));
    thread::spawn(|| {
        loop {
            thread::sleep(TRIM_INTERVAL);
            // SAFETY: It takes an integer, locks each arena, and touches free pages only.
            unsafe { libc::malloc_trim(0) };
        }
    });
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub fn keep_returning_free_memory() {}
