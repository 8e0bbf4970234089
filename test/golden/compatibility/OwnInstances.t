-- A program's own instances win over the library's newer ones with the same head.
import POSIX

instance functorCmd :: Functor (Cmd s) where
  f $^ m = do
    _ <- m
    x <- m
    result f x

instance parseFloat :: Parse Float where
  parse _ = Right 42.0

half :: String -> Float
half text = case parse text of
  Right x -> x / 2.0
  Left _  -> 0.0

root :: RootType
root env = class
  say = do
    env.stdout.write "ran\n"
    result "1.0"
  result action
    x <- half $^ say
    env.stdout.write (show x ++ "\n")
    env.exit 0
