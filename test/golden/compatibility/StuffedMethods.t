-- `..` fills a method from a variable, even where the class has a default for it.
data Odd = Odd

instance eqOdd :: Eq Odd = Eq {..}
  where _ == _ = True
        _ /= _ = True

instance numOdd :: Num Odd = struct
  a + _ = a
  a - _ = a
  a * _ = a
  negate a = a

-- A named derived `Ord` compares by structure, whatever the type's `Eq` says.
data Loose = Loose Int
instance Eq Loose where
  _ == _ = True
  _ /= _ = False
deriving instance ordLoose :: Ord Loose

main = (Odd == Odd, negate Odd /= Odd, ordLoose.(==) (Loose 1) (Loose 2))
