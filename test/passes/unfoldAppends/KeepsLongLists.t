-- Only a few cells are worth writing out.
main = [1, 2, 3, 4, 5, 6, 7, 8, 9] ++ reverse [10, 11]
