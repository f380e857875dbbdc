-- Neovim's plugin managers load a repository's root. The plugin itself is in editors/neovim.

local repository = vim.fs.dirname(vim.fs.dirname(debug.getinfo(1, 'S').source:sub(2)))
local plugin = vim.fs.joinpath(vim.fs.abspath(repository), 'editors', 'neovim')
vim.opt.runtimepath:prepend(plugin)
dofile(vim.fs.joinpath(plugin, 'plugin', 'smalltalk.lua'))
