import POSIX

main env = class
  result action
    env.stdout.write "a main with a root type is a root\n"
