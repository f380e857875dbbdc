-- Compiles the repository's tree-sitter parser on first use, and highlights with it.
-- Until it is ready, or without a C compiler, Neovim's own syntax file for `st` does the job.

local M = {}

local LANGUAGE = 'smalltalk'

local grammar = vim.fs.joinpath(require('smalltalk.binary').repository, 'tree-sitter-grammar')
local source_folder = vim.fs.joinpath(grammar, 'src')

--- A runtime folder rather than `query.set`, so that a user's `after/queries` still extend ours.
local runtime = vim.fs.joinpath(vim.fn.stdpath('cache') --[[@as string]], 'smalltalk-lsp')

---@type 'untried'|'building'|'ready'|'failed'
M.state = 'untried'
---@type string?
M.failure = nil

--- Named after the sources' sizes and times, so that an update of the plugin builds a new one.
---@return string
local function library_path()
  local stamps = {}
  for name in vim.fs.dir(source_folder, { depth = 2 }) do
    local path = vim.fs.joinpath(source_folder, name)
    table.insert(stamps, vim.fn.getfsize(path) .. '-' .. vim.fn.getftime(path))
  end
  return vim.fs.joinpath(runtime, ('%s-%s.so'):format(LANGUAGE, vim.fn.sha256(table.concat(stamps, ' ')):sub(1, 12)))
end

---@param buffer integer
local function start(buffer)
  if vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == 'st' then
    vim.treesitter.start(buffer, LANGUAGE)
  end
end

---@param reason string
local function fail(reason)
  M.state, M.failure = 'failed', reason
end

local function install_queries()
  local folder = vim.fs.joinpath(runtime, 'queries', LANGUAGE)
  vim.fn.mkdir(folder, 'p')
  for name in vim.fs.dir(vim.fs.joinpath(grammar, 'queries')) do
    assert(vim.uv.fs_copyfile(vim.fs.joinpath(grammar, 'queries', name), vim.fs.joinpath(folder, name)))
  end
  vim.opt.runtimepath:prepend(runtime)
end

---@param library string
local function load(library)
  install_queries()
  assert(vim.treesitter.language.add(LANGUAGE, { path = library }))
  vim.treesitter.language.register(LANGUAGE, 'st')
  M.state = 'ready'
  vim.iter(vim.api.nvim_list_bufs()):each(start)
end

--- Runs a step, and keeps its failure for `:checkhealth`.
---@param step function
local function attempt(step, ...)
  local succeeded, reason = pcall(step, ...)
  if not succeeded then
    fail(tostring(reason))
  end
end

---@param library string
local function build(library)
  local compiler = vim.iter({ vim.env.CC or 'cc', 'gcc', 'clang' }):find(function(name)
    return vim.fn.executable(name) == 1
  end)
  if not compiler then
    return fail('No C compiler was found: install gcc or clang.')
  end
  M.state = 'building'
  vim.fn.mkdir(runtime, 'p')
  -- Another Neovim must never load a half-written library.
  local partial = ('%s.%d'):format(library, vim.uv.os_getpid())
  local command = { compiler, '-O2', '-shared', '-I', '.', '-o', partial, 'parser.c', 'scanner.c' }
  if vim.fn.has('win32') == 0 then
    table.insert(command, '-fPIC')
  end
  vim.system(command, { cwd = source_folder, text = true }, vim.schedule_wrap(function(outcome)
    if outcome.code ~= 0 then
      return fail(outcome.stderr)
    end
    vim.uv.fs_rename(partial, library)
    attempt(load, library)
  end))
end

---@param buffer integer
function M.highlight(buffer)
  if M.state == 'ready' then
    start(buffer)
  elseif M.state == 'untried' then
    local library = library_path()
    attempt(vim.uv.fs_stat(library) and load or build, library)
  end
end

return M
