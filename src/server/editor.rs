//! The client as the rest of the server sees it: what it can do, and ways to tell it things.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use serde_json::Value;
use tokio::runtime::Handle;
use tower_lsp::{
    Client,
    lsp_types::{
        ClientCapabilities, InitializeParams, LogMessageParams, MessageType, ShowMessageParams,
        notification::{LogMessage, ShowMessage},
        request::{CodeLensRefresh, InlayHintRefreshRequest, Request, SemanticTokensRefresh},
    },
};

use super::transport::Outbox;
use crate::syntax::ColumnUnit;

/// Lets the answer to a request for hints arrive first.
const SECOND_REFRESH_DELAY: Duration = Duration::from_millis(50);

/// Usable from any thread.
pub struct Editor {
    pub can: Abilities,
    pub outbox: Outbox,
    pub runtime: Handle,
    client: Client,
    /// Neovim 0.11 often fails to draw the hints that it fetches after a refresh, until the next.
    misses_first_refresh: bool,
    owes_second_refresh: AtomicBool,
}

/// The client's capabilities that change what it is sent.
#[derive(Debug, Clone, Copy)]
pub struct Abilities {
    pub columns: ColumnUnit,
    pub show_progress: bool,
    pub show_documents: bool,
    pub answer_configuration: bool,
    pub register_configuration: bool,
    pub watch_files: bool,
    pub show_hints: bool,
    pub refresh_hints: bool,
    pub refresh_lenses: bool,
    pub refresh_tokens: bool,
    pub render_hover_markdown: bool,
    pub render_completion_markdown: bool,
    pub render_signature_markdown: bool,
    pub expand_snippets: bool,
    pub show_label_details: bool,
    pub use_parameter_offsets: bool,
    pub nest_symbols: bool,
    pub take_action_literals: bool,
    pub apply_edits: bool,
    pub take_versioned_edits: bool,
    pub create_files: bool,
    pub rename_files: bool,
    pub prepare_rename: bool,
    pub show_related_information: bool,
    pub show_diagnostic_tags: bool,
    pub fold_lines_only: bool,
    pub folding_limit: Option<usize>,
    pub take_run_notifications: bool,
    pub debug: bool,
}

impl Editor {
    pub fn new(client: Client, outbox: Outbox, params: &InitializeParams) -> Editor {
        Editor {
            can: Abilities::of(&params.capabilities),
            outbox,
            runtime: Handle::current(),
            client,
            misses_first_refresh: params.client_info.as_ref().is_some_and(|it| it.name == "Neovim"),
            owes_second_refresh: AtomicBool::new(false),
        }
    }

    /// The request lives in a task of its own, because tower-lsp panics on a reply whose asker
    /// has been dropped. The answer may be awaited or not; it is `None` if the client refused.
    pub fn ask<R: Request + 'static>(
        &self,
        params: R::Params,
    ) -> impl Future<Output = Option<R::Result>> + use<R>
    where
        R::Params: Send,
        R::Result: Send,
    {
        let client = self.client.clone();
        let asking = self.runtime.spawn(async move { client.send_request::<R>(params).await });
        async move { asking.await.ok()?.ok() }
    }

    pub fn show(&self, typ: MessageType, message: impl Into<String>) {
        self.outbox.notify::<ShowMessage>(ShowMessageParams { typ, message: message.into() });
    }

    pub fn log(&self, typ: MessageType, message: impl Into<String>) {
        self.outbox.notify::<LogMessage>(LogMessageParams { typ, message: message.into() });
    }

    /// Sends one of the `smalltalk/` notifications, if the client has asked for them.
    pub fn notify_extension(&self, method: &str, params: Value) {
        if self.can.take_run_notifications {
            self.outbox.notify_named(method, params);
        }
    }

    pub fn refresh_hints(&self) {
        if self.can.refresh_hints {
            self.owes_second_refresh.store(self.misses_first_refresh, Ordering::Relaxed);
            drop(self.ask::<InlayHintRefreshRequest>(()));
        }
    }

    pub fn hints_were_fetched(self: &Arc<Editor>) {
        if self.owes_second_refresh.swap(false, Ordering::Relaxed) {
            let editor = self.clone();
            self.runtime.spawn(async move {
                tokio::time::sleep(SECOND_REFRESH_DELAY).await;
                editor.ask::<InlayHintRefreshRequest>(()).await
            });
        }
    }

    pub fn refresh_lenses(&self) {
        if self.can.refresh_lenses {
            drop(self.ask::<CodeLensRefresh>(()));
        }
    }

    pub fn refresh_tokens(&self) {
        if self.can.refresh_tokens {
            drop(self.ask::<SemanticTokensRefresh>(()));
        }
    }
}

impl Abilities {
    fn of(capabilities: &ClientCapabilities) -> Abilities {
        // As paths these read like the specification; as fields each is a chain of options.
        let json = serde_json::to_value(capabilities).unwrap_or_default();
        let at = |path: &str| path.split('.').fold(&json, |json, key| &json[key]);
        let has = |path| at(path) == true;
        let lists =
            |path, item| at(path).as_array().is_some_and(|all| all.contains(&Value::from(item)));
        let mut encodings = at("general.positionEncodings").as_array().into_iter().flatten();
        let columns = encodings.find_map(|encoding| match encoding.as_str()? {
            "utf-8" => Some(ColumnUnit::Utf8),
            "utf-16" => Some(ColumnUnit::Utf16),
            "utf-32" => Some(ColumnUnit::Utf32),
            _ => None,
        });
        let take_versioned_edits = has("workspace.workspaceEdit.documentChanges");
        let can_on_files = |operation| {
            take_versioned_edits && lists("workspace.workspaceEdit.resourceOperations", operation)
        };
        Abilities {
            columns: columns.unwrap_or(ColumnUnit::Utf16),
            show_progress: has("window.workDoneProgress"),
            show_documents: has("window.showDocument.support"),
            answer_configuration: has("workspace.configuration"),
            register_configuration: has("workspace.didChangeConfiguration.dynamicRegistration"),
            watch_files: has("workspace.didChangeWatchedFiles.dynamicRegistration"),
            show_hints: at("textDocument.inlayHint").is_object(),
            refresh_hints: has("workspace.inlayHint.refreshSupport"),
            refresh_lenses: has("workspace.codeLens.refreshSupport"),
            refresh_tokens: has("workspace.semanticTokens.refreshSupport"),
            render_hover_markdown: lists("textDocument.hover.contentFormat", "markdown"),
            render_completion_markdown: lists(
                "textDocument.completion.completionItem.documentationFormat",
                "markdown",
            ),
            render_signature_markdown: lists(
                "textDocument.signatureHelp.signatureInformation.documentationFormat",
                "markdown",
            ),
            expand_snippets: has("textDocument.completion.completionItem.snippetSupport"),
            show_label_details: has("textDocument.completion.completionItem.labelDetailsSupport"),
            use_parameter_offsets: has(
                "textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport",
            ),
            nest_symbols: has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
            take_action_literals: at("textDocument.codeAction.codeActionLiteralSupport")
                .is_object(),
            apply_edits: has("workspace.applyEdit"),
            take_versioned_edits,
            create_files: can_on_files("create"),
            rename_files: can_on_files("rename"),
            prepare_rename: has("textDocument.rename.prepareSupport"),
            show_related_information: has("textDocument.publishDiagnostics.relatedInformation"),
            show_diagnostic_tags: at("textDocument.publishDiagnostics.tagSupport").is_object(),
            fold_lines_only: has("textDocument.foldingRange.lineFoldingOnly"),
            folding_limit: at("textDocument.foldingRange.rangeLimit")
                .as_u64()
                .map(|limit| limit as usize),
            take_run_notifications: has("experimental.smalltalk.notifications"),
            debug: has("experimental.smalltalk.debug"),
        }
    }
}
