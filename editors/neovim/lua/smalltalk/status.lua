-- Tells the user what runs, what is watched, and how a run ended.

local M = {}

--- Most runs end sooner, and need no word about how to stop them.
local SLOW_RUN_MS = 300

---@type table<integer, { runs: table<string, string>, watch?: string }> By client.
local activities = vim.defaulttable(function()
  return { runs = {} }
end)

--- One line that fits, since a longer message would wait for Enter.
---@param text string
---@param highlight? string
local function echo(text, highlight)
  local line = vim.fn.strtrans((text:gsub('%s+', ' ')))
  if vim.fn.strdisplaywidth(line) > vim.v.echospace then
    line = vim.fn.printf('%.*S…', math.max(vim.v.echospace - 1, 0), line)
  end
  vim.cmd.redraw()
  vim.api.nvim_echo({ { line, highlight } }, true, {})
  vim.cmd.redrawstatus({ bang = true })
end

---@return string
function M.text()
  local parts = {}
  for _, activity in pairs(activities) do
    for _, label in vim.spairs(activity.runs) do
      table.insert(parts, 'Running ' .. label)
    end
    table.insert(parts, activity.watch and 'Watching ' .. activity.watch)
  end
  return table.concat(parts, ', ')
end

---@param started { runId: string, label: string }
---@param client vim.lsp.Client
function M.run_started(started, client)
  local runs = activities[client.id].runs
  runs[started.runId] = started.label
  vim.defer_fn(function()
    if activities[client.id].runs[started.runId] then
      echo(('Running %s… (:Smalltalk stop)'):format(started.label))
    end
  end, SLOW_RUN_MS)
end

---@param ended smalltalk.RunEnded
---@param client vim.lsp.Client
function M.run_ended(ended, client)
  activities[client.id].runs[ended.runId] = nil
  local highlight = ({ error = 'DiagnosticError', stopped = 'DiagnosticWarn' })[ended.result.status]
  echo(require('smalltalk.transcript').headline(ended), highlight)
end

---@param watch { label?: string }
---@param client vim.lsp.Client
function M.watch_changed(watch, client)
  activities[client.id].watch = watch.label
  echo(watch.label and ('Watching %s (:Smalltalk unwatch)'):format(watch.label) or 'No longer watching')
end

---@param client_id integer
function M.forget(client_id)
  activities[client_id] = nil
end

return M
