-- test: check
primes :: [Int]
primes = [2, 3, 5]

nth :: Int -> Int
nth i = primes[i - 1]

total :: [Int] -> Int
total [] = 0
total (x : xs) = x + total [xs]
