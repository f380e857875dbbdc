//! Routes each message to its handler. Whatever must happen in order happens before any `.await`.

use std::sync::OnceLock;

use serde_json::Value;
use tower_lsp::{
    Client, LanguageServer,
    jsonrpc::{Error, Result},
    lsp_types::*,
};

use super::{
    capabilities, commands,
    context::Context,
    editor::Editor,
    lifecycle::{self, Beginning},
    requests::*,
    transport::Outbox,
    workspace::{State, paths},
};

pub struct Backend {
    client: Client,
    outbox: Outbox,
    started: OnceLock<(Context, Beginning)>,
}

type Answer<T> = Result<Option<T>>;

impl Backend {
    pub fn new(client: Client, outbox: Outbox) -> Backend {
        Backend { client, outbox, started: OnceLock::new() }
    }

    pub async fn cancel_progress(&self, params: WorkDoneProgressCancelParams) {
        if let (Ok(context), NumberOrString::String(token)) = (self.context(), params.token)
            && let Some(run) = token.strip_prefix(commands::PROGRESS_TOKEN_PREFIX)
        {
            context.runs.stop(Some(run));
        }
    }

    async fn format(&self, uri: Url, range: Option<Range>) -> Answer<Vec<TextEdit>> {
        let format = move |snapshot: &mut _, uri| Ok(formatting::format(snapshot, &uri, range));
        self.context()?.answer_with_edits(uri.clone(), uri, format).await
    }

    fn context(&self) -> Result<&Context> {
        self.started.get().map(|(context, _)| context).ok_or_else(Error::invalid_request)
    }

    fn change(&self, job: impl FnOnce(&mut State) + Send + 'static) {
        if let Ok(context) = self.context() {
            context.workspace.change(job);
        }
    }
}

#[tower_lsp::async_trait]
impl LanguageServer for Backend {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        let editor = Editor::new(self.client.clone(), self.outbox.clone(), &params);
        let capabilities = capabilities::offered_to(&editor.can);
        self.started.get_or_init(|| (Context::new(editor), Beginning::new(params)));
        let (name, version) =
            (env!("CARGO_PKG_NAME").into(), Some(env!("CARGO_PKG_VERSION").into()));
        Ok(InitializeResult { capabilities, server_info: Some(ServerInfo { name, version }) })
    }

    async fn initialized(&self, _: InitializedParams) {
        if let Some((context, beginning)) = self.started.get() {
            beginning.begin(context);
        }
    }

    async fn shutdown(&self) -> Result<()> {
        self.context()?.runs.stop(None);
        Ok(())
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        self.change(|state| state.open(params.text_document));
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        self.change(|state| state.edit(params));
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.change(move |state| state.close(&params.text_document.uri));
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        if let Ok(context) = self.context() {
            lifecycle::settings_changed(context, params.settings);
        }
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        let WorkspaceFoldersChangeEvent { added, removed } = params.event;
        self.change(move |state| {
            state.change_roots(lifecycle::paths_of(&added), &lifecycle::paths_of(&removed))
        });
    }

    async fn did_change_watched_files(&self, params: DidChangeWatchedFilesParams) {
        let changed = params.changes.iter().filter_map(|it| paths::file_path(&it.uri)).collect();
        self.change(|state| state.files_changed(changed));
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Answer<Value> {
        commands::execute(self.context()?, params).await.map(Some)
    }

    async fn hover(&self, params: HoverParams) -> Answer<Hover> {
        self.context()?.answer(params, hover::hover).await
    }

    async fn goto_definition(
        &self,
        params: GotoDefinitionParams,
    ) -> Answer<GotoDefinitionResponse> {
        self.context()?.answer(params, navigation::definition).await
    }

    async fn goto_type_definition(
        &self,
        params: GotoDefinitionParams,
    ) -> Answer<GotoDefinitionResponse> {
        self.context()?.answer(params, navigation::type_definition).await
    }

    async fn goto_implementation(
        &self,
        params: GotoDefinitionParams,
    ) -> Answer<GotoDefinitionResponse> {
        self.context()?.answer(params, navigation::implementation).await
    }

    async fn references(&self, params: ReferenceParams) -> Answer<Vec<Location>> {
        self.context()?.answer(params, navigation::references).await
    }

    async fn document_highlight(
        &self,
        params: DocumentHighlightParams,
    ) -> Answer<Vec<DocumentHighlight>> {
        self.context()?.answer(params, navigation::highlights).await
    }

    async fn document_symbol(
        &self,
        params: DocumentSymbolParams,
    ) -> Answer<DocumentSymbolResponse> {
        self.context()?.answer(params, symbols::of_document).await
    }

    async fn symbol(&self, params: WorkspaceSymbolParams) -> Answer<Vec<SymbolInformation>> {
        self.context()?.answer(params, symbols::of_workspace).await
    }

    async fn prepare_type_hierarchy(
        &self,
        params: TypeHierarchyPrepareParams,
    ) -> Answer<Vec<TypeHierarchyItem>> {
        self.context()?.answer(params, hierarchies::prepare_types).await
    }

    async fn supertypes(
        &self,
        params: TypeHierarchySupertypesParams,
    ) -> Answer<Vec<TypeHierarchyItem>> {
        self.context()?.answer(params, hierarchies::supertypes).await
    }

    async fn subtypes(
        &self,
        params: TypeHierarchySubtypesParams,
    ) -> Answer<Vec<TypeHierarchyItem>> {
        self.context()?.answer(params, hierarchies::subtypes).await
    }

    async fn prepare_call_hierarchy(
        &self,
        params: CallHierarchyPrepareParams,
    ) -> Answer<Vec<CallHierarchyItem>> {
        self.context()?.answer(params, hierarchies::prepare_calls).await
    }

    async fn incoming_calls(
        &self,
        params: CallHierarchyIncomingCallsParams,
    ) -> Answer<Vec<CallHierarchyIncomingCall>> {
        self.context()?.answer(params, hierarchies::incoming_calls).await
    }

    async fn outgoing_calls(
        &self,
        params: CallHierarchyOutgoingCallsParams,
    ) -> Answer<Vec<CallHierarchyOutgoingCall>> {
        self.context()?.answer(params, hierarchies::outgoing_calls).await
    }

    async fn completion(&self, params: CompletionParams) -> Answer<CompletionResponse> {
        self.context()?.answer(params, completion::completion).await
    }

    async fn signature_help(&self, params: SignatureHelpParams) -> Answer<SignatureHelp> {
        self.context()?.answer(params, completion::signature_help).await
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Answer<SemanticTokensResult> {
        self.context()?.answer(params, structure::all_tokens).await
    }

    async fn semantic_tokens_range(
        &self,
        params: SemanticTokensRangeParams,
    ) -> Answer<SemanticTokensRangeResult> {
        self.context()?.answer(params, structure::tokens_in_range).await
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Answer<Vec<FoldingRange>> {
        self.context()?.answer(params, structure::folding_ranges).await
    }

    async fn selection_range(&self, params: SelectionRangeParams) -> Answer<Vec<SelectionRange>> {
        self.context()?.answer(params, structure::selection_ranges).await
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Answer<Vec<InlayHint>> {
        self.context()?.answer(params, hints::inlay_hints).await
    }

    async fn completion_resolve(&self, item: CompletionItem) -> Result<CompletionItem> {
        self.context()?.read(item, completion::resolve).await
    }

    async fn code_lens(&self, params: CodeLensParams) -> Answer<Vec<CodeLens>> {
        let context = self.context()?;
        context.answer((context.clone(), params), lenses::lenses).await
    }

    async fn code_lens_resolve(&self, lens: CodeLens) -> Result<CodeLens> {
        self.context()?.read(lens, lenses::resolve).await?
    }

    async fn code_action(&self, params: CodeActionParams) -> Answer<CodeActionResponse> {
        let (context, uri) = (self.context()?, params.text_document.uri.clone());
        context
            .answer_with_edits(uri, (context.clone(), params), |it, params| {
                Ok(actions::code_actions(it, params))
            })
            .await
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Answer<Vec<TextEdit>> {
        self.format(params.text_document.uri, None).await
    }

    async fn range_formatting(
        &self,
        params: DocumentRangeFormattingParams,
    ) -> Answer<Vec<TextEdit>> {
        self.format(params.text_document.uri, Some(params.range)).await
    }

    async fn prepare_rename(
        &self,
        at: TextDocumentPositionParams,
    ) -> Answer<PrepareRenameResponse> {
        self.context()?.read(at, rename::prepare).await?
    }

    async fn rename(&self, params: RenameParams) -> Answer<WorkspaceEdit> {
        let uri = params.text_document_position.text_document.uri.clone();
        self.context()?.answer_with_edits(uri, params, rename::rename).await
    }
}
