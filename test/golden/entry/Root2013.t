-- test: args one two
import POSIX

main = "not run, since there is a root"

root :: RootType
root w = class
  env = new posix w
  result action
    env.stdout.write (show [env.argv!i | i <- [0 .. size env.argv - 1]] ++ "\n")
    env.exit 7
    env.stdout.write "never"
