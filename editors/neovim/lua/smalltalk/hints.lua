-- Makes Neovim draw new values in a buffer whose text has not changed.
--
-- Neovim 0.11 draws a line's hints once for each version of the text. A refresh makes it forget that it has, but any
-- redraw before the server answers draws the old hints again, for good. So we refresh once more when new hints are in.

local M = {}

---@param failure? lsp.ResponseError
---@param hints? lsp.InlayHint[]
---@param context lsp.HandlerContext
function M.receive(failure, hints, context)
  -- Neovim's handler changes the hints that it is given.
  local received = { version = context.version, hints = vim.deepcopy(hints) }
  vim.lsp.handlers['textDocument/inlayHint'](failure, hints, context)
  if failure or not vim.api.nvim_buf_is_loaded(context.bufnr) then
    return
  end
  local earlier = vim.b[context.bufnr].smalltalk_hints
  vim.b[context.bufnr].smalltalk_hints = received
  if earlier and earlier.version == received.version and not vim.deep_equal(earlier, received) then
    vim.lsp.handlers['workspace/inlayHint/refresh'](nil, nil, context)
  end
end

return M
