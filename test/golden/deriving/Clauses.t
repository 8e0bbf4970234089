-- Constraints are inferred through recursion, other types and phantom parameters.
data Tree a = Leaf | Node (Tree a) a (Tree a)
  deriving (Eq, Ord, Show)
data Rose a = Rose a (Forest a) deriving (Eq, Ord, Show)
data Forest a = Forest [Rose a] deriving (Eq, Ord, Show)
data Tagged tag a = Tagged a deriving (Eq, Show)
data Swap a b = Stop a | Swap (Swap b a) deriving (Eq, Show)
data Nest a = Flat a | Deep (Nest [a]) deriving (Eq, Show)
data Wrap f a = Wrap (f a) deriving (Eq, Show)
data Suit = Clubs | Hearts | Spades deriving (Eq, Enum, Parse, Show)

struct Named where
  name :: String
struct Entry a < Named where
  value :: a
  rest  :: Maybe (Entry a)
  deriving (Eq, Ord, Show)
struct Unit where deriving (Eq, Show)

typeclass Count a where
  count :: a -> Int
instance Count Int where count _ = 1
instance Count () where count _ = 0
instance Count (a, b) \\ Count a, Count b where count (a, b) = count a + count b
instance Count (Either a b) \\ Count a, Count b where count = either count count

data Rope a = Empty | Piece a | Join (Rope a) (Rope a) deriving Count
struct Pair a where
  one, two :: a
  deriving Count

-- A derived `Ord` keeps the equality that the type has.
data Loose = Loose Int Int deriving Ord
instance Eq Loose where
  Loose a _ == Loose b _ = a == b

same :: a -> a -> Bool \\ Ord a
same a b = a == b

tagged :: Tagged (Int -> Int) Int
tagged = Tagged 1

entry name value = Entry {name = name, value = value, rest = Nothing}

main = unlines
  [ show (Node Leaf 1 Leaf < Node Leaf 2 Leaf, Rose 1 (Forest [Rose 2 (Forest [])]))
  , show (Rose 1 (Forest []) < Rose 1 (Forest [Rose 2 (Forest [])]))
  , show (tagged, tagged == tagged)
  , show (Swap (Stop True) :: Swap Int Bool)
  , show (Deep (Flat [1]), Deep (Flat [1]) == Flat 1)
  , show (Wrap [1], Wrap [1] == Wrap [1])
  , show ([Clubs ..], parse "Hearts" :: Either String Suit)
  , show (sort [entry "b" 1, entry "a" 2, entry "a" 1])
  , show (Unit {}, Unit {} == Unit {})
  , show (count (Join (Piece (1 :: Int)) Empty), count (Pair {one = 1 :: Int, two = 2}))
  , show (same (Loose 1 2) (Loose 1 3))
  ]
