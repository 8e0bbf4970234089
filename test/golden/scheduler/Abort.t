-- An aborted message neither runs nor keeps the program alive.
import POSIX

root env = class
  say text = action env.stdout.write (text ++ "\n")
  result action
    never <- after (sec 1000000) (say "never")
    first <- say "first"
    second <- say "second"
    say "third"
    abort never
    abort second
    after (sec 1) send action
      abort first
      say "too late to matter"
