typeclass Describe a where
  describe :: a -> String

instance anything :: Describe a where
  describe _ = "something"

instance list :: Describe [a] \\ Describe a where
  describe xs = "list of " ++ unwords (map describe xs)

instance text :: Describe String where
  describe s = "text " ++ s

-- It is passed over where its context fails.
instance showable :: Describe (Maybe a) \\ Show a where
  describe = show

typeclass Convert a b where
  convert :: a -> b

instance Convert Char Int where
  convert = ord

local = describe ["a"]
  where
    instance shout :: Describe String where
      describe s = s ++ "!"

main = unlines [describe True, describe [(), ()], describe ["a"], describe (Just 'x'), describe (Just not), local, show (convert 'a')]
