data Field = Age Int | Name String | Blank

pattern Even n = n && (? even)
pattern MultipleOf k = (n | n `mod` k == 0)

either' :: Either Int Char -> Bool
either' (Left v || Right v) = True

notATest :: String -> Bool
notATest (? length) = True

wrongView :: Int -> Bool
wrongView (reverse -> []) = True

wrongImage :: String -> Bool
wrongImage (length -> 'a') = True

letter :: Int -> Bool
letter ('a' .. 'z') = True

initial :: Field -> Char
initial (_ (c :: Char)) = c

untyped (_ (n :: Int)) = n

evenText :: String -> Bool
evenText (Even _) = True

multiple :: Int -> Bool
multiple (MultipleOf "3") = True

suffix :: Array Int -> Int
suffix (_ :+ n) = n

small :: Int -> Bool
small n = case n of
  1 | 2 -> True

three :: Any -> Bool
three 3 = True
