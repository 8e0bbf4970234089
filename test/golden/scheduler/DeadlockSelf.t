-- A request to the object that makes it.
import POSIX

root env = class
  n := 0
  next = request
    n := n + 1
    result n
  report = action
    env.stdout.write (show (<- next))
  result report
