data Colour = Red | Green | Blue

data Shape = Dot | Box Int Int
data Figure > Shape = Arc Float

struct Door where
  open, locked :: Bool
  colour :: Colour

name Red   = "red"
name Green = "green"

mix Red Red    = Red
mix Green _    = Green
mix _     Blue = Blue

corners :: Figure -> Int
corners figure = case figure of
  Dot     -> 0
  Box 0 _ -> 2

ends []               = 0
ends [_]              = 1
ends ([True] ++ _)    = 2
ends (_ :+ True)      = 3

passable (Door {open = True ..})    = True
passable (Door {locked = False ..}) = True

digit ('0' .. '9') = True

answer "yes" = True
answer ""    = False

sign (.. -0.5) = -1
sign (0.5 ..)  = 1

half (? even) = True

grade n | n > 90 = 'A'
        | n > 50 = 'B'

first xs = x where x : _ = xs

unwrap = \(Just x) -> x

Nothing <|> other = other

sized (array [])  = 0
sized (array [_]) = 1
