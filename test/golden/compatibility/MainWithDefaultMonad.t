-- A default chooses `Maybe`, so this is a value to print.
main = pure 1
