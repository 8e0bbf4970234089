type Name = String

wrap x = toAny [x]

main = show (typeOf (1, "a"), typeOf not, typeOf (Just 2.5), (type Name) == (type [Char]), [n | (n :: [Int]) <- [wrap 1, wrap 'c']])
