Area 0 = 0
Area r = 3 * r * r

main = show (Area 2)
