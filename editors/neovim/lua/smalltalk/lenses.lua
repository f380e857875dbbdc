-- Keeps lenses fresh, and handles the commands that lenses and code actions carry.

local options = require('smalltalk.options')
local server = require('smalltalk.server')
local targets = require('smalltalk.targets')

local M = {}

local REFRESH_DELAY_MS = 100

local timer = assert(vim.uv.new_timer())

--- Neovim 0.11's own refresh drops a request while another is under way, and flashes "Unresolved lens".
---@param client vim.lsp.Client
---@param buffer integer
local function refresh(client, buffer)
  local tick = vim.b[buffer].changedtick
  local document = { textDocument = vim.lsp.util.make_text_document_params(buffer) }
  client:request('textDocument/codeLens', document, function(_, lenses)
    lenses = lenses or {}
    local pending = #lenses + 1
    local function show_once_all_are_resolved()
      pending = pending - 1
      if pending == 0 and vim.api.nvim_buf_is_loaded(buffer) and vim.b[buffer].changedtick == tick then
        local resolved = vim.tbl_filter(function(lens)
          return lens.command ~= nil
        end, lenses)
        vim.lsp.codelens.save(resolved, buffer, client.id)
        vim.lsp.codelens.display(resolved, buffer, client.id)
      end
    end
    for _, lens in ipairs(lenses) do
      if lens.command then
        show_once_all_are_resolved()
      else
        client:request('codeLens/resolve', lens, function(_, answer)
          lens.command = answer and answer.command
          show_once_all_are_resolved()
        end, buffer)
      end
    end
    show_once_all_are_resolved()
  end, buffer)
end

function M.refresh_visible()
  if not options.is_on('lenses') then
    return
  end
  timer:start(REFRESH_DELAY_MS, 0, vim.schedule_wrap(function()
    for _, client in ipairs(vim.lsp.get_clients({ name = server.NAME, method = 'textDocument/codeLens' })) do
      for buffer in pairs(client.attached_buffers) do
        if vim.fn.bufwinid(buffer) ~= -1 then
          refresh(client, buffer)
        end
      end
    end
  end))
end

--- Neovim wipes a line's lenses when one of them is run, and leaves it to the command to bring them back.
---@param context { client_id: integer }
---@return vim.lsp.Client
local function take_over(context)
  M.refresh_visible()
  return assert(vim.lsp.get_client_by_id(context.client_id))
end

---@param command lsp.Command
---@param context { client_id: integer }
function M.run(command, context)
  local client = take_over(context)
  targets.complete(command.arguments[1], function(target)
    server.execute(client, command.command, target)
  end)
end

---@param command lsp.Command
---@param context { client_id: integer }
function M.debug(command, context)
  local client = take_over(context)
  targets.complete(command.arguments[1], function(target)
    require('smalltalk.debugger').start(client, target)
  end)
end

---@param command lsp.Command
---@param context { client_id: integer }
function M.show_locations(command, context)
  local locations, encoding = command.arguments[1].locations, take_over(context).offset_encoding
  if #locations == 1 then
    vim.lsp.util.show_document(locations[1], encoding)
  elseif #locations > 1 then
    vim.fn.setqflist({}, ' ', { title = command.title, items = vim.lsp.util.locations_to_items(locations, encoding) })
    vim.cmd('botright copen')
  end
end

return M
