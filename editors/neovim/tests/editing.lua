local test, same = ...

local function place(editor)
  return editor:lua('return { vim.fn.expand("%:t"), vim.fn.getline(".") }')
end

test('jumps from a super send to the one method that it reaches', function(editor)
  editor:open('Shapes/Square.class.st', 'description ,')
  editor:keys('<C-]>')
  editor:see('Shapes/Shape.class.st')
  same(place(editor), { 'Shape.class.st', 'Shape >> description [' })
end)

test('opens a built-in method read-only, with the same server', function(editor)
  editor:open('Shapes/Shape.class.st', 'subclassResponsibility')
  editor:keys('<C-]>')
  editor:wait_until('vim.fn.getline("."):find(">> subclassResponsibility") and vim.lsp.get_clients({ bufnr = 0 })[1]')
  same(editor:lua('return { vim.bo.readonly, #vim.lsp.get_clients() }'), { true, 1 })
end)

test('follows the lens to an overridden method', function(editor)
  editor:open('Shapes/Square.class.st')
  editor:click_lens('Square >> description', 'overrides Shape>>description')
  editor:see('Shapes/Shape.class.st')
  same(place(editor), { 'Shape.class.st', 'Shape >> description [' })
end)

test('indents a new method, and gives it a lens', function(editor)
  editor:open('Shapes/Disc.class.st')
  editor:keys("Go<CR>Disc >> rings [<CR>#( $[ '(' ) do: [ :each |<CR>each<CR>printString.<CR>each ].<CR>^ 1<CR>]<Esc>")
  editor:see('Disc >> rings [', 'Run')
  same(editor:lua('return vim.api.nvim_buf_get_lines(0, -8, -1, true)'), {
    'Disc >> rings [',
    "\t#( $[ '(' ) do: [ :each |",
    '\t\teach',
    '\t\t\tprintString.',
    '\t\teach ].',
    '\t^ 1',
    ']',
  })
end)

test('completes a selector', function(editor)
  editor:open('tour.st')
  editor:keys('GA.<CR>Square new perim<C-x><C-o>')
  editor:see('Square new perimeter')
end)

test('renames a selector in every file', function(editor)
  editor:open('Shapes/Shape.class.st', 'isLargerThan: aShape')
  editor:keys('grn')
  editor:see('New Name: isLargerThan:')
  editor:keys('<C-u>exceeds:<CR>')
  editor:see('Shape >> exceeds: aShape [')
  editor:open('tour.st')
  editor:see('one exceeds: other')
end)

test('declares a temporary by a quick fix', function(editor)
  editor:open('Trouble/Trouble.class.st', 'subtotal :=')
  editor:wait_until('vim.diagnostic.get(0, { lnum = vim.fn.line(".") - 1 })[1]')
  editor:keys('gra')
  editor:choose('Declare temporary')
  editor:see('| subtotal |')
end)
