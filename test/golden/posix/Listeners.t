-- test: stdin "one\ntwo\n"
import POSIX

root w = class
  env = new posix w
  left := 3
  tick = action
    env.stdout.write (show left ++ "\n")
    left := left - 1
    if left == 0 then env.stdout.close
  echo text = action
    env.stdout.write text
    env.stdout.installW tick
  result action
    env.stdin.installR (\_ -> action env.exit 1)
    env.stdin.installR echo
