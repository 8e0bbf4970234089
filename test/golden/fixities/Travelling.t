import Operators

instance Joinable Bool where
  a <+> b = a /= b

items End = []
items (x :< rest) = x : items rest

firstTwo (a :< b :< _) = (a, b)
firstTwo _ = (0, 0)

shape (Leaf a `Both` Leaf b `Both` Leaf c) = [a, b, c]
shape _ = []

bound = a + b where a :< b :< _ = 5 :< 6 :< End

-- A parameter hides the imported operator, and its fixity too.
hidden (|>) = True && 3 |> 3

main = ( [1 .. 4] ++ [5] |> map (* 2) |> sum
       , 1 + 1 Operators.|> negate Operators.|> show
       , items (1 :< 2 :< End +++ 3 :< End)
       , firstTwo (7 :< 8 :< End)
       , shape (Leaf 1 `Both` Leaf 2 `Both` Leaf 3)
       , Nothing `orElse` Just 2 `orElse` 3
       , 1 < 2 <+> 2 === 1 + 1
       , (bound, hidden (==), map (|> succ') [1])
       )
  where succ' n = n + 1
