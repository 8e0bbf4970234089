steps :: [Int]
steps = 1 : tail steps

main = show (take 2 steps)
