-- A listener goes on from where `getLine` has stopped, and gets the raw text.
-- test: stdin "title\r\nb\r\nc"
import POSIX

root :: RootType
root world = class
  env = new posix world
  result action
    print (<- getLine)
    atEndOfInput $ action
      putStrLn "ended"
      atEndOfInput (action putStrLn "ended already")
    env.stdin.installR (\piece -> action print (map ord piece))
