-- The subcommands of `:Smalltalk`.

local server = require('smalltalk.server')
local targets = require('smalltalk.targets')

local M = {}

---@alias smalltalk.Invocation vim.api.keyset.create_user_command.command_args
---@alias smalltalk.Action fun(client: vim.lsp.Client, invocation: smalltalk.Invocation, argument: string)

---@param client vim.lsp.Client
---@param target smalltalk.Target
local function run(client, target)
  server.execute(client, 'smalltalk.run', target, function(result)
    if result.inspected then
      require('smalltalk.inspector').open(client, result.inspected)
    end
  end)
end

---@param mode 'do'|'print'|'inspect'
---@return smalltalk.Action
local function evaluating(mode)
  return function(client, invocation, code)
    local target = code ~= '' and { kind = 'expression', code = code } or targets.selection(client, invocation)
    target.mode = mode
    run(client, target)
  end
end

---@param use fun(client: vim.lsp.Client, target: smalltalk.Target)
---@return smalltalk.Action
local function with_target(use)
  return function(client, invocation)
    targets.at_cursor(client, invocation, function(target)
      targets.complete(target, function(completed)
        use(client, completed)
      end)
    end)
  end
end

---@param command string
---@return smalltalk.Action
local function sending(command)
  return function(client)
    server.execute(client, command)
  end
end

---@type smalltalk.Action
local function run_with_receiver(client, invocation)
  targets.at_cursor(client, invocation, function(target)
    if target.kind ~= 'method' then
      return vim.notify('Only a method takes a receiver. Put the cursor in one.', vim.log.levels.WARN)
    end
    targets.prompt(target, function(prompted)
      run(client, prompted)
    end)
  end)
end

---@type smalltalk.Action
local function test(client, invocation, scope)
  local file = { uri = vim.uri_from_bufnr(0) }
  if scope == 'all' or scope == 'file' then
    return server.execute(client, 'smalltalk.runTests', scope == 'file' and file or nil)
  elseif scope ~= '' then
    return vim.notify('`:Smalltalk test` takes `file`, `all` or nothing.', vim.log.levels.ERROR)
  end
  local cursor = { uri = file.uri, range = targets.selection(client, invocation).range }
  server.execute(client, 'smalltalk.targetAt', cursor, function(target)
    server.execute(client, 'smalltalk.runTests', target and target.kind == 'test' and { ids = { target.id } } or file)
  end)
end

---@type table<string, smalltalk.Action>
local needing_server = {
  run = with_target(run),
  runwith = run_with_receiver,
  ['do'] = evaluating('do'),
  print = evaluating('print'),
  inspect = evaluating('inspect'),
  test = test,
  stop = sending('smalltalk.stop'),
  clear = sending('smalltalk.clearResults'),
  watch = with_target(function(client, target)
    server.execute(client, 'smalltalk.watch', target)
  end),
  unwatch = sending('smalltalk.unwatch'),
  debug = with_target(require('smalltalk.debugger').start),
}

---@type table<string, fun()>
local standing_alone = {
  transcript = require('smalltalk.transcript').toggle,
  restart = server.restart,
  install = function()
    require('smalltalk.binary').build(server.restart)
  end,
}

---@return string[]
local function names()
  local all = vim.list_extend(vim.tbl_keys(needing_server), vim.tbl_keys(standing_alone))
  table.sort(all)
  return all
end

---@param invocation smalltalk.Invocation
function M.invoke(invocation)
  local name, argument = vim.trim(invocation.args):match('^(%S*)%s*(.*)$')
  local client = server.client()
  if standing_alone[name] then
    standing_alone[name]()
  elseif not needing_server[name] then
    vim.notify(('`:Smalltalk` has no `%s`. It has %s.'):format(name, table.concat(names(), ', ')), vim.log.levels.ERROR)
  elseif client then
    needing_server[name](client, invocation, argument)
  else
    local advice = 'smalltalk-lsp is not running. Open a Smalltalk file, or use `:Smalltalk restart`.'
    vim.notify(server.obstacle() or advice, vim.log.levels.ERROR)
  end
end

---@param prefix string
---@param line string
---@return string[]
function M.complete(prefix, line)
  local name = line:match('Smalltalk%s+(%S+)%s')
  local candidates = not name and names() or name == 'test' and { 'all', 'file' } or {}
  return vim.tbl_filter(function(candidate)
    return vim.startswith(candidate, prefix)
  end, candidates)
end

return M
