-- 100,000 objects are alive at once, each with a pending timer. Run it with --virtual-time.
import POSIX

sleeper :: Action -> Time -> Class Action
sleeper finished period = class
  naps := 0
  wake = action
    naps := naps + 1
    if naps < 5 then after period wake else finished
    result ()
  result after period wake

root env = class
  awake := 0
  finished = action
    awake := awake + 1
    if awake == 100000 then
      env.stdout.write "all awake\n"
      result ()
  result action
    forall n <- [1 .. 100000] do
      start = new sleeper finished (millisec (1000 + n * 7919 `mod` 1000))
      start
