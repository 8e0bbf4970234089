import Data.Array

squares :: Array Int
squares = generate 5 (\i -> i * i)

main = unlines
  [ show (elems squares, assocs squares, indices squares, elems (generate 0 id))
  , show (squares // [(0, 7), (4, 1), (0, 8)], squares // [], squares)
  , show (accumArray (flip (:)) "" 3 [(0, 'a'), (2, 'b'), (0, 'c')], accum (+) squares [(1, 10), (1, 10)])
  , show (squares == squares // [(1, 1)], squares < squares // [(1, 2)], squares == array [0])
  , show (accumArray (+) 0 3 [(n `mod` 3, 1) | n <- [1 .. 3000]])
  ]
