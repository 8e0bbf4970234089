distinct xs = nub xs

shout text = map toUpper text

primes = fromList [2, 3, 5]
