module Operators where

infixl 1 |>
infixr 5 :<, +++
infixr 2 `orElse`, `Both`
infixl 3 <+>
infix 4 ===

x |> f = f x

data Chain = End | Int :< Chain
data Tree = Leaf Int | Both Tree Tree

End +++ ys = ys
(x :< xs) +++ ys = x :< xs +++ ys

orElse (Just x) _ = x
orElse Nothing y = y

a === b = a - b == (0 :: Int)

typeclass Joinable a where
  (<+>) :: a -> a -> a
