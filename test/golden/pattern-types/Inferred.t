data Round = Circle Int
data Angular = Square Int
data Shape > Round, Angular = Dot

struct Named where name :: String
struct Pet < Named where legs :: Int
struct Town < Named where people :: Int

pattern Equal k = (? (== k))
pattern Disc r = Circle r
pattern Called n = Named {name = n}

-- Nothing says that these take a `Shape`, but their patterns do.
kind (_ :: Round)   = "round"
kind (_ :: Angular) = "angular"
kind Dot            = "dot"

radius (Disc r)          = r
radius (Square _ || Dot) = 0

-- The two sides bind `x` at different types, which have a common supertype.
nameIn :: Either Pet Town -> String
nameIn (Left x || Right x) = x.name

position x (Equal x : _) = 0
position x (_ : rest)    = 1 + position x rest
position _ []            = 0

greet (Called n) = "hello " ++ n

orFive (Just v || (Nothing | let v = 5)) = v

main = unwords
  [ unwords (map kind [Circle 1, Square 2, Dot]), show (map radius [Circle 3, Dot])
  , nameIn (Right (Town {name = "Oslo", people = 7})), greet (Pet {name = "Rex", legs = 4})
  , show (position 'c' "abc", position True [True], orFive Nothing, orFive (Just 1))
  ]
