main = unlines
  [ show (splitAt 2 "abc", splitAt (-1) "abc", span even [2, 4, 5, 6], break (== ' ') "no")
  , show (map lines ["", "a", "a\n", "a\n\nb"], words " a\tb\r\n c ", unwords ["a", "b"])
  , show (scanl (+) 0 [1, 2, 3], take 5 (cycle "ab"), take 2 (repeat ()))
  , show (zip3 [1, 2] "abc" [True, False], unzip [(1, 'a'), (2, 'b')])
  , show (sortBy (comparing fst) [(2, 'a'), (1, 'b'), (2, 'c'), (1, 'd')])
  , show (sort ["b", "ab", "", "a"], sort [Just 2, Nothing, Just 1], sort [Right 'a', Left True, Left False])
  , show (maximum [(1, 2, 3), (1, 3, 0)], minimum "hello", compare (1, 2, 3, 4, 5, 6, 7) (1, 2, 3, 4, 5, 6, 8))
  , show (mapM (\n -> if n > 0 then Just n else Nothing) [1, 2], sequence [Just 1, Nothing], (+) $^ Just 1 $* Just 2)
  ]
