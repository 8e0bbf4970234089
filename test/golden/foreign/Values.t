-- Each kind of value, as JavaScript sees it and as it comes back.
data Tree a = Leaf | Fork (Tree a) a (Tree a) deriving (Show)
data Warm = Red | Amber deriving (Show)
data Light > Warm = Green Int

struct Named a where
  label :: a
struct Pet < Named String where
  legs  :: Int
  owner :: Maybe String

struct Awkward where
  toString    :: Maybe Int
  constructor :: Maybe String
  valueOf     :: Maybe Bool
  tag         :: Int

data Thing

extern scalars  :: Int -> Float -> Double -> Integer -> Bool -> Char -> () -> String
extern nested   :: [(String, Maybe [Int])] -> Array Char -> Either Int String -> String
extern trees    :: Tree Int -> Tree [Char] -> [Light] -> String
extern named    :: Named String -> String
extern mirror   :: Tree Int -> Tree Int
extern stray    :: Pet
extern awkward  :: Awkward -> String
extern blank    :: Awkward
extern parsed   :: Awkward
extern tenth    :: Float
extern things   :: [Thing]
extern describe :: Thing -> String

fields :: Awkward -> String
fields a = show (a.toString, a.constructor, a.valueOf, a.tag)

main = do
  putStrLn (scalars (-7) 0.5 0.1 (2 ^ 70) True '🌲' ())
  putStrLn (nested [("a", Just [1, 2]), ("", Nothing)] (array "hi") (Right "r"))
  putStrLn (trees (Fork Leaf 1 Leaf) (Fork Leaf "one" Leaf) [Amber, Green 3])
  print (mirror (Fork (Fork Leaf 1 Leaf) 2 Leaf))
  print (stray.label, stray.legs, stray.owner)
  putStrLn (named stray)
  putStrLn (awkward (Awkward {toString = Just 1, constructor = Just "c", valueOf = Nothing, tag = -1}))
  putStrLn (fields blank)
  putStrLn (fields parsed)
  print (tenth == 0.1)
  mapM_ (putStrLn @ describe) things
