-- test: strict
-- The text is split where it was, so the loop over its words may be fused with a consumer that can fail.
sizes :: [String] -> [Int]
sizes []       = []
sizes (w : ws) = length w : sizes ws

total :: Int -> [Int] -> Int
total a []       = a
total a (x : xs) = total (a + 100 `div` x) xs

main = show (total 0 (sizes (words "to be or not")))
