-- A program's own `IO`, `print`, `trace` and instances for `Cmd` come before the Prelude's.
import POSIX

type IO a = Cmd () a

instance mapCmd :: Functor (Cmd s) where
  f $^ c = do
    x <- c
    result f x

trace xs = sum xs
getArgs = ["own"]

root :: RootType
root world = class
  env = new posix world
  print text = env.stdout.write (text ++ "\n")
  five = do return 5
  result action
    print (show (trace [1, 2], getArgs, <- five, <- (negate $^ (do result 1))))
