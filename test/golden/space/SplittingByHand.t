-- test: lazy
-- test: executable
-- test: heap 64
-- A function that cuts a list with `break` keeps no piece that has been walked, even once it is fused with its user.
import Data.List

pieces :: [Int] -> [[Int]]
pieces xs = front : case rest of
    []       -> []
    _ : more -> pieces more
  where (front, rest) = break (== 0) xs

main = unlines
  [ show (map length (pieces ([1 .. 3000000] ++ [0, 1])))
  , show (map length (splitOn [0] ([1 .. 3000001] ++ [0, 1])))
  ]
