module PatternForms where

digit n = case n of
  0 .. 9 -> True

parity n = case n of
  ? even -> "even"

typed v = case v of
  n :: Int -> n

both (length -> 1, length -> 2) = True

small n = case n of
  1, 2 -> True

name b = match b
  True -> "yes"

suffixes whole @ (_ : rest) = whole : suffixes rest

negative (..-1) = True

positive (> 0) = True

upTo limit (0 .. limit) = True

digits = (0 .. 9)

double = (x -> 2 * x)

pattern Small :: Int
pattern Some x <- Just x
pattern Swapped (a, b) = (b, a)
