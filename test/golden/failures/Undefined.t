later :: Int -> Int
later _ = undefined

main = show (later 1)
