//! Notices the editor's death even while some other process holds our input open.

use std::time::Duration;

const POLL_INTERVAL: Duration = Duration::from_millis(500);

/// Never resolves for a process that cannot be seen from here, as from inside a container.
pub async fn death_of(process: i64) {
    if !is_visible(process) {
        std::future::pending::<()>().await;
    }
    while is_visible(process) {
        tokio::time::sleep(POLL_INTERVAL).await;
    }
}

#[cfg(unix)]
fn is_visible(process: i64) -> bool {
    use rustix::{io::Errno, process};

    let id = i32::try_from(process).ok().filter(|id| *id > 0).and_then(process::Pid::from_raw);
    id.is_some_and(|id| process::test_kill_process(id) != Err(Errno::SRCH))
}

/// Elsewhere the end of the input is the only sign.
#[cfg(not(unix))]
fn is_visible(_process: i64) -> bool {
    false
}
