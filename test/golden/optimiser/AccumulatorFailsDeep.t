-- The folds nest more deeply than they are evaluated ahead. The innermost list still fails before its step.
total :: Int -> Int
total 0 = foldl (\n k -> n + 1 `div` k) 0 (0 : error "the list")
total d = foldl (\n k -> n + total k) 0 [d - 1, d - 1]

main = total 3000
