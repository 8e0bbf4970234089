-- More results are needed at the end than a function for the rest of the block may be given.
import Abilities

tally :: Eff {State Int, Choose} Int
tally = do
  x0 <- next
  x1 <- next
  x2 <- next
  x3 <- next
  x4 <- next
  x5 <- next
  x6 <- next
  x7 <- next
  x8 <- next
  x9 <- choose [0, 100]
  x10 <- next
  x11 <- next
  x12 <- next
  x13 <- next
  x14 <- next
  x15 <- next
  x16 <- next
  x17 <- next
  x18 <- next
  x19 <- choose [0, 100]
  return (sum [x0, x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19])

next :: Eff {State Int} Int
next = modify (+ 1) >> get

main = show (runEff (allResults (evalState 0 tally)))
