name :: Int -> String
name 0 = words "none nothing" !! 1
name n = ["odd", "even"] !! (n `mod` 2) ++ [show n, "!"] !! (n `mod` 2) ++ name (n - 1)

main = name 3
