-- test: full-disk
main = unlines (replicate 20 (replicate 63 '.'))
