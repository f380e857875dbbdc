-- What a user's configuration may call. Everything else is reached through `:Smalltalk`.

local M = {}

--- What runs or is watched, for a status line.
---@return string
function M.status()
  return require('smalltalk.status').text()
end

return M
