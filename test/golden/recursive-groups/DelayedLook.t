-- `second` has its value long before the look, but the look is still work of `first`.
doubled :: [Int] -> [Int]
doubled xs = [2 * head xs]

first, second :: [Int]
first  = doubled second
second = 4 : first

main = show (head second) ++ "\n" ++ show (head first)
