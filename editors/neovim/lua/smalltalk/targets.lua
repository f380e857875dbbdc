-- Works out what to run: the selection or the thing at the cursor, and what a method needs.

local server = require('smalltalk.server')

local M = {}

---@type table<string, string[]> The receiver and arguments that each method was last given.
local last_answers = {}

---@param line integer Counted from 1.
---@param bytes integer
---@param encoding string
---@return lsp.Position
local function position(line, bytes, encoding)
  return { line = line - 1, character = vim.str_utfindex(vim.fn.getline(line), encoding, bytes, false) }
end

--- A command's range is whole lines, unless it came from a selection of characters.
---@param invocation vim.api.keyset.create_user_command.command_args
---@param encoding string
---@return lsp.Range
local function range_of(invocation, encoding)
  if invocation.range == 0 then
    local cursor = position(vim.fn.line('.'), vim.fn.col('.') - 1, encoding)
    return { start = cursor, ['end'] = cursor }
  end
  local first, last = invocation.line1, invocation.line2
  local from, to = 0, #vim.fn.getline(last)
  local is_selection = invocation.range == 2 and first == vim.fn.line("'<") and last == vim.fn.line("'>")
  if is_selection and vim.fn.visualmode() == 'v' then
    local selected = vim.fn.getregion(vim.fn.getpos("'<"), vim.fn.getpos("'>"))
    from = vim.fn.col("'<") - 1
    to = (first == last and from or 0) + #selected[last - first + 1]
  end
  return { start = position(first, from, encoding), ['end'] = position(last, to, encoding) }
end

--- The selected code, or the statement at the cursor.
---@param client vim.lsp.Client
---@param invocation vim.api.keyset.create_user_command.command_args
---@return smalltalk.Target
function M.selection(client, invocation)
  return { kind = 'selection', uri = vim.uri_from_bufnr(0), range = range_of(invocation, client.offset_encoding) }
end

--- The selected code, or the example, test, method or script at the cursor.
---@param client vim.lsp.Client
---@param invocation vim.api.keyset.create_user_command.command_args
---@param use fun(target: smalltalk.Target)
function M.at_cursor(client, invocation, use)
  local selection = M.selection(client, invocation)
  server.execute(client, 'smalltalk.targetAt', { uri = selection.uri, range = selection.range }, function(target)
    if target then
      use(target)
    else
      vim.notify('Nothing runs here. Put the cursor in a method, a test or a script.', vim.log.levels.WARN)
    end
  end)
end

--- Prompts for the receiver and each argument, offering the last answers. An empty answer cancels.
---@param method smalltalk.Target
---@param use fun(target: smalltalk.Target)
function M.prompt(method, use)
  local is_class_side = method.side == 'class'
  local label = ('%s%s>>%s'):format(method.class, is_class_side and ' class' or '', method.selector)
  local offered = last_answers[label] or { is_class_side and method.class or method.class .. ' new' }
  local names = { 'self', unpack(method.parameters or {}) }
  local answers = {}

  local function ask()
    local index = #answers + 1
    if index > #names then
      last_answers[label] = answers
      return use(vim.tbl_extend('force', method, { receiver = answers[1], arguments = vim.list_slice(answers, 2) }))
    end
    vim.ui.input({ prompt = ('%s  %s := '):format(label, names[index]), default = offered[index] }, function(answer)
      if answer and vim.trim(answer) ~= '' then
        answers[index] = answer
        ask()
      end
    end)
  end
  ask()
end

--- Prompts only if the target is a method that lacks its arguments.
---@param target smalltalk.Target
---@param use fun(target: smalltalk.Target)
function M.complete(target, use)
  if target.kind == 'method' and #(target.parameters or {}) > 0 and not target.arguments then
    M.prompt(target, use)
  else
    use(target)
  end
end

return M
