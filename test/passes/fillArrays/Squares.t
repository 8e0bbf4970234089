squares :: Int -> [Int]
squares n = if n > 9 then [] else n * n : squares (n + 1)

main = show (array (squares 0) ! 3)
