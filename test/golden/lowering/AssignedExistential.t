-- The dictionary that a constructor stores is no state variable.
import POSIX

data Item = Item Int a \\ Show a

root env = class
  Item count _ := Item 1 'c'
  result action
    env.stdout.write (show count)
    Item count _ := Item 2 True
    env.stdout.write (show count ++ "\n")
