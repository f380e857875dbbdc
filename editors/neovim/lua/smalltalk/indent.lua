-- Indents by the brackets that are open. It reads the text, because half-typed code has no useful tree.

local M = {}

--- How far back to look for the start of the method.
local MAX_LINES = 500
local KEEP_INDENT = -1

---@class smalltalk.Opening
---@field line integer The line that holds the bracket.
---@field statement? integer The line on which the unfinished statement inside it began.

--- The lines from the method's header to the one before `number`, with nothing left in them that hides a bracket.
---@param number integer
---@return integer first, string[] lines
local function code_before(number)
  local first = math.max(number - 1, 1)
  while first > math.max(number - MAX_LINES, 1) and not vim.fn.getline(first):find('^%u[%w_ ]*>>') do
    first = first - 1
  end
  local text = table.concat(vim.fn.getline(first, number - 1), '\n')
  local code = vim.fn.substitute(text, [[\v\$.|'[^']*'|"[^"]*"]], function(match)
    return (match[1]:find('^"') and '' or '0') .. match[1]:gsub('[^\n]', '')
  end, 'g')
  return first, vim.split(code, '\n')
end

---@param number integer
---@return smalltalk.Opening[] innermost_last
local function openings_before(number)
  local first, lines = code_before(number)
  local openings = { { line = 0 } }
  for offset, line in ipairs(lines) do
    for character in line:gsub('%d%.%d', '0'):gsub('^%s*<[%a_].*>%s*$', ''):gmatch('%S') do
      local innermost = openings[#openings]
      if character:find('[%])}]') then
        table.remove(openings, math.max(#openings, 2))
      elseif character == '.' or character == '|' then
        innermost.statement = nil
      else
        innermost.statement = innermost.statement or first + offset - 1
      end
      if character:find('[%[({]') then
        table.insert(openings, { line = first + offset - 1 })
      end
    end
  end
  return openings
end

---@param number integer
---@return integer columns
function M.of_line(number)
  local openings = openings_before(number)
  local innermost = openings[#openings]
  if innermost.line == 0 then
    return KEEP_INDENT
  end
  if vim.fn.getline(number):find('^%s*[%])}]') then
    return vim.fn.indent(innermost.line)
  end
  return vim.fn.indent(innermost.statement or innermost.line) + vim.fn.shiftwidth()
end

return M
