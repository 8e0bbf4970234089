-- `middle` reaches the later `final` through the data of `first`. That is refused at every type of `middle`,
-- also at one that no member of the group uses.
-- test: lazy
first :: [Int]
first = 0 : final

middle :: [a] \\ IntLiteral a
middle = 1 : map fromInt (take 2 first)

final :: [Int]
final = 2 : 9 : middle

main = show (take 3 (middle :: [Float]))
