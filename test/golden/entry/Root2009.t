import POSIX

root :: RootType
root env = class
  result action
    env.stdout.write "the world is an environment\n"
