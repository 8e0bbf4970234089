-- test: lazy
edge :: Integer
edge = 2 ^ 31 - 1

from :: a -> [a] \\ Integral a
from n = take 3 [n ..]

main = (from edge, from (maxBound :: Int), take 3 [edge, 0 ..], take 2 [edge, edge ..])
