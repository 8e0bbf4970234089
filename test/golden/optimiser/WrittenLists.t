-- Functions that walk a short written list are unrolled, and still evaluate only what they need.
module WrittenLists where

fib :: Int -> Int
fib n = if n < 2 then n else sum [fib (n - 1), fib (n - 2)]

isOperator :: Char -> Bool
isOperator c = c `elem` "+-*/𝛌"

pairs :: [Int] -> Int
pairs (a : b : rest) = a * b + pairs rest
pairs [a]            = a
pairs []             = 0

beyond :: Int -> [Int] -> [Int]
beyond _ []       = []
beyond n (x : xs) = if x == n then xs else beyond n xs

spread :: Int -> Int -> Int -> Int
spread a b c = maximum sides - minimum sides + length sides
  where sides = [a + b, b + c, c + a]

main = unlines
  [ show (fib 15)
  , show (map isOperator "a+𝛌")
  , show (pairs [fib 3, fib 4, fib 5, fib 6, fib 7])
  , show (beyond 2 [1, fib 3, 3, 4])
  , show (spread (fib 4) 10 (fib 9))
  , show (foldr (-) 0 [fib 5, 2, 1], foldl (-) 0 [fib 5, 2, 1])
  , show (and [fib 2 == 1, fib 3 == 1], or [fib 2 == 2, fib 3 == 2])
  , show (lookup (fib 3) [(1, 'a'), (2, 'b')])
  ]
