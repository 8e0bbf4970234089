main :: (a, [b]) \\ IntLiteral a, Num a
main = (6 * 7, [])
