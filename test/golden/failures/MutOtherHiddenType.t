-- The new value may hide another type.
import POSIX

data Item = Item a \\ Show a

root env = class
  slot := Item 'a'
  change = do slot := Item (1.5, True)
  result action
    case slot of
      Item (mut v) ->
        change
        env.stdout.write (show v)
