-- The instance ties two groups into one, whose order is the written one.
typeclass Sized a where
  size :: a -> Int

wrap n = [n]

early = wrap (size 'x')
late  = 4 : early

instance Sized Char where
  size _ = head late

main = early
