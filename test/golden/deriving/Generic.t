typeclass Size a where
  cells :: a -> Int

typeclass Blend a < Size a where
  blend   :: (a, a) -> a
  mapInts :: (Int -> Int) -> a -> a
  label   :: b -> a -> String \\ Show b

instance blendInt :: Blend Int where
  cells _      = 1
  blend (a, b) = a + b
  mapInts f    = f
  label tag _  = show tag

instance blendUnit :: Blend () where
  cells _     = 0
  blend _     = ()
  mapInts _ u = u
  label _ _   = ""

instance blendPair :: Blend (a, b) \\ Blend a, Blend b where
  cells (a, b)           = cells a + cells b
  blend ((a, b), (c, d)) = (blend (a, c), blend (b, d))
  mapInts f (a, b)       = (mapInts f a, mapInts f b)
  label tag (a, b)       = label tag a ++ label tag b

instance blendEither :: Blend (Either a b) \\ Blend a, Blend b where
  cells                    = either cells cells
  blend (Left a, Left b)   = Left (blend (a, b))
  blend (Right a, Right b) = Right (blend (a, b))
  blend (a, _)             = a
  mapInts f (Left a)       = Left (mapInts f a)
  mapInts f (Right b)      = Right (mapInts f b)
  label tag                = either (label tag) (label tag)

data Chain a = End | One a | Link a Int (Chain a)

deriving instance blendChain :: Blend (Chain a) \\ Blend a
deriving instance showChain :: Show (Chain a) \\ Show a

data Level = Off | On Int

deriving instance enumLevel :: Enum Level
deriving instance showLevel :: Show Level

chain :: Chain Int
chain = Link 1 2 (One 3)

main = unlines [show (cells chain), show (blend (chain, mapInts (* 10) chain)), label '*' chain, show [Off .. On 1]]
