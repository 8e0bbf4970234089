-- test: check
isLong :: String -> Int
isLong s = length s > 9

long :: [String] -> [String]
long = filter isLong
