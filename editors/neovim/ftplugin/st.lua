if vim.b.did_ftplugin then
  return
end
vim.b.did_ftplugin = true

vim.bo.commentstring = '"%s"'
vim.bo.comments = ''
-- Pharo indents with tabs.
vim.bo.expandtab = false
vim.bo.shiftwidth = 0
vim.bo.softtabstop = 0
vim.bo.tabstop = 4
-- Our inlay hints are results, which the usual faint colour would hide among the lenses.
vim.api.nvim_set_hl(0, 'SmalltalkValue', { link = 'Folded', default = true })
vim.opt_local.winhighlight:append({ LspInlayHint = 'SmalltalkValue' })
vim.b.undo_ftplugin = 'setlocal commentstring< comments< expandtab< shiftwidth< softtabstop< tabstop< winhighlight<'
  .. ' | lua vim.treesitter.stop()'

require('smalltalk.buffer').prepare(vim.api.nvim_get_current_buf())
