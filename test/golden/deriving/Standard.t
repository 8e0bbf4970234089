data Suit = Clubs | Hearts | Spades

data Tree a = Leaf | Node (Tree a) a (Tree a)

data Term = Number Int | Term :+: Term | Call String [Term]

deriving instance showSuit :: Show Suit
deriving instance ordSuit :: Ord Suit
deriving instance enumSuit :: Enum Suit
default parseSuit :: Parse Suit

deriving instance showTree :: Show (Tree a) \\ Show a
deriving instance eqTree :: Eq (Tree a) \\ Eq a
deriving instance ordTree :: Ord (Tree a) \\ Ord a

deriving instance showTerm :: Show Term

leaf x = Node Leaf x Leaf

suit :: String -> Either String Suit
suit = parse

main = unlines
  [ show ([Clubs .. Spades], map fromEnum [Spades, Clubs])
  , show (sort [Spades, Clubs, Hearts], Clubs == Clubs, Hearts >= Spades, Hearts <= Hearts)
  , show (map suit ["Hearts", " Hearts", "hearts"])
  , show (sort [leaf 2, Node (leaf 0) 0 Leaf, Leaf, leaf (-1), Node Leaf 2 (leaf 3)])
  , show (leaf Clubs == leaf Clubs, leaf Clubs /= Leaf, leaf (leaf 'a') > leaf Leaf)
  , show (Call "f" [Number 1 :+: Number 2])
  , show (leaf (Just (leaf Hearts)))
  ]
