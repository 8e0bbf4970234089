-- Only the compiler says what type a value has. `honest`, `spelt` and `lists` repeat its answer.
data Coin = Heads | Tails

instance Typed Coin where
  typeOf _ = (type Int)

data Size = Small | Large
deriving instance typedSize :: Typed Size

local n = toAny (n :: Int)
  where instance lie :: Typed Int = Typed {typeOf = \_ -> (type String)}

typeclass Stored a < Typed a where
  key :: a -> Int

instance honest :: Stored Int where
  typeOf = typeOf
  key n  = n

instance spelt :: Stored Bool where
  typeOf _ = (type Bool)
  key _    = 0

instance lists :: Stored [a] \\ Stored a where
  typeOf xs = typeOf xs
  key _     = 0

instance lying :: Stored Char where
  typeOf _ = typeOf "text"
  key _    = 0
