data Colour = Red | Green | Blue

gap n = match n of
  (.. 16) -> "child"
  (19 ..) -> "adult"

overlap pair = match pair of
  (Red, _)        -> 1
  (_, Just False) -> 2
  _               -> 3

guarded n = match n of
  _ | n < 0 -> "negative"
  (? even)  -> "even"
  _         -> "odd"

needless b = match b of
  _     -> 0
  True  -> 1
  False -> 2

twice c = match c of
  _   -> 0
  Red -> 1
  _   -> 2
