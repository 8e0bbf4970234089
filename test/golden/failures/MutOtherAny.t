-- The `Any` now holds another type.
import POSIX

root env = class
  slot := toAny 'a'
  change = do slot := toAny "text"
  result action
    case slot of
      ((mut v) :: Char) ->
        change
        env.stdout.write (show v)
      _ -> result ()
