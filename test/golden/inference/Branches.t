sign n = if n < 0.0 then "minus" else '+'

describe x = case x of
  Nothing -> "none"
  Just _  -> False

grade n
  | n > 'm'   = True
  | otherwise = "low"

answer True  = 'y'
answer False = "no"

mixed = ['a', 'b', "c"]

nonEmpty xs = if length xs then "yes" else "no"
