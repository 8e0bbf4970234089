-- No script: a procedure drops the value of its final call.
import POSIX

five = do
  x <- return 5
  return x

root world = do
  env = new posix world
  x <- five
  env.stdout.write (show (x == ()) ++ "\n")
