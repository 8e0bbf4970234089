data Tree a = Leaf | Node (Tree a) a (Tree a)

data Term = Number Int | Term :+: Term

struct Point where
  x, y :: Int
  scale :: Int -> Int

main =
  ( Node Leaf (Just (-1)) (Node Leaf Nothing Leaf)
  , [Number (-2) :+: Number 3]
  , Point {x = 1, y = 2, scale = (* 2)}
  , array ["a b"]
  , millisec 1500
  )
