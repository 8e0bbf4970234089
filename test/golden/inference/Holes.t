shout :: String -> Int -> String
shout word times = concat (replicate times _)
