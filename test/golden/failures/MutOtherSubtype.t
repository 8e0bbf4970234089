-- The state is no longer of the subtype that was matched.
import POSIX

data Shape = Dot | Line
data Figure > Shape = Arc
deriving instance showShape :: Show Shape

root env = class
  slot :: Figure
  slot := Dot
  change = do slot := Arc
  result action
    case slot of
      ((mut v) :: Shape) ->
        change
        env.stdout.write (show v)
      _ -> result ()
