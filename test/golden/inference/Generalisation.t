compose f g x = f (g x)

-- Both members of the group take the dictionaries, and pass them to each other.
evens []       = ""
evens (x : xs) = show x ++ odds xs
odds []       = ""
odds (x : xs) = (if x == x then "." else "?") ++ evens xs

-- Restricted: its later use makes it a Float.
two = 2
half = two / 4.0

data Nested a = Flat a | Deeper (Nested (a, a))

-- The recursive call is at another type, which only a signature allows.
depth :: Nested a -> Int
depth (Flat _)   = 0
depth (Deeper n) = 1 + depth n

main = unlines
  [ evens [1, 2, 3] ++ evens "abc"
  , show (half, compose not not True)
  , show (depth (Deeper (Deeper (Flat (('a', 'b'), ('c', 'd'))))))
  , let same x = x; (none, _) = ([], ()) in show (same 'x' : none, same True : none)
  ]
