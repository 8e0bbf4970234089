-- An earlier message that asks its sender something waits until the sender is free.
import POSIX

root env = class
  count := 0
  current = request result count
  watcher = new class
    result action env.stdout.write ("watcher sees " ++ show (<- current) ++ "\n")
  log = new class
    lines := 0
    result (action lines := lines + 1, request result lines)
  result action
    watcher
    fst log
    count := <- snd log
