-- A constraint does not make a function binding, even where the rest of the group has none.
total :: [Int]
total = [head parts + 1]

parts :: [a] \\ IntLiteral a
parts = 1 : map fromInt (take 0 total)

main = total
