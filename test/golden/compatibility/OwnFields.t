-- Fields, state variables and stuffing may use names that the library has gained.
import POSIX

struct Printer where
  print :: String -> Action
  none  :: Int
  read  :: Request Int

printer env = class
  until := 0
  print text = action
    until := until + 1
    env.stdout.write (text ++ "\n")
  none = 7
  read = request
    result until
  result Printer {..}

total (Printer {..}) = none + 1

root :: RootType
root env = class
  trace = new printer env
  result action
    trace.print (show (total trace))
    succ <- trace.read
    trace.print (show (succ, total ({print = trace.print, none = 1, read = trace.read})))
