pattern Ping x = Just (Pong x)
pattern Pong x = Left (Ping x)

pattern Pair a b = (a, b)

pattern Small = (n | n < 10)

build = Pair 1 2

first (Pair a) = a

-- The variables of a named pattern stay inside it.
leak Small = n
leak _     = 0
