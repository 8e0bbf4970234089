-- A syntax error, an unknown name and a type error hide neither each other nor an incomplete match.
data Light = Red | Amber | Green

half n = (n `div` 2

size = lenght "abc"

isOn :: Bool
isOn = "yes"

next light = match light of
  Red -> Green
  Green -> Amber

wait :: Light -> Int
wait light = match light of
  Red -> "long"
  Amber -> 2

-- A match with a mistake in its patterns gets no verdict.
name :: Light -> String
name light = match light of
  Red -> "red"
  True -> "green"
