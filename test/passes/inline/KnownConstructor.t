-- The `case` on `Just 2` goes, and the sum is folded.
orElse :: Int -> (Int -> Int) -> Maybe Int -> Int
orElse none _ Nothing = none
orElse _ f (Just x)   = f x

main = show (orElse 0 (+ 1) (Just 2))
