struct Sized a where
  weight :: a -> Int

data Box = Box _

heavy :: a -> Bool \\ Sized a
heavy _ = True

same :: a -> a -> Bool \\ Eq b
same _ _ = True

identities :: [(a -> a \\ a)]
identities = []

instance maybeInt :: Maybe Int = Just 1
