factorial :: Int -> Int
factorial n = trace ("at " ++ show n) (if n == 0 then 1 else n * factorial (n - 1))

main = fst (factorial 2, trace "only strict mode needs this" 0)
