size' [] = 0
limit = 3
size' (_ : xs) = 1 + size' xs

pick 0 y = y
pick n = id

double n = n + n
double :: Int -> Int

triple :: Int -> Int
tripel n = 3 * n

half :: Int -> Int
half :: Int -> Int
half n = n `div` 2

(low, high) = ('a', 'z')

-- None of these uses is a further mistake.
main = show (size' [low, high], pick 1 2, triple (double (half limit)))
