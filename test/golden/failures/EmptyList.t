largest :: [Int] -> Int
largest ns = head (reverse (sort ns))

main = show (largest [])
