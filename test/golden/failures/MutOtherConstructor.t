-- The part that `v` stands for is gone.
import POSIX

root env = class
  slot := Just 'a'
  change = do slot := Nothing
  result action
    case slot of
      Just (mut v) ->
        change
        env.stdout.write (show v)
      _ -> result ()
