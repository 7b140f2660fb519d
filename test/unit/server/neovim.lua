-- Works in Neovim as a user would, and prints what it saw after each step.
local function places()
  local found = {}
  for _, one in ipairs(vim.diagnostic.get(0)) do
    local line = vim.api.nvim_buf_get_lines(0, one.lnum, one.lnum + 1, false)[1] or ""
    table.insert(found, ("%d:%d %s"):format(one.lnum, one.col, line:sub(one.col + 1, one.end_col)))
  end
  table.sort(found)
  return found
end

local seen = {}
local function step(name, count)
  assert(vim.wait(30000, function() return #places() == count end, 10), name .. " timed out")
  seen[name] = { places = places(), lines = vim.api.nvim_buf_get_lines(0, 0, -1, false) }
end

local function choose(title)
  vim.ui.select = function(items, options, on_choice)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title) then return on_choice(item) end
    end
  end
  vim.lsp.buf.code_action()
end

local ok, failure = pcall(function()
  vim.cmd("edit notes.md")
  local client = vim.lsp.start_client({
    name = "termlight",
    cmd = { vim.env.NODE, vim.env.TERMLIGHT, "lsp" },
    root_dir = vim.fn.getcwd(),
  })
  vim.lsp.buf_attach_client(0, client)
  step("opened", 1)

  vim.cmd("normal! oé whilst, and 🎉 bad again")
  step("typed", 3)

  vim.api.nvim_win_set_cursor(0, { 1, 9 })
  choose("^Replace .-bad.- with")
  step("fixed", 2)

  vim.api.nvim_win_set_cursor(0, { 2, 4 })
  choose("^Fix All")
  step("fixedAll", 0)

  vim.fn.writefile({ "again" }, "terms.txt", "a")
  step("listChanged", 1)
end)

io.stdout:write(vim.fn.json_encode(ok and seen or { failure = failure, seen = seen }))
vim.cmd("qall!")
