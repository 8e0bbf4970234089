import POSIX

root world = do
  env = new posix world
  putStrLn "first"
  env.stdout.write "second\n"
