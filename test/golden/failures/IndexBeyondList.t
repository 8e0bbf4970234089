days = ["Mon", "Tue", "Wed"]

main = days !! 2 ++ days !! 7
