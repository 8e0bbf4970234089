-- test: check
doubled :: [Int] -> [Int]
doubled xs = map xs (* 2)

entry :: String -> (Int, String)
entry word = (word, length word)
