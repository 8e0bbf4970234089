-- The calls that follow a bind go to a copy of `number` that runs its binds at once.
import Abilities

data Tree = Leaf | Fork Tree Tree

number :: Tree -> Eff {State Int} ()
number Leaf = modify (+ 1)
number (Fork left right) = do
  number left
  number right

main = snd (runEff (runState 0 (number (Fork Leaf (Fork Leaf Leaf)))))
