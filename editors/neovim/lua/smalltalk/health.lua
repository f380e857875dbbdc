-- `:checkhealth smalltalk`.

local options = require('smalltalk.options')
local parser = require('smalltalk.parser')
local server = require('smalltalk.server')

local M = {}

local BUILD_TIMEOUT_MS = 60000

local function check_server()
  vim.health.start('Language server')
  local obstacle = server.obstacle()
  if obstacle then
    return vim.health.error(obstacle)
  end
  local command = vim.lsp.config[server.NAME].cmd
  if type(command) == 'table' then
    local version = vim.system({ command[1], '--version' }, { text = true }):wait()
    if version.code ~= 0 then
      return vim.health.error(('`%s --version` failed: %s'):format(command[1], version.stderr))
    end
    vim.health.ok(('%s at %s'):format(vim.trim(version.stdout), vim.fn.exepath(command[1])))
  end
  for _, client in ipairs(vim.lsp.get_clients({ name = server.NAME })) do
    if client.root_dir then
      vim.health.ok('Serving ' .. client.root_dir)
    else
      vim.health.warn('Serving files outside any project', 'Put a `.project` file or `.git` in the project\'s folder.')
    end
  end
end

local function check_parser()
  vim.health.start('Tree-sitter parser')
  if not options.is_on('treesitter') then
    return vim.health.info('Turned off in `vim.g.smalltalk`')
  end
  parser.highlight(vim.api.nvim_get_current_buf())
  vim.wait(BUILD_TIMEOUT_MS, function()
    return parser.state ~= 'building'
  end)
  if parser.state == 'ready' then
    vim.health.ok('Compiled and loaded')
  else
    vim.health.warn("Not loaded, so Neovim's simpler syntax file highlights instead", parser.failure)
  end
end

local function check_options()
  vim.health.start('Options')
  local chosen = vim.g.smalltalk or {}
  if type(chosen) ~= 'table' then
    return vim.health.error('`vim.g.smalltalk` must be a table.')
  end
  for name, value in vim.spairs(vim.tbl_extend('force', options.defaults, chosen)) do
    if options.defaults[name] == nil then
      vim.health.warn(('There is no option `%s`.'):format(name), 'See `:help smalltalk-options`.')
    elseif type(value) ~= 'boolean' then
      vim.health.warn(('`%s` must be true or false.'):format(name))
    else
      vim.health.ok(('%s = %s'):format(name, value))
    end
  end
end

local function check_debugger()
  vim.health.start('Debugger')
  if require('smalltalk.debugger').is_installed() then
    vim.health.ok('nvim-dap is installed')
  else
    vim.health.info('`:Smalltalk debug` needs the plugin nvim-dap.')
  end
end

function M.check()
  check_server()
  check_parser()
  check_options()
  check_debugger()
end

return M
