-- test: lazy
-- A local instance is the first member that is needed, so the group is set up before its method is evaluated.
typeclass Stock a where
  stock :: [a]

first :: Int -> Int
first n = head stock
  where pair = [n, head stock]
        instance stockInt :: Stock Int
        stockInt = struct stock = [head pair]

main = first 3
