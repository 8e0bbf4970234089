import POSIX

root :: RootType
root w = do
  env = new posix w
  env.stdout.write "a procedure\n"
