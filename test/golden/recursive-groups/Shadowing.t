next :: Int -> Int
next total = let total = total + 1 in total

main = show (next 1)
