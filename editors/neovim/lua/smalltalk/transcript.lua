-- The Transcript buffer: what runs write, how they end, and stacks whose frames open with <CR>.

local options = require('smalltalk.options')

local M = {}

local MAX_LINES = 10000

---@type table<string, { location: lsp.Location, encoding: string }> Where each frame's line leads.
local places = {}
---@type string?
local revealed_for

---@param number integer
local function open_frame(number)
  local place = places[vim.fn.getline(number)]
  if place then
    vim.cmd.wincmd('p')
    vim.lsp.util.show_document(place.location, place.encoding, { reuse_win = true })
  end
end

local panel = require('smalltalk.panel').new('transcript', 'botright 8split', open_frame)

---@return string
local function last_line()
  return vim.api.nvim_buf_get_lines(panel:buffer(), -2, -1, true)[1]
end

--- Shows the end, unless the user is reading in the window.
local function follow()
  local window = panel:window()
  if window and window ~= vim.api.nvim_get_current_win() then
    vim.api.nvim_win_call(window, function()
      vim.cmd('normal! Gzb')
    end)
  end
end

---@param text string
local function append(text)
  panel:set_lines(-2, -1, vim.split(last_line() .. text, '\n', { plain = true }))
  local excess = vim.api.nvim_buf_line_count(panel:buffer()) - MAX_LINES
  if excess > 0 then
    panel:set_lines(0, excess, {})
  end
  follow()
end

--- Once a run, so that a user who closes the window during a long one is left in peace.
---@param run_id string
local function reveal(run_id)
  if options.is_on('reveal_transcript') and revealed_for ~= run_id and vim.fn.getcmdwintype() == '' then
    revealed_for = run_id
    panel:show()
  end
end

---@param frame smalltalk.Frame
---@param client vim.lsp.Client
---@return string
local function frame_line(frame, client)
  local line = '    at ' .. frame.label
  if frame.location then
    local path = vim.uri_to_fname(frame.location.uri)
    local short_path = client.root_dir and vim.fs.relpath(client.root_dir, path) or vim.fs.basename(path)
    line = ('%s (%s:%d)'):format(line, short_path, frame.location.range.start.line + 1)
    places[line] = { location = frame.location, encoding = client.offset_encoding }
  end
  return line
end

---@param ended smalltalk.RunEnded
---@return string
function M.headline(ended)
  local mark = ({ ok = '✓', error = '✗', stopped = '■' })[ended.result.status]
  return ('%s %s → %s'):format(mark, ended.label, ended.result.value)
end

---@param output { runId: string, text: string }
function M.write(output)
  reveal(output.runId)
  append(output.text)
end

---@param ended smalltalk.RunEnded
---@param client vim.lsp.Client
function M.conclude(ended, client)
  local lines = { M.headline(ended) }
  local function add_stack(stack)
    for _, frame in ipairs(stack) do
      table.insert(lines, frame_line(frame, client))
    end
  end
  add_stack(ended.result.stack)
  for _, test in ipairs(require('smalltalk.quickfix').failed_tests(ended.result)) do
    table.insert(lines, ('  ✗ %s → %s'):format(test.label, test.message or test.status))
    add_stack(test.stack)
  end
  for _, note in ipairs(ended.result.notes) do
    table.insert(lines, '  note: ' .. note)
  end
  append((last_line() == '' and '' or '\n') .. table.concat(lines, '\n') .. '\n')
end

function M.toggle()
  local window = panel:window()
  if window then
    vim.api.nvim_win_close(window, false)
  else
    panel:show()
    follow()
  end
end

return M
