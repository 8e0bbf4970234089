-- Edit distance between generated DNA strings, by a lazy array that refers to itself.
-- bench: lazy
module EditDistance where

randoms :: Int -> [Int]
randoms seed = tail (iterate (\s -> (s * 1103 + 12345) `mod` 1000003) seed)

strand :: Int -> Int -> String
strand seed n = ["ACGT" !! (r `div` 7 `mod` 4) | r <- take n (randoms seed)]

-- The fewest insertions, deletions and replacements that turn one string into the other.
-- Only the cells that the corner needs are computed.
distance :: String -> String -> Int
distance from to = at m n
  where
    m = length from
    n = length to
    xs = array from
    ys = array to
    table = array [cell i j | i <- [0 .. m], j <- [0 .. n]]
    at i j = table!(i * (n + 1) + j)
    cell i 0 = i
    cell 0 j = j
    cell i j
      | xs!(i - 1) == ys!(j - 1) = at (i - 1) (j - 1)
      | otherwise = 1 + minimum [at (i - 1) j, at i (j - 1), at (i - 1) (j - 1)]

-- The strand of a pool that is nearest to a probe, and how near.
nearest :: String -> [String] -> (Int, Int)
nearest probe pool = minimum [(distance probe s, i) | (i, s) <- zip [0 ..] pool]

pool :: [String]
pool = [strand (k * 7919) (280 + k) | k <- [1 .. 20]]

probes :: [String]
probes = [strand (k * 104729 `mod` 1000003) 300 | k <- [1 .. 5]]

main :: String
main = unlines [ "probe " ++ show p ++ ": strand " ++ show i ++ " at " ++ show d
               | (p, probe) <- zip [1 ..] probes
               , let (d, i) = nearest probe pool ]
