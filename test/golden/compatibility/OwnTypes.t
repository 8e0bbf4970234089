-- A program's own types, constructors and classes win over those that the library has gained.

data Integer = Zero | Succ Integer

type Double = (Int, Int)

data IO a = Done a | Say String (IO a)

typeclass Alternative f where
  none  :: f a
  (<|>) :: f a -> f a -> f a

instance alternativeMaybe :: Alternative Maybe where
  none = Nothing
  a <|> b = if isJust b then b else a

instance showInteger :: Show Integer where
  show Zero     = "0"
  show (Succ n) = "S" ++ show n

double :: Int -> Double
double n = (n, n)

said :: IO a -> [String]
said (Done _)        = []
said (Say text rest) = text : said rest

main = (show (Succ (Succ Zero)), double 2, said (Say "hi" (Done ())), (Just 1 <|> Just 2) <|> none)
