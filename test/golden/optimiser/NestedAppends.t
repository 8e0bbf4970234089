-- Appends that are nested on the left, shared, or interleaved with their own results.
module NestedAppends where

data Tree = Leaf Int | Node [Tree]

render :: Tree -> String
render (Leaf n)  = show n
render (Node ts) = "(" ++ intercalate " " (map render ts) ++ ")"

nested :: Int -> Tree
nested 0 = Leaf 0
nested n = Node [Leaf n, nested (n - 1), Node []]

-- Breadth first, with a list as the queue.
levels :: [Int] -> [Int]
levels []          = []
levels (n : queue) = n : levels (queue ++ [c | c <- [2 * n, 2 * n + 1], c < 200])

shared :: [Int]
shared = foldl (++) [] [replicate (n `mod` 3 * 50) n | n <- [1 .. 9]]

checksum :: [Int] -> Int
checksum = foldl (\h n -> (h * 31 + n) `mod` 1000003) 0

main = unlines
  [ render (nested 4)
  , show (length (render (nested 200)))
  , show (levels [1] == [1 .. 199])
  , show [checksum (shared ++ [n]) - n | n <- [0, 1, 2]]
  , show (checksum (shared ++ [0]) == checksum shared * 31 `mod` 1000003, length (shared ++ shared))
  ]
