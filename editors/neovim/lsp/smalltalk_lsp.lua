---@param module string
---@param name string
---@return function
local function lazy(module, name)
  -- Neovim reads this file for every file type, so it must load nothing yet.
  return function(...)
    return require('smalltalk.' .. module)[name](...)
  end
end

---@param listeners function[]
---@return lsp.Handler
local function notifies(listeners)
  return function(_, parameters, context)
    for _, listener in ipairs(listeners) do
      listener(parameters, assert(vim.lsp.get_client_by_id(context.client_id)))
    end
    return vim.NIL
  end
end

local refresh_lenses = lazy('lenses', 'refresh_visible')

---@type vim.lsp.Config
return {
  cmd = { require('smalltalk.binary').find(), '--stdio' },
  filetypes = { 'st' },
  -- `.project` marks a Pharo repository, and `.properties` a folder of Tonel packages.
  root_markers = { '.project', '.git', '.properties' },
  root_dir = lazy('server', 'choose_root'),
  before_init = lazy('server', 'declare_extensions'),
  on_exit = lazy('server', 'report_exit'),
  commands = {
    ['smalltalk.run'] = lazy('lenses', 'run'),
    ['smalltalk.watch'] = lazy('lenses', 'run'),
    ['smalltalk.debug'] = lazy('lenses', 'debug'),
    ['smalltalk.showLocations'] = lazy('lenses', 'show_locations'),
  },
  handlers = {
    ['textDocument/inlayHint'] = lazy('hints', 'receive'),
    ['workspace/codeLens/refresh'] = notifies({ refresh_lenses }),
    ['smalltalk/testsChanged'] = notifies({ refresh_lenses }),
    ['smalltalk/runStarted'] = notifies({ lazy('status', 'run_started') }),
    ['smalltalk/transcript'] = notifies({ lazy('transcript', 'write') }),
    ['smalltalk/testResult'] = notifies({}),
    ['smalltalk/watchChanged'] = notifies({ lazy('status', 'watch_changed') }),
    ['smalltalk/runEnded'] = notifies({
      lazy('transcript', 'conclude'),
      lazy('quickfix', 'list_failures'),
      lazy('status', 'run_ended'),
    }),
  },
}
