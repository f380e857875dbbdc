//! Lets a handler hand over a result that it has serialised itself.
//!
//! tower-lsp would first rebuild the result as a tree of JSON values, on the thread that routes all
//! messages. For thirty thousand references that takes several times as long as finding them.

use std::cell::Cell;

use serde::Serialize;

pub struct Prepared(pub(super) Vec<u8>);

tokio::task_local! {
    static RESULT: Cell<Option<Prepared>>;
}

impl Prepared {
    pub fn new(result: &impl Serialize) -> serde_json::Result<Prepared> {
        serde_json::to_vec(result).map(Prepared)
    }

    /// Makes this the result of the current request, in place of the null that its handler returns.
    pub fn reply<T>(self) -> Option<T> {
        RESULT.with(|result| result.set(Some(self)));
        None
    }
}

pub(super) async fn collect<T>(handling: impl Future<Output = T>) -> (T, Option<Prepared>) {
    RESULT.scope(Cell::new(None), async { (handling.await, RESULT.with(Cell::take)) }).await
}
