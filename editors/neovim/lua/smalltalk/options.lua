-- The plugin's own options, from `vim.g.smalltalk`. They are read at each use, so a change needs no restart.

local M = {}

---@enum (key) smalltalk.Option
M.defaults = {
  treesitter = true,
  inlay_hints = true,
  lenses = true,
  reveal_transcript = true,
}

---@param name smalltalk.Option
---@return boolean
function M.is_on(name)
  local chosen = type(vim.g.smalltalk) == 'table' and vim.g.smalltalk or {}
  if type(chosen[name]) == 'boolean' then
    return chosen[name]
  end
  return M.defaults[name]
end

return M
