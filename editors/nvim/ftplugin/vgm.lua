-- Attaches VGM buffers to one `vgm lsp`, which starts with the first of them.
vim.bo.commentstring = "!! %s !!"
vim.bo.expandtab = true
vim.bo.shiftwidth = 4
vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"

if vim.fn.executable("vgm") == 0 then
  return
end

local config = { name = "vgm", cmd = { "vgm", "lsp" }, root_dir = vim.fn.getcwd() }
if vim.lsp.start then
  vim.lsp.start(config)
  return
end

-- Neovim 0.7 has no vim.lsp.start.
if not (vim.g.vgm_client and vim.lsp.get_client_by_id(vim.g.vgm_client)) then
  vim.g.vgm_client = vim.lsp.start_client(config)
end
vim.lsp.buf_attach_client(0, vim.g.vgm_client)
