-- Comparisons give the same answers however their strings are stored.
import Data.List

samples = ["", "a", "ab", "abc", "abcd", "abce", "abcde", "abcdefghijklmnopq", "b", "abcd\x1F600", "abcd\xFFFF"]

-- Packed, from the middle of a run, in cells, and in two runs.
forms :: String -> [String]
forms s = [s, drop 4 ("...." ++ s), reverse (reverse s), head (words (take 4 s) ++ [""]) ++ drop 4 s, tail (head (lines ('.' : s)))]

-- The counter keeps this from being taken for a plain comparison.
reference :: Int -> String -> String -> (Ordering, Int)
reference n []       []       = (EQ, n)
reference n []       _        = (LT, n)
reference n _        []       = (GT, n)
reference n (x : xs) (y : ys) = if x == y then reference (n + 2) xs ys else (compare x y, n)

-- A user's own order: backwards by character, and the longer first.
precedes :: String -> String -> Bool
precedes []       _        = False
precedes _        []       = True
precedes (x : xs) (y : ys) = if y == x then precedes xs ys else y < x

agrees a b = compare a b == order && (a == b) == (order == EQ) && precedes a b == (order == GT) && isPrefixOf a b == (n == 2 * length a)
  where (order, n) = reference 0 a b

long = replicate 10000 'x'

main = unlines
  [ show (length [() | a <- every, b <- every, agrees a b], length every * length every)
  , show (compare (long ++ "a") (long ++ "b"), long == long, compare [3, -1] [3, -2 :: Int])
  ]
  where every = concatMap forms samples
