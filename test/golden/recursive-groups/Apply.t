twice :: (Int -> Int) -> Int -> Int
twice f n = if n > 9 then n else f (f n)

start :: Int
start = grow 1

grow :: Int -> Int
grow = twice (\n -> if n > 99 then start else n + 3)

main = show start
