-- Each of these would take 2^50 steps if the function that it is given were applied twice.
import Data.Functional.List

data Nest = Core | Shell Nest

deep = foldr (const Shell) Core [1 .. 50]

through :: ((Nest -> Bool) -> [Nest] -> ([Nest], [Nest])) -> Nest -> Bool
through _     Core          = True
through split (Shell inner) = case split (through split) [inner] of
  (front, back) -> length front + length back == 1

instance enumNest :: Enum Nest where
  fromEnum Core          = 0
  fromEnum (Shell inner) = length [inner .. Core] - 1
  toEnum _ = Core

main = (map (\split -> through split deep) [span, break, partition], span even [2, 4, 5, 6], break even [1, 3], fromEnum deep)
