typeclass Deep a where
  depth :: a -> Int

instance deeper :: Deep [a] \\ Deep [[a]] where
  depth _ = 0

main = depth "abc"

-- Here the type doubles at every step.
typeclass Wide a where
  width :: a -> Int

instance wider :: Wide [a] \\ Wide [(a, a)], Wide [Maybe a] where
  width _ = 0

other = width "abc"
