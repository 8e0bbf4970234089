-- A named pattern may use one that is declared later, and a function that uses it in turn.
pattern Between lo hi n = Above lo && n && (? (<= hi))
pattern Above k         = (n | n > k)
pattern Ends a b        = [a, b]
pattern Halved n        = (halve -> n)

halve :: Int -> Int
halve (Above 1 && n) = n `div` 2
halve n              = n

-- The `n` inside `Above` captures nothing.
bigger :: Int -> Int -> Bool
bigger n (Above n) = True
bigger _ _         = False

clamp :: Int -> Int
clamp (Between 0 (3 + 6) n || (_ | let n = 0)) = n

lastTwo :: [Int] -> Int
lastTwo (_ ++ Ends (Halved a) b) = a + b
lastTwo _                        = 0

main = show (bigger 1 2, bigger 2 1, map clamp [5, 10], lastTwo [1, 8, 3], (small, rest))
  where (Between 0 limit small : rest) || (rest | small <- 0) = [4, 5, 6]
        limit = 4
