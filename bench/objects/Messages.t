-- Two objects send each other as many messages as the first argument says, or 1,000,000.
import POSIX

struct Player where
  hit :: Int -> Action

player :: Env -> Player -> Class Player
player env other = class
  strokes := 0
  hit left = action
    strokes := strokes + 1
    if left > 1 then
      other.hit (left - 1)
    else
      env.stdout.write (show strokes ++ "\n")
      result ()
  result Player {..}

root env = class
  ping = new player env pong
  pong = new player env ping
  result ping.hit (if size env.argv > 1 then fromRight (parse (env.argv!1)) else 1000000)
