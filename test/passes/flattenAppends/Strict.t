-- test: strict
doubled :: Int -> String -> String
doubled 0 text = text
doubled n text = doubled (n - 1) (text ++ text)

main = doubled 3 "ab"
