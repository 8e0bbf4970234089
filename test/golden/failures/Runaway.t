-- test: executable
factorial :: Int -> Int
factorial n = n * factorial (n - 1)

main = show (factorial 5)
