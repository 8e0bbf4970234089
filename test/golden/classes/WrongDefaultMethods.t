typeclass Length a where
  metres, centimetres :: a -> Int
  metres a = centimetres a `div` 100
  centimetres = (* 100) @ metres
  unit :: a -> String
  unit _ = True
  helper a = 1

data Lap = Lap
instance Length Lap

data Key = Key
instance Ord Key where
  _ <= _ = True

data Level = Level
instance Eq Level where
  _ == _ = True
instance Ord Level where
  _ > _ = False

typeclass Named a where
  name :: a -> String
typeclass Pet a < Named a where
  legs :: a -> Int
  (one, two) = (1, 2)
instance Pet Lap where
  legs _ = 4
