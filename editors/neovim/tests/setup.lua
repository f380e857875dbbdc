local test, same = ...

test('compiles the parser on first open and highlights', function(editor)
  editor:open('Shapes/Square.class.st')
  editor:wait_until('vim.treesitter.highlighter.active[vim.fn.bufnr()]')
  local function capture_at(text)
    editor:go_to(text)
    return editor:lua('vim.treesitter.get_parser():parse(); return vim.treesitter.get_captures_at_cursor()')
  end
  for text, capture in pairs({ super = 'variable.builtin', ["' and side"] = 'string', ['"Answer'] = 'comment' }) do
    assert(vim.list_contains(capture_at(text == 'super' and 'super description' or text), capture), text)
  end
  same(editor:lua('return vim.lsp.get_clients()[1].root_dir'), editor.workspace)
end)

test('is healthy', function(editor)
  editor:open('Shapes/Square.class.st')
  editor:keys(':checkhealth smalltalk<CR>')
  editor:see('OK', 'smalltalk-lsp 0.')
  editor:see('OK', 'Compiled and loaded')
  same(editor:line_with('ERROR') or editor:line_with('WARNING'), nil)
end)

test('has help for every subcommand and mapping, under current tags', function(editor)
  local tags = editor.plugin .. '/editors/neovim/doc/tags'
  local committed = vim.fn.readfile(tags)
  editor:lua('vim.cmd.helptags(vim.fs.dirname(...))', tags)
  same(committed, vim.fn.readfile(tags))

  local topics = editor:lua([[
    local topics = vim.tbl_map(function(name) return ':Smalltalk-' .. name end,
      vim.fn.getcompletion('Smalltalk ', 'cmdline'))
    for _, mapping in ipairs(vim.api.nvim_get_keymap('n')) do
      table.insert(topics, mapping.lhs:match('<Plug>%(smalltalk.*'))
    end
    return topics
  ]])
  assert(#topics > 20, vim.inspect(topics))
  for _, topic in ipairs(topics) do
    assert(table.concat(committed, '\n'):find(topic .. '\t', 1, true), 'No help for ' .. topic)
  end
  editor:keys(':help smalltalk<CR>')
  editor:see('smalltalk.txt [Help]')
end)

test('says what to do when the server is missing', function(editor)
  editor:lua([[vim.lsp.config('smalltalk_lsp', { cmd = { 'no-such-server' } })]])
  editor:keys(':edit Shapes/Square.class.st<CR>')
  editor:see('no-such-server was not found', ':Smalltalk install')
end)

test('starts the server that `install` built', function(editor)
  -- This stands in for cargo, since a real build takes minutes. The last argument is the target folder.
  local cargo = editor.home .. '/cargo'
  vim.fn.writefile({
    '#!/bin/bash',
    'test -f editors/neovim/doc/tags && install -D "$SMALLTALK_LSP_BINARY" "${!#}/release/smalltalk-lsp"',
  }, cargo)
  vim.fn.setfperm(cargo, 'rwx------')
  editor:lua('vim.env.PATH = ... .. ":/usr/bin:/bin"', editor.home)
  editor:keys(':edit Shapes/Square.class.st<CR>')
  editor:see('smalltalk-lsp was not found')
  editor:keys(':Smalltalk install<CR>')
  editor:see('Square >> description', 'Run')
  same(editor:lua('return vim.lsp.get_clients()[1].config.cmd[1]'), editor.plugin .. '/target/release/smalltalk-lsp')
  vim.fn.delete(editor.plugin .. '/target', 'rf')
end)

test('says when the server crashes, and restarts it', function(editor)
  editor:open('Shapes/Square.class.st', 'super description')
  editor:lua([[
    local function is_server(child) return vim.api.nvim_get_proc(child).name == 'smalltalk-lsp' end
    vim.uv.kill(vim.iter(vim.api.nvim_get_proc_children(vim.fn.getpid())):find(is_server), 'sigkill')
  ]])
  editor:see('stopped unexpectedly', ':Smalltalk restart')
  editor:keys('<Esc>:Smalltalk restart<CR>')
  editor:wait_until('vim.lsp.get_clients({ bufnr = 0, id = 2 })[1]')
  editor:keys(':Smalltalk restart<CR>')
  editor:wait_until('vim.lsp.get_clients({ bufnr = 0, id = 3 })[1]')
  editor:keys(':Smalltalk run<CR>')
  editor:see('Square >> description', 'Square of area 1 and side 1')
  same(editor:lua('return #vim.lsp.get_clients()'), 1)
end)
