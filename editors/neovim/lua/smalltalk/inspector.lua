-- The inspector: an object's variables and elements as a tree, fetched as the user opens them with <CR>.

local server = require('smalltalk.server')

local M = {}

---@class smalltalk.Node
---@field object smalltalk.Inspected
---@field children smalltalk.Node[] Those fetched so far.
---@field is_open? boolean

---@type { client: vim.lsp.Client, root: smalltalk.Node }?
local inspection
---@type fun()[] What <CR> does on each line.
local actions = {}

local panel = require('smalltalk.panel').new('inspector', 'botright 50vsplit', function(line)
  if actions[line] then
    actions[line]()
  end
end)

local render

---@param node smalltalk.Node
local function fetch_page(node)
  local start = #node.children
  local page = { reference = node.object.reference, start = start }
  server.execute(assert(inspection).client, 'smalltalk.children', page, function(answer)
    for index, object in ipairs(answer.children) do
      node.children[start + index] = { object = object, children = {} }
    end
    render()
  end)
end

---@param node smalltalk.Node
local function toggle(node)
  node.is_open = not node.is_open and node.object.childCount > 0
  if node.is_open and #node.children == 0 then
    fetch_page(node)
  else
    render()
  end
end

function render()
  local lines = {}
  actions = {}
  local function add(line, action, node)
    table.insert(lines, line)
    actions[#lines] = function()
      action(node)
    end
  end
  local function add_tree(node, indent)
    local object = node.object
    local mark = object.childCount == 0 and ' ' or node.is_open and '▾' or '▸'
    add((('%s%s %s = %s'):format(indent, mark, object.name, object.value):gsub('[\r\n]', '↵')), toggle, node)
    if node.is_open then
      for _, child in ipairs(node.children) do
        add_tree(child, indent .. '  ')
      end
      if #node.children < object.childCount then
        add(('%s    … %d more'):format(indent, object.childCount - #node.children), fetch_page, node)
      end
    end
  end
  add_tree(assert(inspection).root, '')
  panel:set_lines(0, -1, lines)
end

--- Lets the server free the heap that the inspected object lives in.
local function release()
  if inspection and inspection.root.object.reference ~= 0 and not inspection.client:is_stopped() then
    server.execute(inspection.client, 'smalltalk.release', { reference = inspection.root.object.reference })
  end
end

---@param client vim.lsp.Client
---@param object smalltalk.Inspected
function M.open(client, object)
  release()
  inspection = { client = client, root = { object = object, children = {} } }
  toggle(inspection.root)
  vim.api.nvim_set_current_win(panel:show())
  vim.wo[0][0].wrap = false
  vim.wo[0][0].winbar = object.className:gsub('%%', '%%%%')
end

return M
