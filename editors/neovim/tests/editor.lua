-- Drives a Neovim that has the plugin installed and no configuration, in a terminal, by keys and by its screen.

local TIMEOUT_MS = (vim.env.TEST_TIMEOUT_SECONDS or 90) * 1000
--- Ends an editor that an interrupted test run leaves behind.
local LIFETIME = '15m'
local COLUMNS, LINES = 120, 40

local scratch = assert(vim.env.TEST_SCRATCH, 'Run these tests with editors/test.') .. '/neovim'

local function execute(command, options)
  local outcome = vim.system(command, options):wait()
  assert(outcome.code == 0, table.concat(command, ' ') .. ': ' .. outcome.stderr)
  return outcome.stdout
end

local Editor = {}
Editor.__index = Editor

Editor.plugin = scratch .. '/data/nvim/site/pack/tests/start/smalltalk-lsp'

--- Puts the repository's files where a plugin manager would, and the server on a PATH.
function Editor.install(repository)
  vim.fn.mkdir(Editor.plugin, 'p')
  local files = { 'plugin', 'editors/neovim', 'tree-sitter-grammar/src', 'tree-sitter-grammar/queries' }
  execute({ 'cp', '-R', '--parents', '--target-directory', Editor.plugin, unpack(files) }, { cwd = repository })
  vim.fn.mkdir(scratch .. '/bin', 'p')
  execute({ 'cp', vim.env.SMALLTALK_LSP_BINARY, scratch .. '/bin/smalltalk-lsp' })
end

local started = 0

--- Starts on a fresh copy of the workspace.
function Editor.start()
  started = started + 1
  local self = setmetatable({ home = ('%s/%d'):format(scratch, started) }, Editor)
  self.workspace = self.home .. '/mes modèles 100%'
  vim.fn.mkdir(self.home, 'p')
  execute({ 'cp', '-R', vim.env.TEST_WORKSPACE, self.workspace })

  local socket = self.home .. '/nvim.socket'
  self:tmux('new-session', '-d', '-x', COLUMNS, '-y', LINES, '-c', self.workspace, 'env', 'LANG=C.UTF-8',
    'PATH=' .. scratch .. '/bin:' .. vim.env.PATH,
    'XDG_DATA_HOME=' .. scratch .. '/data',
    'XDG_CACHE_HOME=' .. scratch .. '/cache',
    'XDG_CONFIG_HOME=' .. self.home,
    'XDG_STATE_HOME=' .. self.home,
    'timeout', '--foreground', LIFETIME,
    vim.v.progpath, '--listen', socket, '--cmd', 'set termguicolors background=dark')
  self:wait('Neovim to start', function()
    return vim.uv.fs_stat(socket) and self:screen():find('[No Name]', 1, true)
  end)
  self.channel = vim.fn.sockconnect('pipe', socket, { rpc = true })
  self.channel_back = vim.rpcrequest(self.channel, 'nvim_get_api_info')[1]
  return self
end

function Editor:quit()
  vim.fn.chanclose(self.channel)
  local process = tonumber(self:tmux('display-message', '-p', '#{pane_pid}'))
  self:tmux('kill-server')
  -- It writes its state as it ends, into a folder that is about to be removed.
  self:wait('Neovim to end', function()
    return not vim.uv.fs_stat(('/proc/%d/exe'):format(process))
  end)
end

function Editor:tmux(...)
  return execute(vim.tbl_map(tostring, { 'tmux', '-u', '-f', '/dev/null', '-S', self.home .. '/tmux.socket', ... }))
end

function Editor:screen()
  return self:tmux('capture-pane', '-p')
end

function Editor:keys(keys)
  vim.rpcrequest(self.channel, 'nvim_input', keys)
end

--- Evaluates Lua in the editor. A request would hang for good while a message there waits for Enter.
function Editor:lua(code, ...)
  vim.g.answer = nil
  vim.rpcnotify(self.channel, 'nvim_exec_lua', [[
    local driver, code, arguments = ...
    local succeeded, value = pcall(assert(loadstring(code)), unpack(arguments))
    vim.rpcnotify(driver, 'nvim_set_var', 'answer', { succeeded = succeeded, value = value })
  ]], { self.channel_back, code, { ... } })
  assert(vim.wait(TIMEOUT_MS, function()
    return vim.g.answer ~= nil
  end, 10), 'No answer to ' .. code)
  assert(vim.g.answer.succeeded, vim.g.answer.value)
  return vim.g.answer.value
end

function Editor.wait(_, what, condition)
  local value
  local has_happened = vim.wait(TIMEOUT_MS, function()
    value = condition()
    return value and true or false
  end, 100)
  assert(has_happened, 'Waited in vain for ' .. what)
  return value
end

function Editor:wait_until(expression)
  self:wait(expression, function()
    return self:lua('return not not (' .. expression .. ')')
  end)
end

--- The first line of the screen that holds all the texts.
function Editor:line_with(...)
  local texts = { ... }
  return vim.iter(vim.split(self:screen(), '\n')):find(function(line)
    return vim.iter(texts):all(function(text)
      return line:find(text, 1, true) ~= nil
    end)
  end)
end

function Editor:see(...)
  local texts = { ... }
  return self:wait('a line with ' .. vim.inspect(texts), function()
    return self:line_with(unpack(texts))
  end)
end

function Editor:see_no(...)
  local texts = { ... }
  self:wait('no line with ' .. vim.inspect(texts), function()
    return not self:line_with(unpack(texts))
  end)
end

--- Opens a file and waits for the server, with the cursor at the start of `text`.
function Editor:open(path, text)
  self:lua('vim.cmd.edit(...)', path)
  self:wait_until('vim.lsp.get_clients({ bufnr = 0 })[1]')
  if text then
    self:go_to(text)
  end
end

function Editor:go_to(text)
  assert(self:lua([[vim.fn.cursor(1, 1); return vim.fn.search('\\C\\V' .. ..., 'c')]], text) > 0, 'No ' .. text)
end

--- Answers Neovim's numbered list, of code actions or lenses.
function Editor:choose(title)
  local number = self:wait('the choice ' .. title, function()
    return self:screen():match('\n(%d+): ' .. vim.pesc(title))
  end)
  self:keys(number .. '<CR>')
end

--- Runs a lens of the line that holds `text`. Neovim asks which only if there are several.
function Editor:click_lens(text, title)
  self:go_to(text)
  self:see(text, title)
  self:lua([[
    local title, select = ..., vim.ui.select
    vim.ui.select = function(items, options, choose)
      choose(vim.iter(items):find(function(item) return options.format_item(item):find(title, 1, true) end))
    end
    vim.schedule(function()
      vim.lsp.codelens.run()
      vim.ui.select = select
    end)
  ]], title)
end

function Editor:screenshot(path)
  local coloured = self:tmux('capture-pane', '-p', '-e', '-N')
  local columns, lines = self:tmux('display-message', '-p', '#{pane_width} #{pane_height}'):match('(%d+) (%d+)')
  local page = self.home .. '/screen.html'
  vim.fn.writefile(vim.split(
    '<meta charset="utf-8"><body style="margin: 10px; background: #14161b; overflow: hidden">'
      .. '<pre style="margin: 0; font: 15px/18px DejaVu Sans Mono">'
      .. execute({ 'aha', '--no-header', '--black' }, { stdin = coloured }),
    '\n'
  ), page)
  execute({
    'chromium', '--headless', '--no-sandbox', '--disable-gpu', '--disable-background-networking',
    '--disable-component-update', '--host-resolver-rules=MAP * ~NOTFOUND', '--hide-scrollbars',
    '--user-data-dir=' .. self.home .. '/chromium', ('--window-size=%d,%d'):format(columns * 9 + 24, lines * 18 + 20),
    '--screenshot=' .. path, page,
  })
end

return Editor
