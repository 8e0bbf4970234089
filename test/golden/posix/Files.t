import POSIX

root w = class
  env = new posix w
  say text = env.stdout.write (text ++ "\n")
  result action
    missing <- env.openR "notes.txt"
    say (show (isJust missing))
    Just out <- env.openW "notes.txt"
    written <- out.write "hello wörld 🌲"
    out.seek 0
    out.write "J"
    out.close
    closed <- out.write "more"
    say (show (written, closed))
    Just file <- env.openR "notes.txt"
    say (<- file.read)
    say (show (<- file.read))
    say (show [<- file.seek (-1), <- file.seek (-5), <- file.seek (-99), <- env.stdout.seek 0])
    say (<- file.read)
