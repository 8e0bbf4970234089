data Reading = Reading Integer Double Double | Missing

check :: Reading -> Int
check Missing = 0

main = check (Reading (-2 ^ 71) (0.1 + 0.2) 3)
