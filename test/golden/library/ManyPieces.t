-- A long list of words or lines is the same at every walk, from wherever the walk starts.
numbers = [1 .. 6000 :: Int]

piece n = show (n * n) ++ (if n `mod` 1000 == 0 then "\x1F600!" else "")

pieces = map piece numbers

walks found = show (length found, found == pieces, found == pieces, later == drop 5000 pieces, length later, last found)
  where later = drop 5000 found

main = unlines
  [ walks (words (concatMap (\p -> p ++ " \n") pieces))
  , walks (lines (unlines pieces))
  , walks (lines (reverse (tail (reverse (unlines pieces)))))
  , show (length (words (unwords pieces) ++ ["end"]), elem "end" (words (unwords pieces)), length (reverse (lines (unlines pieces))))
  , show (length (lines (replicate 5000 '\n')), map length (words (replicate 9000 'x' ++ " y")))
  ]
