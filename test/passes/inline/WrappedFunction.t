-- The function inside `fresh` gets a name, and is then inlined like any other.
data Supply a = Supply (Int -> (a, Int))

fresh :: Supply Int
fresh = Supply (\n -> (n, n + 1))

next :: Int -> Int
next n = case fresh of Supply run -> snd (run n)

main = show (map next [1, 2])
