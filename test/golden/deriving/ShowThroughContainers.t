-- test: executable
-- A derived instance writes through lists, `Maybe` and pairs without copying, so depth costs no more than length.
module ShowThroughContainers where

data Tree = Tip Int | Many [Tree] | Perhaps (Maybe Tree) | Named (String, Tree) deriving (Show)

struct Link where
  next :: Maybe Link
  deriving (Show)

data Colour = Red
instance showColour :: Show Colour where
  show Red = "bright red"

data Paint = Paint [Colour] (Maybe Colour) (Colour, Int) (Maybe (Maybe Int)) [String] deriving (Show)

tree :: Int -> Tree
tree 0 = Tip (-1)
tree n = case n `mod` 3 of
  0 -> Many [Perhaps Nothing, tree (n - 1), Many []]
  1 -> Perhaps (Just (tree (n - 1)))
  _ -> Named ("n", tree (n - 1))

links :: Int -> Link
links n = Link {next = if n == 0 then Nothing else Just (links (n - 1))}

main = unlines
  [ show (tree 3)
  , show (links 2)
  , show (Paint [Red, Red] (Just Red) (Red, -1) (Just (Just (-2))) ["a", ""])
  , show (length (show (tree 30000)), length (show (links 30000)))
  ]
