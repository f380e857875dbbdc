-- Neovim's plugin managers load a repository's root. The plugin itself is in editors/neovim.

local plugin = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h') .. '/editors/neovim'
vim.opt.runtimepath:prepend(plugin)
dofile(plugin .. '/plugin/smalltalk.lua')
