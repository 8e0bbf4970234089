-- Clauses are tried from the top, whichever column their literals are in and however their guards fail.
module Clauses where

columns :: Int -> Char -> String -> Int
columns 0 _   "a"  = 1
columns _ 'x' _    = 2
columns 0 'y' "ab" = 3
columns n _   (_ : rest)
  | n > limit              = 4
  | [c] <- rest, c == 'b'  = 5
  | let m = n * 2, m == -2 = 6
  where limit = length rest + 10
columns _ _ _ = 7

main = [ columns 0 'x' "a", columns 0 'x' "ab", columns 0 'y' "ab", columns 20 'y' "ab"
       , columns 0 'z' "ab", columns (-1) 'z' "q", columns 1 'z' "q", columns 1 'z' "" ]
