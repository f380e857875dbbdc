//! The language server, and the only place that knows LSP.
//!
//! One thread routes messages and never computes (`transport`, `backend`). One owns the state
//! (`workspace`) and one publishes diagnostics (`publisher`). Requests read snapshots on a few
//! workers (`requests`), and each run has a thread of its own (`commands`).

mod allocator;
mod backend;
mod capabilities;
mod commands;
mod context;
pub mod dap;
mod editor;
mod errors;
mod kernel_files;
mod lifecycle;
mod progress;
mod publisher;
mod requests;
mod settings;
mod transport;
mod workspace;

use std::io;

use tower_lsp::{
    LspService,
    lsp_types::notification::{Notification, WorkDoneProgressCancel},
};

pub use self::transport::Ending;
use self::{backend::Backend, transport::Outbox};

/// Enough that a few slow searches leave room for the quick requests.
const WORKERS: usize = 8;

/// Serves LSP on standard input and output until the conversation ends.
pub fn serve() -> io::Result<Ending> {
    allocator::keep_returning_free_memory();
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_time()
        .max_blocking_threads(WORKERS)
        .build()?;
    let outbox = Outbox::new(io::stdout());
    let service = LspService::build(|client| Backend::new(client, outbox.clone()))
        .custom_method(WorkDoneProgressCancel::METHOD, Backend::cancel_progress)
        .finish();
    let ending = runtime.block_on(transport::serve(io::stdin(), &outbox, service));
    outbox.flush();
    runtime.shutdown_background();
    Ok(ending)
}
