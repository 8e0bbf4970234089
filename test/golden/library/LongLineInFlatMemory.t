-- test: lazy
-- test: executable
-- test: heap 64
-- Neither the rest of the lines nor the rest of the words keeps the piece that is being read.
main = show (length (unlines (lines (replicate 3000000 'a' ++ "\nb"))), length (concat (words (replicate 3000000 'a' ++ " b"))))
