-- Only `div` and `/` tell the types of this state, and of this list that refers to itself.
import POSIX

ones = 1 : [n `div` 1 | n <- ones]

halver start write = class
  n := start
  scale := 1
  step = action
    n := n `div` 2
    scale := scale / 2
    write (show (n, scale) ++ "\n")
    if even n then
      after (sec 1) step
  result step

root env = class
  step = new halver 12 env.stdout.write
  result action
    env.stdout.write (show (take 4 ones) ++ "\n")
    step
