autocmd BufNewFile,BufRead *.vgm setfiletype vgm
