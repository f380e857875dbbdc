-- Puts failed tests, or an error's stack, in the quickfix list.

local M = {}

---@type integer? Our list, which the next run replaces if it is still the current one.
local list_id

---@param result smalltalk.RunResult
---@return smalltalk.TestResult[]
function M.failed_tests(result)
  return vim.tbl_filter(function(test)
    return test.status ~= 'passed' and test.status ~= 'skipped'
  end, result.tests or {})
end

---@param text string
---@param location? lsp.Location
---@param client vim.lsp.Client
---@return vim.quickfix.entry
local function entry(text, location, client)
  local place = location and vim.lsp.util.locations_to_items({ location }, client.offset_encoding)[1] or {}
  return { filename = place.filename, lnum = place.lnum, col = place.col, text = text }
end

---@param result smalltalk.RunResult
---@param client vim.lsp.Client
---@return vim.quickfix.entry[]
local function entries_for(result, client)
  local entries = {}
  for _, test in ipairs(M.failed_tests(result)) do
    table.insert(entries, entry(('%s: %s'):format(test.label, test.message or test.status), test.location, client))
  end
  for index, frame in ipairs(result.status == 'error' and result.stack or {}) do
    local text = index == 1 and ('%s: %s'):format(frame.label, result.value) or frame.label
    table.insert(entries, entry(text, frame.location, client))
  end
  return entries
end

---@param ended smalltalk.RunEnded
---@param client vim.lsp.Client
function M.list_failures(ended, client)
  local entries = entries_for(ended.result, client)
  local is_ours = list_id == vim.fn.getqflist({ id = 0 }).id
  local ran_tests = #(ended.result.tests or {}) > 0
  -- A run that went well leaves the list alone: the user may be working through it.
  if #entries == 0 and not (is_ours and ran_tests) then
    return
  end
  vim.fn.setqflist({}, is_ours and 'r' or ' ', { title = 'Smalltalk: ' .. ended.label, items = entries })
  list_id = vim.fn.getqflist({ id = 0 }).id
  if ran_tests and vim.fn.getcmdwintype() == '' then
    vim.api.nvim_win_call(0, function()
      vim.cmd(#entries == 0 and 'cclose' or ('botright copen %d'):format(math.min(#entries + 1, 10)))
    end)
  end
end

return M
