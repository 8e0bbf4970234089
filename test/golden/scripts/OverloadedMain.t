main :: m [Int] \\ Monad m
main = mapM return [1, 2]
