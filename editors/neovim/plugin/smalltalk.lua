-- Declares the plugin. Its modules load only once a Smalltalk file or a command needs them.

if vim.g.loaded_smalltalk then
  return
end
vim.g.loaded_smalltalk = true

if vim.fn.has('nvim-0.11') == 0 then
  vim.notify('The Smalltalk plugin needs Neovim 0.11 or later.', vim.log.levels.ERROR)
  return
end

vim.filetype.add({ extension = { st = 'st', ST = 'st' } })
vim.lsp.enable('smalltalk_lsp')

vim.api.nvim_create_user_command('Smalltalk', function(invocation)
  require('smalltalk.commands').invoke(invocation)
end, {
  desc = 'Run, inspect and test Smalltalk code',
  nargs = '+',
  range = true,
  complete = function(prefix, line)
    return require('smalltalk.commands').complete(prefix, line)
  end,
})

for _, name in ipairs({ 'run', 'do', 'print', 'inspect', 'watch', 'debug', 'test', 'stop', 'unwatch', 'transcript' }) do
  -- `:` rather than <Cmd>, so that a selection arrives as the command's range.
  vim.keymap.set({ 'n', 'x' }, ('<Plug>(smalltalk-%s)'):format(name), (':Smalltalk %s<CR>'):format(name), {
    silent = true,
    desc = 'Smalltalk: ' .. name,
  })
end
