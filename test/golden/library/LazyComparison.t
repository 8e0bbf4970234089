-- test: lazy
-- A comparison evaluates nothing after the first difference, and all that comes before it.
broken :: String
broken = error "too far"

main = unlines
  [ show (compare ("abcde" ++ broken) ("abcdx" ++ broken), "abcd" == 'a' : 'b' : 'c' : 'd' : 'e' : broken)
  , show (compare "abcd" ("abcd" ++ [head broken]), take 2 (words ("some more " ++ broken)))
  , show ("abcd" ++ broken == "abcd")
  ]
