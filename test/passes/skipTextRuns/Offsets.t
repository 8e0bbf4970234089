hash :: Int -> String -> Int
hash h []       = h
hash h (c : cs) = hash (h * 31 + ord c) cs

-- It hands on the list where it stops, and the tail where it finds a mark.
afterMark :: String -> String
afterMark text = case text of
  c : cs | c == '#' -> cs
         | c < 'a'  -> afterMark cs
  _ -> text

name :: String -> String
name (c : cs) | c >= 'a' = c : name cs
name _                   = []

main = show (hash 0 (name (afterMark "12#name rest")))
