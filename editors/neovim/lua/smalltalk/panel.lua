-- A read-only buffer that the plugin fills, shown in a split of its own.

---@class smalltalk.Panel
---@field private name string
---@field private split string
---@field private on_enter fun(line: integer)
---@field private number? integer
local Panel = {}
Panel.__index = Panel

---@param name string Also gives the file type, `smalltalk-NAME`.
---@param split string The command that opens its window.
---@param on_enter fun(line: integer) What <CR> does.
---@return smalltalk.Panel
function Panel.new(name, split, on_enter)
  return setmetatable({ name = name, split = split, on_enter = on_enter }, Panel)
end

--- Made again if the user deleted it.
---@return integer
function Panel:buffer()
  if self.number and vim.api.nvim_buf_is_loaded(self.number) then
    return self.number
  elseif self.number and vim.api.nvim_buf_is_valid(self.number) then
    vim.api.nvim_buf_delete(self.number, { force = true })
  end
  local buffer = vim.api.nvim_create_buf(false, true)
  self.number = buffer
  vim.api.nvim_buf_set_name(buffer, 'smalltalk://' .. self.name)
  vim.bo[buffer].modifiable = false
  vim.bo[buffer].undolevels = -1
  vim.keymap.set('n', 'q', '<C-w>c', { buffer = buffer, desc = 'Close' })
  vim.keymap.set('n', '<CR>', function()
    self.on_enter(vim.fn.line('.'))
  end, { buffer = buffer, desc = 'Open this line' })
  vim.bo[buffer].filetype = 'smalltalk-' .. self.name
  return buffer
end

---@return integer? window Its window in this tab.
function Panel:window()
  local window = vim.fn.bufwinid(self:buffer())
  return window ~= -1 and window or nil
end

--- Leaves the cursor where it is.
---@return integer window
function Panel:show()
  if not self:window() then
    vim.api.nvim_win_call(0, function()
      vim.cmd(self.split)
      vim.api.nvim_win_set_buf(0, self:buffer())
      vim.cmd('setlocal nonumber norelativenumber nolist nospell linebreak signcolumn=no winfixheight winfixwidth')
    end)
  end
  return assert(self:window())
end

---@param first integer
---@param last integer
---@param lines string[]
function Panel:set_lines(first, last, lines)
  local buffer = self:buffer()
  vim.bo[buffer].modifiable = true
  vim.api.nvim_buf_set_lines(buffer, first, last, false, lines)
  vim.bo[buffer].modifiable = false
end

return Panel
