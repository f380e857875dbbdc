-- Turns on highlighting, inline values and lenses in a Smalltalk buffer.

local options = require('smalltalk.options')
local server = require('smalltalk.server')

local M = {}

local group = vim.api.nvim_create_augroup('smalltalk.buffer', {})

---@param buffer integer
function M.prepare(buffer)
  if options.is_on('treesitter') then
    require('smalltalk.parser').highlight(buffer)
  end

  local obstacle = vim.bo[buffer].buftype == '' and server.obstacle()
  if obstacle then
    vim.schedule(function()
      vim.notify_once(obstacle, vim.log.levels.WARN)
    end)
  end

  vim.api.nvim_clear_autocmds({ group = group, buffer = buffer })
  -- Not the configuration's `on_attach`, which a user's own would replace.
  vim.api.nvim_create_autocmd('LspAttach', {
    group = group,
    buffer = buffer,
    callback = function(event)
      if vim.lsp.get_client_by_id(event.data.client_id).name == server.NAME and options.is_on('inlay_hints') then
        vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
      end
    end,
  })
  vim.api.nvim_create_autocmd({ 'LspAttach', 'BufEnter', 'InsertLeave', 'TextChanged' }, {
    group = group,
    buffer = buffer,
    callback = function()
      require('smalltalk.lenses').refresh_visible()
    end,
  })
end

return M
