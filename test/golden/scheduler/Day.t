-- A periodic action does not drift.
import POSIX

root env = class
  clock = new timer
  tick n = action
    if n < 86400 then
      after (sec 1) send tick (n + 1)
    else
      t <- clock.sample
      env.stdout.write (show (secOf t, microsecOf t) ++ "\n")
  result tick 0
