-- test: strict
-- Had the range no end, the report would name `numbered`.
numbered :: Int -> [String] -> String
numbered last names = unwords [show k ++ name | (k, name) <- zip [1 .. last] names]

main = numbered 5 ["a", "b"] ++ numbered 1 ["c"]
