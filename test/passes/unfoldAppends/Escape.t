escape :: String -> String
escape []       = []
escape (c : cs) = (if c == '<' then "&lt;" else [c]) ++ escape cs

main = escape "a < b"
