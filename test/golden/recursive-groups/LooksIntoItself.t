powers :: [Int]
powers = 1 : map (* 2) (take 5 powers)

main = show powers
