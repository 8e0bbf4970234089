-- The library's persistent map: count pseudo-random keys, then look them up.
module Maps where

use Data.Map

next :: Int -> Int
next seed = (seed * 1103 + 12345) `mod` 1000003

count :: Int -> Int -> Data.Map.Map Int Int -> Data.Map.Map Int Int
count 0 _    m = m
count n seed m = count (n - 1) (next seed) $! Data.Map.insertWith (+) (seed `mod` 20000) 1 m

probe :: Data.Map.Map Int Int -> Int
probe m = foldl' (\h key -> (h * 31 + Data.Map.findWithDefault 0 (key `mod` 30000) m) `mod` 1000003) 0 [1 .. 1000000]

main = show (Data.Map.size m) ++ " " ++ show (probe m)
  where m = count 1000000 1 Data.Map.empty
