-- test: strict
-- `mean` hands its list to a loop, so it is inlined where that list comes from one.
mean :: Int -> [Int] -> Int
mean count xs = if count <= 0 then 0 else (sum xs + count `div` 2) `div` count

main = mean 50 [k * k | k <- [1 .. 50]] + mean 20 [k * 3 | k <- [1 .. 20]]
