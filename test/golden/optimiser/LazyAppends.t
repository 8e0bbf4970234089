-- test: lazy
-- An append evaluates no more of its operands than its user asks for.
module LazyAppends where

ones :: [Int]
ones = ([1] ++ [1]) ++ ones

counting :: [Int]
counting = [0, 1] ++ map (+ 2) counting

main = unlines
  [ take 12 ((("abcdefghij" ++ "kl") ++ error "second") ++ error "third")
  , take 11 (("abcdefghij" ++ 'k' : error "tail") ++ "z")
  , show (length (([error "element"] ++ []) ++ [error "element"]))
  , show (take 5 (ones ++ error "never"))
  , show (take 12 ((counting ++ []) ++ []))
  ]
