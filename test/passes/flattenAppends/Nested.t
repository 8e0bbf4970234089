bracketed :: Int -> String
bracketed 0 = ""
bracketed n = "(" ++ bracketed (n - 1) ++ ")"

main = bracketed 3
