-- Plain sends start in the order written, whatever their deadlines, and before a later request.
import POSIX

struct Tally where
  bump  :: Int -> Action
  total :: Request Int

tally env name = class
  sum := 0
  bump n = action
    sum := sum + n
    env.stdout.write (name ++ " got " ++ show n ++ "\n")
  total = request result sum
  result Tally {..}

root env = class
  a = new tally env "a"
  b = new tally env "b"
  result action
    a.bump 1
    b.bump 2
    send b.bump 100
    env.stdout.write ("b has " ++ show (<- b.total) ++ "\n")
    a.bump 3
    before (millisec 1) (a.bump 4)
