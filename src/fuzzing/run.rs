//! Any bytes as a program.

use std::time::Duration;

use super::programs::{AFTER_BLOCK, program};
use crate::{
    eval::{Budgets, Session, Status, Stop, Target},
    model::Model,
};

/// Text is run as it is, and must not crash. Other bytes choose a valid program, which must give
/// the same value with and without inlining and shortcuts.
pub fn check_run(bytes: &[u8]) {
    if let Ok(text) = str::from_utf8(bytes) {
        session(Duration::from_millis(100)).run(&Target::Expression(text.to_owned()));
        return;
    }
    let text = program(bytes);
    let target = |after_block| Target::Expression(text.replace(AFTER_BLOCK, after_block));
    let time = Duration::from_secs(10);
    let optimised = session(time).run(&target(""));
    let (plain, _) = session(time).record(|session| session.run(&target(" yourself")));
    if optimised.status != Status::Stopped && plain.status != Status::Stopped {
        assert_eq!(optimised.value, plain.value, "{}", text.replace(AFTER_BLOCK, ""));
        assert!(!optimised.value.contains("SyntaxError"), "{text}");
    }
}

fn session(time: Duration) -> Session {
    let budgets = Budgets { heap_bytes: 32 << 20, frames: 10_000, time: Some(time) };
    Session::new(&Model::with_kernel(), budgets, Stop::default(), Vec::new(), Box::new(|_| ()))
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 100,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            max_shrink_iters: 200,
            ..ProptestConfig::default()
        })]

        #[test]
        fn inlining_and_shortcuts_change_no_result(choices in prop::collection::vec(any::<u8>(), 20..200)) {
            super::check_run(&choices);
        }
    }
}
