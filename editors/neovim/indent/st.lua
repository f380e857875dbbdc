if vim.b.did_indent then
  return
end
vim.b.did_indent = true

vim.bo.indentexpr = "v:lua.require'smalltalk.indent'.of_line(v:lnum)"
vim.bo.indentkeys = 'o,O,0],0),0},!^F'
vim.b.undo_indent = 'setlocal indentexpr< indentkeys<'
