-- The program prefers its own type of number, and classes of its own prefer `Float`.
data Tally = Tally Int

instance intTally :: IntLiteral Tally where
  fromInt = Tally

instance showTally :: Show Tally where
  show (Tally n) = replicate n '|'

default intTally < intInt

typeclass Named a where
  name :: a -> String

instance namedFloat :: Named Float where
  name _ = "Float"

instance namedInt :: Named Int where
  name _ = "Int"

default namedFloat < namedInt

typeclass Sized a where
  bits :: a -> Int

instance sizedAny :: Sized a where
  bits _ = 0

instance sizedInt :: Sized Int where
  bits _ = 32

nameOfHalf x = name (x `div` 2)

main = unlines
  [ show 3, show (7 `div` 2), show (1 / 2)
  , nameOfHalf 4, name (floor 2), name (fromRight (parse "1")), show (fromRight (parse "1") + 1)
  , show (bits (1 `mod` 2), bits (sqrt 2))
  ]
