-- Finds the server's binary, and builds it from the repository that the plugin came in.

local M = {}

local this_file = vim.fs.abspath(debug.getinfo(1, 'S').source:sub(2))
M.repository = vim.fs.normalize(vim.fs.joinpath(vim.fs.dirname(this_file), '..', '..', '..', '..'))

local target = vim.fs.joinpath(M.repository, 'target')

--- A binary built beside the plugin matches it, so it comes before one on the PATH.
---@return string
function M.find()
  local built = vim.fn.exepath(vim.fs.joinpath(target, 'release', 'smalltalk-lsp'))
  return built ~= '' and built or 'smalltalk-lsp'
end

---@param on_built fun()
function M.build(on_built)
  if vim.fn.executable('cargo') == 0 then
    vim.notify('Building smalltalk-lsp needs Rust, but `cargo` is not on the PATH.', vim.log.levels.ERROR)
    return
  end
  vim.notify('Building smalltalk-lsp, which takes a few minutes…')
  local command = { 'cargo', 'build', '--release', '--locked', '--quiet', '--target-dir', target }
  vim.system(command, { cwd = M.repository, text = true }, vim.schedule_wrap(function(outcome)
    if outcome.code ~= 0 then
      vim.notify('smalltalk-lsp did not build:\n' .. outcome.stderr, vim.log.levels.ERROR)
      return
    end
    vim.notify('smalltalk-lsp is built.')
    on_built()
  end))
end

return M
