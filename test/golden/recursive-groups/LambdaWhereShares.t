-- test: lazy
-- All the calls share one table, or this would never end.
ways :: Int -> a \\ Num a, IntLiteral a
ways = \n -> if n < 2 then 1 else at (n - 1) + at (n - 2)
  where table = map ways [0 ..]
        at i  = head (drop i table)

main = ways 45 :: Int
