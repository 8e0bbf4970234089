main = succ (maxBound :: Int)
