typeclass Describe a where
  describe :: a -> String

instance boolFirst :: Describe (Bool, b) where
  describe _ = "first"

instance boolSecond :: Describe (a, Bool) where
  describe _ = "second"

main = describe (True, False)
