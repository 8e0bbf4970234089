-- Both arguments are always needed. Lazy mode still meets the second first.
module ArgumentOrder where

total :: Int -> Int -> Int -> Int
total 0 a b = b + a
total n a b = total (n - 1) a b

main = show (total 3 (error "first") (error "second"))
