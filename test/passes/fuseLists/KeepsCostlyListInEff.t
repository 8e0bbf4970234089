-- A continuation may be called twice, and must not search for the next element again.
import Abilities

multiples :: Int -> [Int]
multiples n
  | n > 1000         = []
  | n `mod` 100 == 0 = n : multiples (n + 1)
  | otherwise        = multiples (n + 1)

main = snd (runEff (runState 0 (forM_ (multiples 1) put)))
