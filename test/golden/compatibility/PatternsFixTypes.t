-- The type that a number in a pattern gives must reach instances, hidden types and other bindings.
typeclass Convert a b where
  convert :: a -> b

instance intToText :: Convert Int String where
  convert n = "#" ++ show n
instance boolToChar :: Convert Bool Char where
  convert _ = 'b'
instance floatToBool :: Convert Float Bool where
  convert x = x > 1.0

label n = case n of
  0 -> "none"
  _ -> show (convert n)

converted 0 = []
converted n = [convert n]

scaled x = convert (x * 2.5)

data Shown = Shown a \\ Show a

repeatShown (Shown x) = go 2
  where go 0 = ""
        go k = show x ++ show k ++ go (k - 1)

boxed 0 = toAny ()
boxed n = toAny n

unboxed (n :: Int) = n + 1

isInt :: Any -> Bool
isInt (_ :: Int) = True
isInt _          = False

pattern Small = (0 .. 9)

size Small = "small"
size n     = show (n * 1000000000)

main = unwords
  [ label 3, show (converted 4), show (scaled 1), repeatShown (Shown 'x'), show (isInt (boxed 5))
  , show (unboxed 1), size 1, size 10
  ]
