-- In Timber 1.0.3 indexing bound less tightly than application.
squares n = array [k * k | k <- [0 .. n]]

main = squares 5 ! 3
