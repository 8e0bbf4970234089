-- Recursion in the left operand of `++` is no loop, so it overflows the stack when it misses its base case.
-- test: executable
module EndlessAppend where

upTo :: Int -> [Int]
upTo 0 = []
upTo n = upTo (n - 2) ++ [n]

main = show (length (upTo 7))
