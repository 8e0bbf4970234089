-- test: lazy
-- test: executable
-- A long chain is evaluated from its far end. Its first failure is still the one that is reported.
shifted :: Int -> [Int]
shifted 0 = [1, 2, 3]
shifted n = filter keeps (shifted (n - 1))
  where keeps x
          | x == 2 && n == 3000 = 1 `div` (x - 2) > 0
          | x == 2 && n == 9000 = head []
          | otherwise           = True

main = shifted 10000
