-- Recursion under a constructor needs no stack, wherever the recursion ends.
data Chain = End | Link Int Chain | Fork Chain Int Chain

chain :: Int -> (Int -> Chain) -> Chain
chain n finish
  | n == 0      = finish n
  | n == 3      = Fork End n (chain (n - 1) finish)
  | otherwise   = Link n (chain (n - 1) finish)

links :: Int -> Chain -> Int
links n End             = n
links n (Link _ rest)   = seq n (links (n + 1) rest)
links n (Fork _ _ rest) = links (n + 10) rest

main = show
  [ links 0 (chain 0 (const End)), links 0 (chain 200000 (\n -> Link n End))
  , length (map (+ 1) (replicate 200000 1) ++ [2])
  ]
