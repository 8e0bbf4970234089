-- test: lazy
-- A function and the table that remembers its results, entered through the function.
fibonacci :: Int -> Int
fibonacci n = compute n
  where compute i = if i < 2 then i else table!(i - 1) + table!(i - 2)
        table     = array (map compute [0 .. n])

main = show (map fibonacci [0, 1, 40])
