-- Runs each scenario in an editor of its own.

local folder = vim.fs.dirname(vim.fs.abspath(arg[0]))
local Editor = dofile(folder .. '/editor.lua')

local passed, failed = 0, 0

local function say(text)
  io.stdout:write(text, '\n')
  io.stdout:flush()
end

local function test(name, scenario)
  if not name:find(vim.env.TEST_ONLY or '', 1, true) then
    return
  end
  local editor = Editor.start()
  local succeeded, failure = xpcall(function()
    scenario(editor)
    local messages = editor:lua('return vim.fn.execute("messages")')
    assert(not messages:find('stack traceback'), messages)
    if vim.env.TEST_SCREENSHOTS then
      editor:screenshot(('%s/neovim-%s.png'):format(vim.env.TEST_SCREENSHOTS, name:gsub('%W+', '-')))
    end
  end, debug.traceback)
  if succeeded then
    passed = passed + 1
    say('✔ ' .. name)
  else
    failed = failed + 1
    say(('✖ %s\n%s\n%s'):format(name, failure, editor:screen():gsub('\n~ *%f[\n]', '')))
  end
  editor:quit()
end

local function same(actual, expected)
  assert(vim.deep_equal(actual, expected), ('Got %s, not %s'):format(vim.inspect(actual), vim.inspect(expected)))
end

Editor.install(vim.fs.normalize(folder .. '/../../..'))
for _, name in ipairs({ 'setup', 'editing', 'running' }) do
  assert(loadfile(('%s/%s.lua'):format(folder, name)))(test, same)
end

say(('neovim: %d passed, %d failed'):format(passed, failed))
os.exit(failed == 0 and (passed > 0 or vim.env.TEST_ONLY) and 0 or 1)
