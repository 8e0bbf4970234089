main = show (map (\(Just n) -> n + 1) [Just 1, Nothing])
