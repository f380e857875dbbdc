-- The server's life, and the commands sent to it.

local M = {}

M.NAME = 'smalltalk_lsp'

local STOP_TIMEOUT_MS = 2000

---@type table<integer, true>
local stopped_on_purpose = {}

---@return string? advice Why the server cannot start, if it cannot.
function M.obstacle()
  local command = vim.lsp.config[M.NAME].cmd
  if type(command) == 'table' and vim.fn.executable(command[1]) == 0 then
    return ('%s was not found. Build it with `:Smalltalk install`, or put it on the PATH.'):format(command[1])
  end
end

--- The current buffer's client, or any: the Transcript and the quickfix list have none of their own.
---@return vim.lsp.Client?
function M.client()
  return vim.lsp.get_clients({ name = M.NAME, bufnr = 0 })[1] or vim.lsp.get_clients({ name = M.NAME })[1]
end

---@param client vim.lsp.Client
---@param command string
---@param argument? table
---@param on_result? fun(result: any)
function M.execute(client, command, argument, on_result)
  client:request('workspace/executeCommand', { command = command, arguments = { argument } }, function(failure, result)
    if failure then
      vim.notify(failure.message, vim.log.levels.ERROR)
    elseif on_result then
      on_result(result)
    end
  end)
end

function M.restart()
  local clients = vim.lsp.get_clients({ name = M.NAME })
  for _, client in ipairs(clients) do
    stopped_on_purpose[client.id] = true
    client:stop()
  end
  for _, client in ipairs(clients) do
    if not vim.wait(STOP_TIMEOUT_MS, client.rpc.is_closing) then
      client:stop(true)
    end
  end
  -- Enabling again looks for the binary again, and setting a file type attaches its buffer.
  vim.lsp.enable(M.NAME)
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.bo[buffer].filetype == 'st' then
      vim.bo[buffer].filetype = 'st'
    end
  end
end

--- A built-in class lies outside every project, and belongs to the server that showed it.
---@param buffer integer
---@param use_root fun(root?: string) Without a root, Neovim looks for the root markers.
function M.choose_root(buffer, use_root)
  local is_built_in = vim.fs.normalize(vim.api.nvim_buf_get_name(buffer)):find('/smalltalk%-lsp/kernel%-')
  local came_from = vim.lsp.get_clients({ name = M.NAME, bufnr = math.max(vim.fn.bufnr('#'), 0) })[1] or M.client()
  use_root(is_built_in and came_from and came_from.root_dir or nil)
end

---@param parameters lsp.InitializeParams
function M.declare_extensions(parameters)
  parameters.capabilities = vim.tbl_deep_extend('force', parameters.capabilities, {
    workspace = { codeLens = { refreshSupport = true } },
    experimental = { smalltalk = { notifications = true, debug = require('smalltalk.debugger').is_installed() } },
  })
end

---@param code integer
---@param signal integer
---@param client_id integer
function M.report_exit(code, signal, client_id)
  vim.schedule(function()
    require('smalltalk.status').forget(client_id)
    if (code ~= 0 or signal ~= 0) and not stopped_on_purpose[client_id] then
      vim.notify('smalltalk-lsp stopped unexpectedly. `:Smalltalk restart` starts it again.', vim.log.levels.ERROR)
    end
  end)
end

return M
