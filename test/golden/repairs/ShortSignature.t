-- test: check
pad :: Int -> String -> String
pad n c s = replicate n (head c) ++ s

right = pad 2 " " "a"

left = pad 3 "." "b"
