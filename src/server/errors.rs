//! The errors of LSP that tower-lsp has no words for.

use tower_lsp::jsonrpc::{Error, ErrorCode};

const REQUEST_FAILED: i64 = -32803;

/// The request was well formed, and `reason` tells the user why it cannot be done.
pub fn failed(reason: impl Into<String>) -> Error {
    with_message(ErrorCode::ServerError(REQUEST_FAILED), reason)
}

pub fn content_modified() -> Error {
    with_message(ErrorCode::ContentModified, "The document has changed since; try again.")
}

/// What a request answers when its work has panicked.
pub fn bug() -> Error {
    let message = "smalltalk-lsp hit a bug in this request; its standard error has the details.";
    with_message(ErrorCode::InternalError, message)
}

pub fn with_message(code: ErrorCode, message: impl Into<String>) -> Error {
    Error { code, message: message.into().into(), data: None }
}
