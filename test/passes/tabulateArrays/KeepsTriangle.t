sums :: Array Int
sums = array [if i == 0 then j else sums!0 + j | i <- [0 .. 2], j <- [0 .. i]]

main = show (sums!5)
