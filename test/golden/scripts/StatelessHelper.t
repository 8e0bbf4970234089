import POSIX
say :: String -> IO ()
say s = putStrLn s
root world = class
  n := 0
  result action
    say "x"
