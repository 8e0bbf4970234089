typeclass Sample a where
  example :: a

instance sampleBool :: Sample Bool where
  example = True

instance sampleChar :: Sample Char where
  example = 'q'

text :: String
text = show example

nothing :: String
nothing = show Nothing

impossible :: String
impossible = show (example + 1)
