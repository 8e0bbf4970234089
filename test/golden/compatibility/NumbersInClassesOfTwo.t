-- The type of a quotient chooses an instance, which then tells another type.
struct Named where
  name :: String

struct Pet < Named where
  legs :: Int

typeclass Convert a b where
  convert :: a -> b

instance Convert Int Pet where
  convert n = Pet {name = "rex", legs = n}

instance Convert Float String where
  convert x = "float " ++ show x

pet n = convert (n `div` 2)
label x = convert (x / 2)
four = 8 `div` 2
rex = convert four

greet :: Named -> String
greet x = "hello " ++ x.name

names n = [(pet n).name, greet (pet n), rex.name, greet rex]

main = show (names 8, (pet 8).legs, label 1)
