import POSIX

root :: RootType
root world = class
  env = new posix world
  a := array "ab"
  result action
    first = a!0
    a!0 := a!1
    a!1 := first
    env.stdout.write [a!0, a!1]
