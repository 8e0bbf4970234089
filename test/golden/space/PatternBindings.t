-- test: lazy
-- test: executable
-- test: heap 64
-- One variable of a pattern binding does not keep what has been used of another.
n :: Int
n = 3000000

below :: Int -> [Int] -> ([Int], [Int])
below limit (x : xs) | x < limit = (x : front, rest)
  where (front, rest) = below limit xs
below _ xs = ([], xs)

-- Three parts, of which the middle one is found last.
fields :: [Int] -> ([Int], Int, [Int])
fields []       = ([], 0, [])
fields (x : xs) = if x == n then ([], x, xs) else (x : ahead, found, behind)
  where (ahead, found, behind) = fields xs

sizes :: ([Int], [Int]) -> String
sizes (front, rest) = show (length front) ++ "+" ++ show (length rest)

main = unlines
  [ let (front, rest) = below n [1 .. n + 5] in show (length front, rest)
  , let (ahead, found, behind) = fields [1 .. n + 2] in show (length ahead, found, behind)
  , let (front, rest) = span (< n) [1 .. n + 1] in show (length front, rest)
  , let (front, rest) = break (> n) [1 .. n + 1] in show (length front, rest)
  , let (front, rest) = splitAt n [1 .. n + 2] in show (length front, rest)
  -- The rest may be asked for first, and a split may fall on either side of the end of a piece.
  , unwords [sizes (span (<= k) [1 .. 2001]) | k <- [0, 999, 1000, 1001, 2000, 2001]]
  , unwords [sizes (splitAt k [1 .. 2001]) | k <- [0, 1000, 1001, 2000, 2001, 2147483647]]
  , let (front, rest) = span (< 2500) [1 .. 2501] in show (rest, length front)
  , show (take 3 (fst (span (> 0) [1 ..])), take 2 (fst (splitAt 5000 (1 : 2 : undefined))))
  ]
