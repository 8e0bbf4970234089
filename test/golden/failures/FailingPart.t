-- test: lazy
only :: [Int] -> Int
only [n] = n

main = show (only (1 : undefined : 3 : error "unseen"))
