-- `(mut v)` writes through every form of pattern that names a part of a value.
module MutableParts where

import POSIX

struct Named where
  name :: String

struct Pet < Named where
  legs :: Int

data Slot = Low Int | High Char Int

root env = class
  pet   := Pet {name = "Rex", legs = 4}
  slot  := High 'h' 1
  row   := [1, 2, 3, 4]
  grid  := array [(1, 'a'), (2, 'b')]
  say s = env.stdout.write (s ++ "\n")
  result action
    case pet of
      Named {name = (mut n)} -> n := n ++ "!"
    say (pet.name ++ show pet.legs)

    case slot of
      Low (mut n) || High _ (mut n)
        | n > 5     -> n := 0
        | otherwise -> n := n + 1
                       n := n * 10
    case slot of
      High c n -> say (c : show n)
      Low _    -> say "low"

    before' = row
    case row of
      [_, (mut b)] ++ (_ :+ (mut z)) -> (b, z) := (z, b)
      _                              -> result ()
    say (show before' ++ show row)

    case grid of
      array [_, (mut cell)] -> case cell of
                                 (_, (mut c)) -> c := 'z'
      _                     -> result ()
    say (show (grid!0, grid!1))
