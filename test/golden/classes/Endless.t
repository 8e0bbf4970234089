typeclass Deep a where
  depth :: a -> Int

instance deeper :: Deep [a] \\ Deep [[a]] where
  depth _ = 0

main = depth "abc"
