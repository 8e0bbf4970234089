module ForallForms where

import POSIX

cell n = class
  result request result n * n

root env = class
  cells = forall n <- [1 .. 3] new cell n
  total := 0
  result action
    squares <- forall c <- cells do result <- c
    table <- forall i <- [1 .. 3], i /= 2, let top = i + 1, j <- [i .. top] do
      total := total + j
      result (i, total)
    forall (i, j) <- [(1, 2), (3, 4)], i > 1 do
      total := total * j
    env.stdout.write (show squares ++ show table ++ show total ++ "\n")
