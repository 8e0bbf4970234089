-- test: strict
-- Strict mode must still evaluate `unused`, which could fail. `square` goes.
slow :: Int -> Int
slow n = if n > 0 then slow (n - 1) + 1 else 0

square :: Int -> Int
square x = x * x

unused :: Int
unused = slow (square 2)

main = if True then "yes" else show unused
