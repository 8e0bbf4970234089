-- An overloaded value may look into the plain ones before it, at any type.
-- test: lazy
first :: [Int]
first = 0 : final

final :: [Int]
final = 2 : 9 : middle

middle :: [a] \\ IntLiteral a
middle = 1 : map fromInt (take 4 first)

main = show (middle :: [Float], take 6 first)
