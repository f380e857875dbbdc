-- Starts `smalltalk-lsp dap` through nvim-dap, which the user installs.

local M = {}

---@return boolean
function M.is_installed()
  return package.loaded.dap ~= nil or #vim.api.nvim_get_runtime_file('lua/dap.lua', false) > 0
end

---@return boolean
local function has_breakpoint()
  return vim.iter(pairs(require('dap.breakpoints').get())):any(function(buffer, breakpoints)
    return vim.bo[buffer].filetype == 'st' and #breakpoints > 0
  end)
end

---@param client vim.lsp.Client
---@return boolean
local function has_unsaved_file(client)
  return vim.iter(pairs(client.attached_buffers)):any(function(buffer)
    return vim.bo[buffer].modified and vim.api.nvim_buf_get_name(buffer) ~= ''
  end)
end

---@param client vim.lsp.Client
---@param target smalltalk.Target
function M.start(client, target)
  local is_installed, dap = pcall(require, 'dap')
  if not is_installed then
    return vim.notify('Debugging needs the plugin nvim-dap.', vim.log.levels.ERROR)
  elseif has_unsaved_file(client) then
    return vim.notify('The debugger reads files from disk. Write yours first, with `:wall`.', vim.log.levels.ERROR)
  end
  dap.adapters.smalltalk = dap.adapters.smalltalk
    or { type = 'executable', command = client.config.cmd[1], args = { 'dap' } }
  dap.run({
    type = 'smalltalk',
    request = 'launch',
    name = 'Debug ' .. (target.selector or target.kind),
    target = target,
    roots = { client.root_dir },
    settings = client.settings.smalltalk,
    -- Without a breakpoint the run would be over before the user saw anything.
    stopOnEntry = not has_breakpoint(),
  })
end

return M
