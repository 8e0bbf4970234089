-- test: lazy
-- A pattern evaluates only what trying the clauses from the top, left to right, would.
module ForcingOrder where

pick :: Bool -> Bool -> Bool -> Int
pick _     False True  = 1
pick False True  _     = 2
pick _     _     False = 3
pick _     _     True  = 4

unused = case undefined of _ -> 5
unmatched = 6 where (a, Just b) = undefined

main = [pick undefined False True, pick False True undefined, pick True False False, unused, unmatched]
