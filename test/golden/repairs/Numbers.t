-- test: check
lives = 3

width = 80

size :: Int
size = length width

main = putStrLn lives
