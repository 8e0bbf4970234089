-- `minimum` takes the first cell itself, and leaves the rest to a loop. Neither needs the list.
lowest :: Int -> Int
lowest n = minimum [k * (k - n) | k <- [1 .. n]]

main = show (lowest (lowest 9 + 30))
