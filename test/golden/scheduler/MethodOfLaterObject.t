-- A method of an object that is not yet created may be passed to `new`.
import POSIX

struct Player where
  hit :: Int -> Action

player env name back = class
  hit n = action
    env.stdout.write (name ++ show n ++ "\n")
    if n > 0 then back (n - 1)
  result Player {..}

root env = class
  left  = new player env "left " right.hit
  right = new player env "right " left.hit
  result left.hit 2
