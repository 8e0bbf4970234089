-- Both branches of the filter jump to one copy of the next turn.
corners :: Int -> Int
corners n = length [() | x <- [1, 2], y <- [3, 4], x * y > n]

main = show (map corners [3 .. 9])
