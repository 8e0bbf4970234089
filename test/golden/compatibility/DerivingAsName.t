-- `deriving` stays a name for a type variable, a field and a value.
data Hidden = Hidden deriving (Maybe Int)
data Pair deriving = Pair deriving [Int] | Three deriving Int Int
data First = First deriving Int | Second

struct Options where
  deriving :: Int
  convert :: Int -> Either
    deriving Int

deriving = 3

options = Options {deriving = deriving, convert = Right}

total (Pair a xs) = a + sum xs
total (Three a b c) = a + b + c

main = (options.deriving, total (Pair 1 [2]))
