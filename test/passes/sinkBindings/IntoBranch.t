-- Only one branch uses `y`, so the other builds no thunk.
f :: Int -> Int
f n = let y = f (n - 1) in if n > 0 then y + y else 0

main = show (f 3)
