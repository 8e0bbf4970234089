-- test: check
count :: Int -> Bool -> Int
count n _ = n

-- Swapping these would not help, so it is not offered.
wrong = count 1 "yes"
