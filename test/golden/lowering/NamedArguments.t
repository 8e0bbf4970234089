-- A named pattern matches as if its arguments were written in its place.
module NamedArguments where

pattern Side p      = (p, _) || (_, p)
pattern Above n k   = (n | n > k)
pattern Pair a b    = [a, b]
pattern Rising a k  = (a, (? (== k)))
pattern Halved h    = (n | even n, let h = n `div` 2)
pattern Wrapped x   = Just (Side x)

-- The second side is tried when the argument fails on the first.
hasZero (Side 0) = True
hasZero _        = False

-- An argument sees the variables of those before it.
ascending (Pair x (Above y x)) = y - x
ascending _                    = 0

successor (Rising n (n + 1)) = n
successor _                  = -1

quarter (Halved (Halved q)) = q
quarter _                   = -1

big (Wrapped (Above v 5)) = v
big _                     = 0

main = ( map hasZero [(1, 0), (0, 1), (1, 1)], map ascending [[1, 4], [4, 1]], map successor [(1, 2), (1, 3)]
       , map quarter [12, 6], map big [Just (1, 9), Just (7, 9), Just (1, 1), Nothing] )
