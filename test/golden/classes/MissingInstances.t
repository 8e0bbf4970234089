data Coin = Heads | Tails

data Tree a = Leaf | Node (Tree a) a (Tree a)

struct Point where
  x, y :: Int

tosses = show [(1, Heads)] ++ show Tails

isLeaf :: Tree Int -> Bool
isLeaf tree = tree == Leaf

origin = show ({x = 0, y = 0})

forgotten = show (take 2)

greeting :: String
greeting = "Hello, " + "world"

next :: Char
next = 'a' + 1

member :: a -> [a] -> Bool
member _ []       = False
member x (y : ys) = x == y || member x ys

largest :: [a] -> String \\ Show a
largest xs = show (foldl max (head xs) xs)
