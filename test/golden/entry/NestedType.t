data Nest a = Done | Nest a (Nest [a])

main = Nest 1 (Nest [2, 3] (Nest [[4]] Done))
